// drawing.html: the groove drawing of a design, to print or to save.
import { element, find, patch } from "../common/dom.js";
import { judge } from "../judgement/judge.js";
import { whyNoGroove } from "../views/dimensions.js";
import { grooveDrawing } from "../views/drawing/sheet.js";
import { withPartResolved } from "../views/form/part-field.js";
import { DRAWING, linkTo, partLink } from "../views/links.js";
import { remedyList, thrustLine, verdictBanner } from "../views/verdict.js";
import { diameterText } from "../views/wording.js";
import { openSession } from "./session.js";

/** @import { Book } from "../design/book.js" */
/** @import { Design } from "../design/design.js" */
/** @import { Judgement } from "../judgement/judge.js" */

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
    let refusal = judgement
      ? whyNoGroove(judgement)
      : "The design needs an active part, and its size if it serves two.";
    if (judgement?.sheet.groove === "none") refusal = judgement.sheet.groove_statement;
    const drawing = judgement && !refusal && grooveDrawing(judgement, new Date());
    refusal ||= drawing
      ? ""
      : "The groove's diameter or width is missing from our copy. Change the design to give your own.";
    patch(find("#drawing-summary"), judgement && summaryOf(judgement));
    find("#drawing").replaceChildren(drawing || element("p", { class: "banner unknown" }, `No drawing. ${refusal}`));
    for (const each of root.querySelectorAll("[data-when-drawn]")) each.toggleAttribute("hidden", !drawing);
    if (!drawing) return;
    const file = `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(drawing)}`;
    URL.revokeObjectURL(save.getAttribute("href") ?? "");
    save.setAttribute("href", URL.createObjectURL(new Blob([file], { type: "image/svg+xml" })));
    save.setAttribute("download", `${design.part}-groove${design.units === "si" ? "-mm" : ""}.svg`);
  }

  openSession(book, (design) => withPartResolved(book, design), render).start();
}
