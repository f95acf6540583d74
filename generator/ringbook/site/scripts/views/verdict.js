// The verdict, the allowable thrust and what would pass, as every page shows them.
import { element, find } from "../common/dom.js";
import { cautionsOf } from "../../../core/judgement/evaluation.js";
import { remediesFor } from "../../../core/judgement/remedies.js";
import { badge, cautionMarks, loadMark } from "./marks.js";
import { reasonsOf, remedyHeading, remedyText, thrustWords, verdictText } from "../../../core/wording/sentences.js";

/** @import { Design } from "../../../core/design/design.js" */
/** @import { Judgement } from "../../../core/judgement/judge.js" */
/** @import { Remedy } from "../../../core/judgement/remedies.js" */

/** @param {Judgement} judgement */
export function verdictBanner(judgement) {
  const { status, warnings } = judgement;
  const reasons = reasonsOf(judgement);
  return [
    element(
      "div",
      { class: `banner ${status}`, id: "verdict", "data-verdict": status },
      element("p", {}, badge(status), ` ${verdictText(judgement)}`),
      reasons.map(({ text }) => element("p", { class: "reason" }, text)),
    ),
    warnings.map(({ text }) => element("p", { class: "banner unknown" }, text)),
  ];
}

/** @param {Judgement} judgement */
export function thrustLine(judgement) {
  const { amount, basis } = thrustWords(judgement);
  if (!amount)
    return element(
      "p",
      { id: "governing" },
      "There is ",
      element("b", { id: "allowable" }, "no allowable thrust"),
      `. ${basis}`,
    );
  const allowable = loadMark({ id: "allowable", "data-result": "allowable_load" }, amount);
  return element("p", { id: "governing" }, "Allowable thrust ", allowable, `: ${basis}.`);
}

/**
 * What the allowable thrust rests on that is not simply printed.
 * @param {Judgement} judgement
 */
export function thrustCautions({ evaluation, allowable }) {
  return cautionMarks(allowable ? cautionsOf(evaluation, [allowable]) : []);
}

/**
 * Each remedy is a link to the design with that change made.
 * @param {Judgement} judgement
 * @param {Remedy[]} remedies
 * @param {(design: Design) => string} linkOf
 */
export function remedyItems(judgement, remedies, linkOf) {
  return remedies.map((remedy) => {
    const { design, status } = remedy.judgement;
    return element("a", { href: linkOf(design), "data-remedy": status }, remedyText(judgement, remedy));
  });
}

/**
 * @param {Judgement} judgement
 * @param {(design: Design) => string} linkOf
 */
export function remedyList(judgement, linkOf) {
  const { status, faulty, misfit } = judgement;
  if (status !== "fail" || faulty.length) return "";
  /** @type {(heading: string, remedies: Remedy[]) => HTMLElement} */
  const list = (heading, remedies) =>
    element(
      "div",
      { id: "remedies" },
      element("p", {}, element("b", {}, heading)),
      element(
        "ul",
        {},
        remedyItems(judgement, remedies, linkOf).map((link) => element("li", {}, link)),
      ),
    );
  const remedies = remediesFor(judgement);
  const offered = [...remedies.passing, ...remedies.partial];
  if (offered.length) return list(remedyHeading(remedies), offered);
  const text = misfit
    ? "The selector lists the rings for this diameter, or the nearest sizes."
    : "We found no change of load, strength, corner or ring material with which it passes.";
  return element("p", { id: "remedies" }, text);
}

/**
 * On a narrow screen the result lies below the form, so a bar that stays in view repeats it.
 * @param {string} text
 */
export function showVerdictBar(text) {
  Object.assign(find("#verdict-bar"), { hidden: !text, textContent: text });
}
