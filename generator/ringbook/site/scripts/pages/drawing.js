// drawing.html: the groove drawing of a design, to print or to save.
import { element, find, patch } from "../common/dom.js";
import { judge } from "../../../core/judgement/judge.js";
import { svgFile } from "../../../core/drawing/svg.js";
import { drawingFileName, grooveDrawing } from "../../../core/drawing/sheet.js";
import { withPartResolved } from "../../../core/design/part-number.js";
import { DRAWING, linkTo, partLink } from "../views/links.js";
import { remedyList, thrustLine, verdictBanner } from "../views/verdict.js";
import { diameterText } from "../../../core/wording/sentences.js";
import { openSession } from "./session.js";

/** @import { Book } from "../../../core/design/book.js" */
/** @import { Design } from "../../../core/design/design.js" */
/** @import { Judgement } from "../../../core/judgement/judge.js" */

/** @param {Judgement} judgement */
function summaryOf(judgement) {
  const { design, sheet, size, location, misfit } = judgement;
  const part = element("a", { href: partLink({ ...design, size }) }, element("b", {}, design.part));
  return [
    element("p", { class: "lead" }, part, ` for a ${diameterText(judgement)} ${sheet.mounts_on}`),
    verdictBanner(judgement),
    thrustLine(judgement),
    remedyList(judgement, (changed) => linkTo(DRAWING, changed)),
    location.basis === "stack" &&
      element(
        "p",
        { class: "banner unknown" },
        "L has only a least value. Change the design to give it limits, which set the end play.",
      ),
    location.basis === "none" &&
      sheet.groove !== "none" &&
      !misfit &&
      element(
        "p",
        { class: "banner unknown" },
        "The drawing cannot say where the groove goes yet. Change the design, and give a bearing, the width of the retained parts, or L.",
      ),
  ];
}

/**
 * @param {Book} book
 * @param {HTMLElement} root
 */
export function drawingPage(book, root) {
  const save = find("#save", root);

  /** @param {Design} design */
  function render(design) {
    const judgement = judge(book, design);
    const { drawing, refusal } = judgement
      ? grooveDrawing(judgement, new Date())
      : { refusal: "The design needs an active part, and its size if it serves two." };
    patch(find("#drawing-summary"), judgement && summaryOf(judgement));
    patch(find("#drawing"), drawing || element("p", { class: "banner unknown" }, `No drawing. ${refusal}`));
    for (const each of root.querySelectorAll("[data-when-drawn]")) each.toggleAttribute("hidden", !drawing);
    if (!drawing) return;
    URL.revokeObjectURL(save.getAttribute("href") ?? "");
    save.setAttribute("href", URL.createObjectURL(new Blob([svgFile(drawing)], { type: "image/svg+xml" })));
    save.setAttribute("download", drawingFileName(design));
  }

  openSession(book, (design) => withPartResolved(book, ringbook.lookupIndex, design), render).start();
}
