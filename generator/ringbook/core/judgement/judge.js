// The one judgement of a design. Every page is a view of it, and none adds a rule.
import { stepSymbol } from "../design/book.js";
import { judgeClauses, worstOf } from "./checks.js";
import { coldStrengthOf, misfitOf, senseConcerns, serviceConcerns, unansweredConcerns } from "./concerns.js";
import { inWorstCase, thrustLimits } from "./evaluation.js";
import { locationOf, ownLocationConcerns } from "./location.js";
import { settingOf } from "./setting.js";
import { warningsOf } from "./warnings.js";

/** @import { Book } from "../design/book.js" */
/** @import { Design } from "../design/design.js" */
/** @import { Reading } from "../design/readings.js" */
/** @import { ClauseVerdict, Status } from "./checks.js" */
/** @import { Concern } from "./concerns.js" */
/** @import { Result } from "./evaluation.js" */
/** @import { Location } from "./location.js" */
/** @import { Setting } from "./setting.js" */

/**
 * @typedef {object} Findings
 * @property {Status} status
 * @property {boolean} asked False while there is nothing to check.
 * @property {Reading[]} faulty Inputs that need mending.
 * @property {Concern} [misfit] With one, no clause applies and there is no groove.
 * @property {Concern[]} concerns
 * @property {ClauseVerdict[]} clauses
 * @property {Result[]} limits The limits on thrust that apply.
 * @property {Result} [allowable] The least of them: the load at which the first clause fails.
 * @property {Result} [worstAllowable] The same with every tolerance at its least favourable limit.
 * @property {Result} [edgeMargin]
 * @property {Location} location
 * @property {import("./warnings.js").Finding[]} warnings What the reader should know, though the verdict does not rest on it.
 */

/** @typedef {Setting & Findings} Judgement */

/**
 * Null until the design names an active part and its size is known.
 * @param {Book} book
 * @param {Design} design
 * @returns {Judgement | null}
 */
export function judge(book, design) {
  const setting = settingOf(book, design);
  if (!setting) return null;
  const { sheet, readings, evaluation } = setting;
  const faulty = Object.values(readings.byKey).filter(({ error }) => error);
  const misfit = misfitOf(setting);
  if (misfit) {
    const nothingApplies = { clauses: [], limits: [], warnings: [] };
    return {
      ...setting,
      ...nothingApplies,
      status: "fail",
      asked: true,
      faulty,
      misfit,
      concerns: [misfit],
      location: { basis: "none" },
    };
  }

  const coldStrength = coldStrengthOf(setting);
  const clauses = judgeClauses(evaluation, coldStrength);
  const { limits, governing } = thrustLimits(evaluation);
  const concerns = [
    ...serviceConcerns(setting),
    ...unansweredConcerns(setting, clauses),
    ...ownLocationConcerns(setting),
    ...senseConcerns(setting),
    ...uncheckedOverload(setting, clauses, governing),
  ];
  const status = worstOf([...[...clauses, ...concerns].map((each) => each.status), faulty.length ? "unknown" : ""]);
  const margin = stepSymbol(sheet, "edge_margin");
  const location = locationOf(setting);
  return {
    ...setting,
    status: status ?? "unknown",
    asked: Boolean(status),
    faulty,
    concerns,
    clauses,
    limits,
    allowable: coldStrength ? undefined : governing,
    worstAllowable: coldStrength ? undefined : thrustLimits(inWorstCase(evaluation)).governing,
    edgeMargin: margin ? evaluation.leadingResult(margin, "up") : undefined,
    location,
    warnings: warningsOf(setting, location),
  };
}

/**
 * A sheet may have a limit on thrust and no check against it. A load above the allowable thrust still fails.
 * @param {Setting} setting
 * @param {ClauseVerdict[]} clauses
 * @param {Result | undefined} governing
 * @returns {Concern[]}
 */
function uncheckedOverload({ readings }, clauses, governing) {
  const load = readings.byKey.load?.value ?? 0;
  if (!governing || load <= Number(governing.value) * (1 + 1e-9) || clauses.some(({ status }) => status === "fail"))
    return [];
  return [{ name: "thrust", title: "Thrust", status: "fail", text: "The load is above the allowable thrust." }];
}
