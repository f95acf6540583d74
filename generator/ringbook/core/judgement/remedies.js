// What would make a failed design pass. Each limit is searched for with the sheet's own checks, and each answer is judged.
import { uniqueBy } from "../common/collections.js";
import { parseAmount } from "../design/amounts.js";
import { inputsOfCheck, partsOfSize } from "../design/book.js";
import { OWN_PLACE, withEntry, withPart, withoutEntries } from "../design/design.js";
import { sizeFor } from "../design/sizes.js";
import { judgeCheck } from "./checks.js";
import { withInput } from "./evaluation.js";
import { judge } from "./judge.js";

/** @import { Input } from "../design/book.js" */
/** @import { Design } from "../design/design.js" */
/** @import { Judgement } from "./judge.js" */

/**
 * @typedef {{ kind: "amount", input: Input, bound: "at most" | "at least", text: string, value: number }
 *   | { kind: "part", number: string, size: string }
 *   | { kind: "location" }} Change
 */

/** @typedef {{ changes: Change[], judgement: Judgement }} Remedy The judgement is of the design with the changes made. */
/** @typedef {{ passing: Remedy[], partial: Remedy[] }} Remedies */

const LOCATION_KEYS = ["l_min", "l_max", OWN_PLACE.least, OWN_PLACE.greatest];
const PRECISION = 1e-6;

/**
 * Changes with which a failed design passes: single ones if any is enough, and otherwise combinations.
 * `partial` is for a design that cannot pass because part of it has no answer: changes that end its failure.
 * @param {Judgement} judgement
 * @returns {Remedies}
 */
export function remediesFor(judgement, { keepPart = false } = {}) {
  /** @type {Remedy[]} */
  let partial = [];
  // A check whose formula does not allow for the corner is in doubt already, behind its failure.
  const voided = judgement.clauses
    .flatMap((clause) => clause.checks)
    .filter(({ check }) => check.void_with.some((symbol) => symbol in judgement.evaluation.known));
  const doubts = [...doubtsOf(judgement), ...voided.map(({ check }) => check.name)];
  for (const tries of judgement.status === "fail" && !judgement.faulty.length ? rounds(judgement, keepPart) : []) {
    const distinct = uniqueBy(tries, ({ changes }) =>
      changes
        .map((each) => JSON.stringify(each))
        .sort()
        .join(),
    );
    const passing = distinct.filter((each) => each.judgement.status === "pass");
    if (passing.length) return { passing, partial: [] };
    // A change that only trades the failure for a new doubt is no help.
    const helps = (/** @type {Judgement} */ changed) =>
      changed.status !== "fail" && doubtsOf(changed).every((each) => doubts.includes(each));
    if (!partial.length) partial = distinct.filter((each) => helps(each.judgement));
    // Of the doubts, further changes can lift only a missing figure, by another material, and that on heat.
    const isLiftable = (/** @type {Remedy} */ each) =>
      each.judgement.concerns.some(({ name }) => name === "heat") ||
      each.judgement.limits.some(({ missing }) => missing.length);
    if (partial.length && !partial.some(isLiftable)) break;
  }
  return { passing: [], partial };
}

/**
 * What to try, the simplest first.
 * @param {Judgement} judgement
 * @param {boolean} keepPart
 */
function* rounds(judgement, keepPart) {
  const start = { changes: [], judgement };
  const otherParts = keepPart ? [] : withOtherParts(start);
  yield [...leversOf(judgement).map((symbol) => withLimit(start, symbol)), withoutLocation(start), ...otherParts];
  for (const base of [start, ...otherParts]) yield combinations(base);
}

/** @param {Judgement} judgement */
function doubtsOf({ concerns, clauses }) {
  const checks = clauses.flatMap((clause) => clause.checks).map(({ check, status }) => ({ name: check.name, status }));
  return [...concerns, ...checks].filter(({ status }) => status === "unknown").map(({ name }) => name);
}

/**
 * @param {Remedy} remedy
 * @param {Change} change
 * @param {Design} design
 * @returns {Remedy}
 */
function extended({ changes, judgement }, change, design) {
  const replaced = (/** @type {Change} */ each) =>
    each.kind === "amount" && change.kind === "amount" && each.input === change.input;
  return {
    changes: [...changes.filter((each) => !replaced(each)), change],
    judgement: judge(judgement.book, design) ?? judgement,
  };
}

/**
 * The inputs that a designer may change. A safety factor is not one, and nor is the upper of a pair of limits.
 * @param {Judgement} judgement
 */
function leversOf({ sheet, evaluation, concerns }) {
  // No amount mends a ring of the wrong material.
  if (concerns.some(({ name, status }) => name === "service" && status === "fail")) return [];
  const inputs = Object.values(sheet.inputs);
  return Object.keys(sheet.inputs).filter((symbol) => {
    const { key, default: preset } = sheet.inputs[symbol];
    const isFixed =
      (preset && key !== "yield") || LOCATION_KEYS.includes(key) || inputs.some((each) => each.at_most === symbol);
    return symbol in evaluation.known && !isFixed;
  });
}

