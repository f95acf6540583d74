// The changes that a designer can make to a design. Each gives nothing where it would not help.
import { uniqueBy } from "../common/collections.js";
import { parseAmount } from "../design/amounts.js";
import { inputSymbol, inputsOfCheck, partsOfSize } from "../design/catalog.js";
import { USER_LOCATION, withEntry, withMaterial, withPart, withoutEntries } from "../design/design.js";
import { CORNER_ROLES, USUAL_WASHER } from "../design/inputs.js";
import { sizeFor } from "../design/sizes.js";
import { ourReading } from "../fit/rule.js";
import { judgeCheck } from "./checks.js";
import { HOT } from "./findings.js";
import { withInput } from "./evaluation.js";
import { judge } from "./judge.js";

/** @import { Design } from "../design/design.js" */
/** @import { Fix } from "../fit/rule.js" */
/** @import { Judgement } from "./judge.js" */

/**
 * @typedef {({ kind: "amount", text: string } & Fix)
 *   | { kind: "part", number: string, size: string }
 *   | { kind: "material", name: string }
 *   | { kind: "location" } | { kind: "washer" } | { kind: "seat" }} Change
 */

/** @typedef {{ changes: Change[], judgement: Judgement }} Remedy The judgement is of the design with the changes made. */

const LOCATION_KEYS = ["l_min", "l_max", USER_LOCATION.least, USER_LOCATION.greatest];
const PRECISION = 1e-6;

/**
 * All that keep the load, in the order in which they bear on each other.
 * @param {Judgement} judgement
 * @param {boolean} keepPart
 * @returns {((remedy: Remedy) => Remedy[])[]}
 */
export function changesFor({ sheet, readings }, keepPart) {
  const symbols = Object.keys(sheet.inputs).filter((symbol) => !["load", "yield"].includes(sheet.inputs[symbol].key));
  const ofThisPart = [
    withWasher,
    ...symbols.map((symbol) => (/** @type {Remedy} */ remedy) => atListedMaximum(remedy, symbol)),
    ...symbols.map((symbol) => (/** @type {Remedy} */ remedy) => withLimit(remedy, symbol)),
    withoutLocation,
    ...Object.keys(readings.byKey).map((key) => (/** @type {Remedy} */ remedy) => withFix(remedy, key)),
    withStrongerGroove,
  ];
  return [
    withBearingSeat,
    ...(keepPart ? [] : [withOtherParts]),
    ...ofThisPart.map((change) => (/** @type {Remedy} */ remedy) => (needsAnotherPart(remedy) ? [] : change(remedy))),
  ];
}

/** @param {Remedy} remedy */
export const withLowerLoad = (remedy) =>
  needsAnotherPart(remedy) ? [] : withLimit(remedy, inputSymbol(remedy.judgement.sheet, "load"));

/** @param {Remedy} remedy */
const needsAnotherPart = ({ judgement: { findings } }) =>
  findings.some(({ name, status }) => status === "fail" && ["service", "fit", "bearing-seat"].includes(name));

/**
 * @param {Remedy} remedy
 * @param {Change} change
 * @param {Design} design
 * @returns {Remedy[]}
 */
function extended({ changes, judgement }, change, design) {
  const isReplaced = (/** @type {Change} */ earlier) =>
    earlier.kind === "amount" && change.kind === "amount"
      ? earlier.input.key === change.input.key
      : earlier.kind === change.kind;
  const changed = judge(judgement.catalog, design);
  return changed
    ? [{ changes: [...changes.filter((earlier) => !isReplaced(earlier)), change], judgement: changed }]
    : [];
}

/**
 * @param {Remedy} remedy
 * @param {Fix} fix
 */
function withAmount(remedy, { input, bound, value }) {
  const { design, numbers } = remedy.judgement;
  const text = numbers.result(value, input.unit, bound === "at most" ? "down" : "up");
  const changed = withEntry(design, input.key, text.replace("\u00a0", " "));
  return extended(remedy, { kind: "amount", input, bound, value, text }, changed);
}

