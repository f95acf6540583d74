// On a narrow screen the result lies below the form, so a bar that stays in view repeats it.
import { find } from "../common/dom.js";

const GAP = 4;

/** The browser scrolls a field only just into view, which is where the bar lies. */
function uncoverField() {
  const field = document.activeElement?.closest(".field, .choice, summary")?.getBoundingClientRect();
  const bar = find("#verdict-bar").getBoundingClientRect();
  if (field && bar.height && field.bottom > bar.top && field.top < bar.bottom)
    scrollBy(0, field.bottom - bar.top + GAP);
}

/** @param {string} text */
export function showVerdictBar(text) {
  const bar = Object.assign(find("#verdict-bar"), { hidden: !text, textContent: text });
  const soon = () => requestAnimationFrame(uncoverField);
  if (!bar.dataset.watching) {
    bar.dataset.watching = "yes";
    bar.closest("form")?.addEventListener("focusin", soon);
    // The on-screen keyboard opens after the field has its focus.
    window.addEventListener("resize", soon);
  }
  if (bar.closest("form")?.contains(document.activeElement)) soon();
}