/**
 * One that keeps the load if it can, and one that lowers the load before anything else.
 * @param {Remedy} base
 */
function combinations(base) {
  const { sheet, evaluation } = base.judgement;
  const levers = leversOf(base.judgement);
  const load = levers.filter((symbol) => sheet.inputs[symbol].key === "load");
  const others = levers.filter((symbol) => !load.includes(symbol));
  const withinSheet = evaluation.beyond.reduce(atListedMaximum, base);
  return [
    [...others, ...load],
    [...load, ...others],
  ].map((order) => {
    const tried = order.reduce(withLimit, withinSheet);
    return tried.judgement.status === "fail" ? withoutLocation(tried) : tried;
  });
}

/**
 * @param {Remedy} remedy
 * @param {string} symbol
 */
function atListedMaximum(remedy, symbol) {
  const { sheet, evaluation, numbers } = remedy.judgement;
  const { at_most: bound = "", unit } = sheet.inputs[symbol];
  return sheet.inputs[bound]
    ? remedy
    : withAmount(remedy, symbol, "at most", numbers.result(evaluation.known[bound], unit, "down"));
}

/**
 * @param {Remedy} remedy
 * @param {string} symbol
 * @param {"at most" | "at least"} bound
 * @param {string} text
 */
function withAmount(remedy, symbol, bound, text) {
  const { book, sheet, design } = remedy.judgement;
  const input = sheet.inputs[symbol];
  const { value = NaN } = parseAmount(book, text, input.unit);
  return extended(
    remedy,
    { kind: "amount", input, bound, text, value },
    withEntry(design, input.key, text.replace("\u00a0", " ")),
  );
}

/**
 * With one input moved just far enough for the checks that it stands in the way of. Unchanged if no value will do.
 * @param {Remedy} remedy
 * @param {string} symbol
 */
function withLimit(remedy, symbol) {
  const { book, sheet, evaluation, clauses, numbers } = remedy.judgement;
  const { key, unit, range, at_most: bound = "" } = sheet.inputs[symbol];
  const obstacles = clauses
    .flatMap((clause) => clause.checks)
    .filter(
      ({ check, status, coldOnly }) =>
        (status === "fail" || (coldOnly && key === "yield")) && inputsOfCheck(sheet, check).includes(symbol),
    )
    .map(({ check }) => check);
  if (!obstacles.length) return remedy;

  /** @param {number} value */
  function clears(value) {
    const trial = withInput(evaluation, symbol, value);
    return obstacles.every((check) => judgeCheck(trial, check).status !== "fail");
  }

  const [least, most] = [range[0], sheet.inputs[bound] ? evaluation.known[bound] : range[1]];
  const downward = clears(least);
  if (downward === clears(most)) return remedy;
  let [good, bad] = downward ? [least, most] : [most, least];
  while (Math.abs(good / bad - 1) > PRECISION) {
    const middle = Math.sqrt(good * bad);
    if (clears(middle)) good = middle;
    else bad = middle;
  }
  // At the very edge of a window nothing is left to cut to, so half of the room is kept.
  const candidates = sheet.inputs[bound] && obstacles.some(({ strict }) => strict) ? [(good + most) / 2] : [bad, good];
  const texts = candidates.map((value) => numbers.result(value, unit, downward ? "down" : "up"));
  const text = texts.find((each) => clears(parseAmount(book, each, unit).value ?? NaN));
  return text ? withAmount(remedy, symbol, downward ? "at most" : "at least", text) : remedy;
}

/** @param {Remedy} remedy */
function withoutLocation(remedy) {
  const { design } = remedy.judgement;
  if (!LOCATION_KEYS.some((key) => design.entries[key])) return remedy;
  return extended(
    remedy,
    { kind: "location" },
    withoutEntries(design, (key) => LOCATION_KEYS.includes(key)),
  );
}

/**
 * A part of each other ring material, or of each material at the size that the diameter is of.
 * @param {Remedy} remedy
 */
function withOtherParts(remedy) {
  const { book, design, sheet, part, misfit, readings } = remedy.judgement;
  const size = misfit ? sizeFor(sheet, readings.byKey.diameter.value ?? NaN) : remedy.judgement.size;
  if (!size) return [];
  const isAlike = (/** @type {string} */ number) => Number(sheet.parts[number].made_of === part.made_of);
  const alikeFirst = partsOfSize(sheet, size).sort((a, b) => isAlike(b) - isAlike(a));
  return uniqueBy(alikeFirst, (number) => sheet.parts[number].material)
    .filter((number) => misfit || sheet.parts[number].material !== part.material)
    .map((number) => extended(remedy, { kind: "part", number, size }, withPart(book, design, number, size)));
}