/**
 * Not a safety factor, a bearing's own size, or the upper of a pair of limits.
 * @param {Judgement} judgement
 * @param {string} symbol
 */
function mayChange({ sheet, readings, evaluation }, symbol) {
  if (!(symbol in evaluation.known)) return false;
  const { key, default: preset } = sheet.inputs[symbol];
  const isFixed =
    (preset && key !== "yield") || LOCATION_KEYS.includes(key) || readings.byKey[key].origin === "bearing";
  return !isFixed && !Object.values(sheet.inputs).some((input) => input.at_most === symbol);
}

/**
 * @param {Remedy} remedy
 * @param {string} symbol
 */
function atListedMaximum(remedy, symbol) {
  const { sheet, evaluation } = remedy.judgement;
  const input = sheet.inputs[symbol];
  const { at_most: bound = "" } = input;
  if (!evaluation.beyond.includes(symbol) || sheet.inputs[bound] || !mayChange(remedy.judgement, symbol)) return [];
  return withAmount(remedy, { input, bound: "at most", value: evaluation.known[bound] });
}

/**
 * How far one input must move for the sheet's checks that it stands in the way of. Nothing if no value will do.
 * @param {Judgement} judgement
 * @param {string} symbol
 * @returns {Fix | undefined}
 */
function limitOf(judgement, symbol) {
  if (!mayChange(judgement, symbol)) return undefined;
  const { catalog, sheet, readings, evaluation, clauses, numbers } = judgement;
  const input = sheet.inputs[symbol];
  const { key, unit, range, at_most: bound = "" } = input;
  const obstacles = clauses
    .flatMap((clause) => clause.checks)
    .filter(({ status, coldOnly }) => status === "fail" || (coldOnly && key === "yield"))
    .map(({ check }) => check)
    .filter((check) => inputsOfCheck(sheet, check).includes(symbol));
  if (!obstacles.length) return undefined;
  // A washer adds to a width.
  const added = evaluation.known[symbol] - Number(readings.byKey[key].value);

  /** @param {number} value */
  function clears(value) {
    const trial = withInput(evaluation, symbol, value + added);
    return obstacles.every((check) => judgeCheck(trial, check).status !== "fail");
  }

  const [least, most] = [
    range[0],
    sheet.inputs[bound] ? Number(readings.byKey[sheet.inputs[bound].key].value) : range[1],
  ];
  const downward = clears(least);
  if (downward === clears(most)) return undefined;
  let [good, bad] = downward ? [least, most] : [most, least];
  while (Math.abs(good / bad - 1) > PRECISION) {
    const middle = Math.sqrt(good * bad);
    if (clears(middle)) good = middle;
    else bad = middle;
  }
  // At the very edge of a window nothing is left to cut to, so half of the room is kept.
  const candidates = sheet.inputs[bound] && obstacles.some(({ strict }) => strict) ? [(good + most) / 2] : [bad, good];
  const value = candidates
    .map((exact) => parseAmount(catalog, numbers.result(exact, unit, downward ? "down" : "up"), unit).value ?? NaN)
    .find(clears);
  return value ? { input, bound: downward ? "at most" : "at least", value } : undefined;
}

/**
 * @param {Remedy} remedy
 * @param {string} symbol
 */
function withLimit(remedy, symbol) {
  const limit = limitOf(remedy.judgement, symbol);
  return limit ? withAmount(remedy, limit) : [];
}

/**
 * With the value that one of our own rules asks of this input.
 * @param {Remedy} remedy
 * @param {string} key
 */
function withFix(remedy, key) {
  const { fix } = remedy.judgement.rules.find((rule) => rule.status !== "pass" && rule.fix?.input.key === key) ?? {};
  return fix ? withAmount(remedy, fix) : [];
}

/**
 * The weakest listed material that is strong enough and comes in this size, and then the bare strength.
 * @param {Remedy} remedy
 */
