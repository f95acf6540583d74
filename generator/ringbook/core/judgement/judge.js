// The one judgement of a design. Every page is a view of it, and none adds a rule.
import { stepSymbol } from "../design/book.js";
import { endPlay, roomForRing } from "../fit/end-play.js";
import { gaugeOf } from "../fit/gauge.js";
import { bottomRadius, cornerLimits, speedMargin } from "../fit/limits.js";
import { lugClearance, lugsOverBearing } from "../fit/lugs.js";
import { bearingSeat, realDepth } from "../fit/seat.js";
import { worstCase } from "../fit/worst-case.js";
import { judgeClauses, worstOf } from "./checks.js";
import { coldStrengthOf, misfitOf, senseConcerns, serviceConcerns, unansweredConcerns } from "./concerns.js";
import { inWorstCase, thrustLimits } from "./evaluation.js";
import { locationOf } from "./location.js";
import { settingOf } from "./setting.js";
import { warningsOf } from "./warnings.js";

/** @import { Book } from "../design/book.js" */
/** @import { Design } from "../design/design.js" */
/** @import { Reading } from "../design/readings.js" */
/** @import { Condition, Outcome } from "../fit/rule.js" */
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
 * @property {Outcome[]} rules What our own rules find. Those with a status are among the concerns too.
 * @property {Condition[]} conditions What a pass depends on.
 * @property {ClauseVerdict[]} clauses
 * @property {Result[]} limits The limits on thrust that apply.
 * @property {Result} [allowable] The least of them: the load at which the first clause fails.
 * @property {Result} [worstAllowable] The same with every tolerance at its least favourable limit.
 * @property {Result} [edgeMargin]
 * @property {Location} location
 * @property {ReturnType<typeof gaugeOf>} [gauge]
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
    const rules = [bearingSeat(setting) ?? []].flat().filter(({ status }) => status === "fail");
    const nothingApplies = { clauses: [], limits: [], warnings: [], conditions: [] };
    return {
      ...setting,
      ...nothingApplies,
      status: "fail",
      asked: true,
      faulty,
      misfit,
      rules,
      concerns: [misfit, ...concernsOf(rules)],
      location: { basis: "none" },
    };
  }

  const coldStrength = coldStrengthOf(setting);
  const clauses = judgeClauses(evaluation, coldStrength);
  const { limits, governing } = thrustLimits(evaluation);
  const allowables = coldStrength ? [] : [governing, thrustLimits(inWorstCase(evaluation)).governing];
  const location = locationOf(setting);
  const gauge = gaugeOf(setting, location);
  const fit = [
    ...[bearingSeat, realDepth, lugClearance, lugsOverBearing, bottomRadius, speedMargin].map((rule) => rule(setting)),
    cornerLimits(setting, clauses),
    roomForRing(setting, location),
    endPlay(setting, location),
    gauge?.outcome,
  ]
    .flatMap((outcome) => outcome ?? [])
    // A rule has no answer while one of its inputs is not a number.
    .filter(({ working = [] }) => working.every(({ value }) => !Number.isNaN(value)));
  const others = [
    ...serviceConcerns(setting),
    ...unansweredConcerns(setting, clauses),
    ...senseConcerns(setting),
    ...uncheckedOverload(setting, clauses, governing),
  ];
  const deciding = [...clauses, ...others, ...fit.filter(({ status, isAsked }) => status !== "pass" || isAsked)];
  const status = worstOf([...deciding.map((finding) => finding.status ?? ""), faulty.length ? "unknown" : ""]);
  const rules = [fit, (status === "pass" && worstCase(setting, clauses, allowables)) || []].flat();
  const margin = stepSymbol(sheet, "edge_margin");
  return {
    ...setting,
    status: status ?? "unknown",
    asked: Boolean(status),
    faulty,
    rules,
    concerns: [...others, ...concernsOf(rules)],
    conditions: status === "pass" ? rules.flatMap(({ condition }) => condition ?? []) : [],
    clauses,
    limits,
    allowable: allowables[0],
    worstAllowable: allowables[1],
    edgeMargin: margin ? evaluation.leadingResult(margin, "up") : undefined,
    location,
    gauge,
    warnings: [...warningsOf(setting, location), ...rules.flatMap(({ warning }) => warning ?? [])],
  };
}

/**
 * @param {Outcome[]} rules
 * @returns {Concern[]}
 */
const concernsOf = (rules) =>
  rules.flatMap(({ name, title, status, text, key }) =>
    status ? { name, title, status, text, key, isOurs: true } : [],
  );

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
