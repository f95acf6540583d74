// The sketch beside a form.
import { sketchOf } from "../../../core/drawing/sketch.js";
import { find, patch } from "../common/dom.js";

/** @import { Sheet } from "../../../core/design/book.js" */

/**
 * Keeps the form's sketch in step with its sheet, and picks out the input that has the focus.
 * @param {HTMLElement} form
 * @param {Sheet | undefined} sheet
 */
export function showSketch(form, sheet) {
  const holder = find("#sketch", form);
  if (holder.dataset.sheet === undefined) {
    form.addEventListener("focusin", ({ target }) => {
      const key = (target instanceof Element && target.closest("[data-key]")?.getAttribute("data-key")) || "";
      for (const group of holder.querySelectorAll("[data-measures]")) {
        group.classList.toggle("current", Boolean(group.getAttribute("data-measures")?.split(" ").includes(key)));
      }
    });
  }
  if (holder.dataset.sheet === (sheet?.name ?? "")) return;
  holder.dataset.sheet = sheet?.name ?? "";
  patch(holder, sheet && sketchOf(sheet, "form"));
}