function withStrongerGroove(remedy) {
  const { catalog, design, sheet, size } = remedy.judgement;
  const limit = limitOf(remedy.judgement, inputSymbol(sheet, "yield"));
  if (!limit) return [];
  const [material] = catalog.materials
    .filter(
      ({ inputs, stock: [over, upTo] }) =>
        inputs.yield >= limit.value && Number(size) >= (over ?? 0) && Number(size) <= (upTo ?? Infinity),
    )
    .sort((a, b) => a.inputs.yield - b.inputs.yield);
  const { name = "" } = design.service.includes(HOT) ? {} : (material ?? {});
  const named = name ? extended(remedy, { kind: "material", name }, withMaterial(catalog, design, name)) : [];
  return [...named, ...withAmount(remedy, limit)];
}

/**
 * A square-cornered washer bears on the ring in place of the retained part's corner.
 * @param {Remedy} remedy
 */
function withWasher(remedy) {
  const { design, sheet, clauses, rules, evaluation, washer } = remedy.judgement;
  const corners = Object.keys(CORNER_ROLES).map((key) => inputSymbol(sheet, key));
  const isCorner = (/** @type {string} */ symbol) => corners.includes(symbol) && symbol in evaluation.known;
  const open = clauses.flatMap(({ checks }) => checks).filter(({ status }) => status !== "pass");
  const helps =
    open.some(({ check, voidedBy }) => [...inputsOfCheck(sheet, check), ...voidedBy].some(isCorner)) ||
    rules.some(({ name, status }) => name === "corner" && status);
  if (washer || !helps || !ourReading(remedy.judgement, "washer")) return [];
  return extended(remedy, { kind: "washer" }, withEntry(design, "washer", USUAL_WASHER));
}

/** @param {Remedy} remedy */
function withoutLocation(remedy) {
  const { design, status } = remedy.judgement;
  if (status !== "fail" || !LOCATION_KEYS.some((key) => design.entries[key])) return [];
  return extended(
    remedy,
    { kind: "location" },
    withoutEntries(design, (key) => LOCATION_KEYS.includes(key)),
  );
}

/**
 * The parts of a size, those of this part's material and finish first.
 * @param {Judgement} judgement
 * @param {string} size
 */
function alikeFirst({ sheet, part }, size) {
  const isAlike = (/** @type {string} */ number) => Number(sheet.parts[number].made_of === part.made_of);
  return partsOfSize(sheet, size).sort((a, b) => isAlike(b) - isAlike(a));
}

/**
 * The bearing's own diameter in place of the typed one, with the ring for it.
 * @param {Remedy} remedy
 */
function withBearingSeat(remedy) {
  const { catalog, design, sheet, readings, rules } = remedy.judgement;
  if (!readings.bearing || !rules.some(({ name, status }) => name === "bearing-seat" && status === "fail")) return [];
  const size = sizeFor(sheet, readings.bearing.in[sheet.mounts_on].diameter / catalog.units.in.si_factor);
  if (!size) return [];
  const [number] = alikeFirst(remedy.judgement, size);
  const changed = withPart(
    catalog,
    withoutEntries(design, (key) => key === "diameter"),
    number,
    size,
  );
  const [seated] = extended(remedy, { kind: "seat" }, changed);
  return number === design.part && size === remedy.judgement.size
    ? [seated]
    : extended(seated, { kind: "part", number, size }, changed);
}

/**
 * A part of each other ring material, or of each material at the size that the diameter is of.
 * @param {Remedy} remedy
 */
function withOtherParts(remedy) {
  const { catalog, design, sheet, part, misfit, readings } = remedy.judgement;
  const size = misfit ? sizeFor(sheet, readings.byKey.diameter.value ?? NaN) : remedy.judgement.size;
  if (!size) return [];
  return uniqueBy(alikeFirst(remedy.judgement, size), (number) => sheet.parts[number].material)
    .filter((number) => misfit || sheet.parts[number].material !== part.material)
    .flatMap((number) => extended(remedy, { kind: "part", number, size }, withPart(catalog, design, number, size)));
}
