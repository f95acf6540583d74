// The calculator pages: every clause as "check my design", or one of them.
import { element, find, patch } from "../common/dom.js";
import { sheetOf } from "../../../core/design/catalog.js";
import { inputsOf } from "../../../core/design/inputs.js";
import { judge } from "../../../core/judgement/judge.js";
import { calloutOf } from "../../../core/wording/callout.js";
import { createForm } from "../views/form/form.js";
import { checkLayout } from "../views/form/layouts.js";
import { withPartResolved } from "../../../core/design/part-number.js";
import { recordSummary, recordWorking } from "../views/record.js";
import { showVerdictBar } from "../views/verdict-bar.js";
import { fieldProblems, verdictWord } from "../../../core/wording/sentences.js";
import { openSession } from "./session.js";

/** @import { Catalog, Sheet } from "../../../core/design/catalog.js" */
/** @import { Design } from "../../../core/design/design.js" */

/**
 * @param {Sheet | undefined} sheet
 * @param {string} onlyClause
 */
function limitationOf(sheet, onlyClause) {
  if (sheet && onlyClause && !sheet.clauses[onlyClause]) return `${sheet.name} has no such clause.`;
  return sheet && !Object.keys(sheet.clauses).length ? `${sheet.name} has no design formulas.` : "";
}

/**
 * @param {Catalog} catalog
 * @param {HTMLElement} root
 */
export function checkPage(catalog, root) {
  const onlyClause = root.dataset.clause ?? "";
  const path = `calculators/${onlyClause || "check"}.html`;
  const session = openSession(catalog, (design) => withPartResolved(catalog, ringbook.lookupIndex, design), render);
  const showForm = createForm(find("form", root), catalog, session.edit);

  /** @param {Design} design */
  function render(design) {
    const [sheet, judgement] = [sheetOf(catalog, design.part), judge(catalog, design)];
    const [sheets, userSupplied] = [sheet ? [sheet] : [], judgement?.userSupplied ?? []];
    showForm({
      design,
      sheets,
      inputs: [...inputsOf(sheets), ...userSupplied],
      groups: checkLayout(design, sheet, userSupplied, onlyClause),
      size: judgement?.size ?? "",
      problems: judgement ? fieldProblems(judgement) : new Map(),
      judgement,
      limitation: limitationOf(sheet, onlyClause),
    });
    find("#no-part").hidden = Boolean(sheet);
    for (const node of root.querySelectorAll("[data-when-judged]")) node.toggleAttribute("hidden", !judgement);
    const sizeRequest = sheet && element("p", { class: "banner unknown" }, "Choose the size.");
    patch(find("#record-summary"), judgement ? recordSummary(judgement, path, onlyClause) : sizeRequest);
    patch(find("#callout"), judgement && calloutOf(judgement));
    patch(find("#record-working"), judgement && recordWorking(judgement, path, onlyClause));
    showVerdictBar(judgement ? `${verdictWord(judgement)}: see the record` : "");
  }

  session.start();
}
