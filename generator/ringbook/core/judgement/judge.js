// The one judgement of a design. Every page is a view of it, and none adds a rule.
import { stepSymbol } from "../design/catalog.js";
import { endPlay, roomForRing } from "../fit/end-play.js";
import { gaugeOf } from "../fit/gauge.js";
import { bottomRadius, cornerLimits, speedMargin } from "../fit/limits.js";
import { lugClearance, lugsOverBearing } from "../fit/lugs.js";
import { bearingSeat, realDepth } from "../fit/seat.js";
import { worstCase } from "../fit/worst-case.js";
import { judgeClauses, worstOf } from "./checks.js";
import { coldStrengthOf, misfitOf, senseFindings, serviceFindings, unansweredFindings } from "./findings.js";
import { inWorstCase, thrustLimits } from "./evaluation.js";
import { locationOf } from "./location.js";
import { designCaseOf } from "./design-case.js";
import { warningsOf } from "./warnings.js";

/** @import { Catalog } from "../design/catalog.js" */
/** @import { Design } from "../design/design.js" */
/** @import { Reading } from "../design/input-values.js" */
/** @import { Condition, Outcome } from "../fit/rule.js" */
/** @import { ClauseVerdict, Status } from "./checks.js" */
/** @import { Finding } from "./findings.js" */
/** @import { Result } from "./evaluation.js" */
/** @import { Location } from "./location.js" */
/** @import { DesignCase } from "./design-case.js" */

/**
 * @typedef {object} Results
 * @property {Status} status
 * @property {boolean} asked False while there is nothing to check.
 * @property {Reading[]} faulty Inputs that must be corrected.
 * @property {Finding} [misfit] With one, no clause applies and there is no groove.
 * @property {Finding[]} findings
 * @property {Outcome[]} rules What our own rules find. Those with a status are among the findings too.
 * @property {Condition[]} conditions What a pass depends on.
 * @property {ClauseVerdict[]} clauses
 * @property {Result[]} limits The limits on thrust that apply.
 * @property {Result} [allowable] The least of them: the load at which the first clause fails.
 * @property {Result} [worstAllowable] The same with every tolerance at its least favourable limit.
 * @property {Result} [edgeMargin]
 * @property {Location} location
 * @property {ReturnType<typeof gaugeOf>} [gauge]
 * @property {import("./warnings.js").Message[]} warnings What the reader should know, though the verdict does not rest on it.
 */

/** @typedef {DesignCase & Results} Judgement */

/**
 * Null until the design names an active part and its size is known.
 * @param {Catalog} catalog
 * @param {Design} design
 * @returns {Judgement | null}
 */
export function judge(catalog, design) {
  const designCase = designCaseOf(catalog, design);
  if (!designCase) return null;
  const { sheet, readings, evaluation } = designCase;
  const faulty = Object.values(readings.byKey).filter(({ error }) => error);
  const misfit = misfitOf(designCase);
  if (misfit) {
    const rules = [bearingSeat(designCase) ?? []].flat().filter(({ status }) => status === "fail");
    const nothingApplies = { clauses: [], limits: [], warnings: [], conditions: [] };
    return {
      ...designCase,
      ...nothingApplies,
      status: "fail",
      asked: true,
      faulty,
      misfit,
      rules,
      findings: [misfit, ...findingsOf(rules)],
      location: { basis: "none" },
    };
  }

  const coldStrength = coldStrengthOf(designCase);
  const clauses = judgeClauses(evaluation, coldStrength);
  const { limits, governing } = thrustLimits(evaluation);
  const allowables = coldStrength ? [] : [governing, thrustLimits(inWorstCase(evaluation)).governing];
  const location = locationOf(designCase);
  const gauge = gaugeOf(designCase, location);
  const fit = [
    ...[bearingSeat, realDepth, lugClearance, lugsOverBearing, bottomRadius, speedMargin].map((rule) =>
      rule(designCase),
    ),
    cornerLimits(designCase, clauses),
    roomForRing(designCase, location),
    endPlay(designCase, location),
    gauge?.outcome,
  ]
    .flatMap((outcome) => outcome ?? [])
    // A rule has no answer while one of its inputs is not a number.
    .filter(({ working = [] }) => working.every(({ value }) => !Number.isNaN(value)));
  const others = [
    ...serviceFindings(designCase),
    ...unansweredFindings(designCase, clauses),
    ...senseFindings(designCase),
    ...uncheckedOverload(designCase, clauses, governing),
  ];
  const deciding = [...clauses, ...others, ...fit.filter(({ status, isAsked }) => status !== "pass" || isAsked)];
  const status = worstOf([...deciding.map((finding) => finding.status ?? ""), faulty.length ? "unknown" : ""]);
  const rules = [fit, (status === "pass" && worstCase(designCase, clauses, allowables)) || []].flat();
  const margin = stepSymbol(sheet, "edge_margin");
  return {
    ...designCase,
    status: status ?? "unknown",
    asked: Boolean(status),
    faulty,
    rules,
    findings: [...others, ...findingsOf(rules)],
    conditions: status === "pass" ? rules.flatMap(({ condition }) => condition ?? []) : [],
    clauses,
    limits,
    allowable: allowables[0],
    worstAllowable: allowables[1],
    edgeMargin: margin ? evaluation.leadingResult(margin, "up") : undefined,
    location,
    gauge,
    warnings: [...warningsOf(designCase, location), ...rules.flatMap(({ warning }) => warning ?? [])],
  };
}

/**
 * @param {Outcome[]} rules
 * @returns {Finding[]}
 */
const findingsOf = (rules) =>
  rules.flatMap(({ name, title, status, text, key }) =>
    status ? { name, title, status, text, key, isOurs: true } : [],
  );

/**
 * A sheet may have a limit on thrust and no check against it. A load above the allowable thrust still fails.
 * @param {DesignCase} designCase
 * @param {ClauseVerdict[]} clauses
 * @param {Result | undefined} governing
 * @returns {Finding[]}
 */
function uncheckedOverload({ readings }, clauses, governing) {
  const load = readings.byKey.load?.value ?? 0;
  if (!governing || load <= Number(governing.value) * (1 + 1e-9) || clauses.some(({ status }) => status === "fail"))
    return [];
  return [{ name: "thrust", title: "Thrust", status: "fail", text: "The load is above the allowable thrust." }];
}
