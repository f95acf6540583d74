// The verdict, the allowable thrust and what would pass, as every page shows them.
import { element } from "../common/dom.js";
import { cautionsOf } from "../../../core/judgement/evaluation.js";
import { remediesFor } from "../../../core/judgement/remedies.js";
import { dimensionsOf, whyNoGroove } from "../../../core/wording/dimensions.js";
import { badge, cautionMarks, loadMark, ourRuleMark } from "./badges.js";
import {
  reasonsOf,
  remedyHeading,
  remedyText,
  thrustWords,
  verdictText,
  verdictWord,
} from "../../../core/wording/sentences.js";

/** @import { Design } from "../../../core/design/design.js" */
/** @import { Judgement } from "../../../core/judgement/judge.js" */

/**
 * @param {Judgement} judgement
 * @param {Record<string, string>} attributes
 */
export function verdictBanner(judgement, attributes = { id: "verdict", "data-verdict": judgement.status }) {
  const { status, conditions, warnings, rules } = judgement;
  const ours = rules.flatMap(({ text, condition, warning }) => [text, condition?.text, warning?.text]);
  /** @type {(finding: { code: string, text: string }, className: string) => HTMLElement} */
  const line = ({ code, text }, className) =>
    element("p", { class: className, "data-code": code }, text, ours.includes(text) && [" ", ourRuleMark()]);
  return [
    element(
      "div",
      { class: `banner ${status}`, ...attributes },
      element(
        "p",
        {},
        badge(status, verdictWord(judgement)),
        `${conditions.length ? "." : ""} ${verdictText(judgement)}`,
      ),
      [...reasonsOf(judgement), ...conditions].map((finding) => line(finding, "reason")),
    ),
    warnings.map((warning) => line(warning, "banner unknown")),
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
  return element("p", { id: "governing" }, "Allowable thrust: ", allowable, `; ${basis}.`);
}

/**
 * What the allowable thrust rests on that is not simply printed.
 * @param {Judgement} judgement
 */
export function thrustCautions({ evaluation, allowable }) {
  return cautionMarks(allowable ? cautionsOf(evaluation, [allowable]) : []);
}

/**
 * A remedy that passes is a link to the design with its changes made.
 * @param {Judgement} judgement
 * @param {(design: Design) => string} linkOf
 */
export function remedyList(judgement, linkOf, { keepPart = false } = {}) {
  const { status, faulty, misfit } = judgement;
  if (status !== "fail" || faulty.length) return "";
  const remedies = remediesFor(judgement, { keepPart });
  const items = [
    ...remedies.passing.map((remedy) =>
      element("a", { href: linkOf(remedy.judgement.design), "data-remedy": "pass" }, remedyText(judgement, remedy)),
    ),
    ...remedies.partial.map((remedy) => remedyText(judgement, remedy)),
  ];
  if (items.length) {
    const list = element(
      "ul",
      {},
      items.map((item) => element("li", {}, item)),
    );
    return element("div", { id: "remedies" }, element("p", {}, element("b", {}, remedyHeading(remedies))), list);
  }
  const text = misfit
    ? "The selector lists the rings for this diameter, or the nearest sizes."
    : "We found no change of load, groove material, corner or ring that makes the design pass.";
  return keepPart ? "" : element("p", { id: "remedies" }, text);
}

/**
 * L and the end play, where they are known.
 * @param {Judgement} judgement
 */
export function endPlayLine(judgement) {
  const { location, end_play: play } = whyNoGroove(judgement) ? {} : dimensionsOf(judgement);
  if (!play || !location) return "";
  const { label, withUnit } = judgement.numbers;
  const isProposal = judgement.location.basis === "proposal";
  return element(
    "p",
    { id: "end-play" },
    "End play up to ",
    element("b", {}, withUnit(play.amounts[0], "in")),
    `, with ${isProposal ? "our proposal of " : ""}L from ${location.amounts.join(" to ")} ${label("in")}. `,
    ourRuleMark(),
  );
}
