// The groove of a judged design as a drawing states it. The callout, the drawing and its inspection list all show these.
import { entryOf } from "../common/collections.js";
import { OWN_PLACE } from "../design/design.js";
import { numbersIn } from "../design/numbers.js";
import { YOURS } from "../judgement/setting.js";
import { mendText } from "./sentences.js";

/** @import { Requirement, Side } from "../design/book.js" */
/** @import { Judgement } from "../judgement/judge.js" */

/**
 * @typedef {object} Dimension
 * @property {string} label
 * @property {string} letter Its symbol on the sheet, if it has one.
 * @property {string[]} amounts Least and greatest, or one figure, or none.
 * @property {string} qualifier Such as MAX; with no amounts, why there are none.
 * @property {string} mark STAND-IN or YOURS, for a figure that is not the sheet's.
 * @property {string} remark
 * @property {string[]} checks What to look up in the official sheet.
 * @property {number | null} basic In inches.
 */

export const STAND_IN = "STAND-IN";
const PLAIN = { letter: "", qualifier: "", mark: "", remark: "", checks: [], basic: null };
const MOST_EXTRA_DECIMALS = 5;

/**
 * Why no groove can be stated, or nothing.
 * @param {Judgement} judgement
 */
export function whyNoGroove({ faulty, misfit, concerns, evaluation, sheet }) {
  if (faulty.length) return mendText(faulty);
  const isCrossed = evaluation.beyond.some((symbol) => sheet.inputs[sheet.inputs[symbol].at_most ?? ""]);
  if (isCrossed || concerns.some(({ name, status }) => name === "location" && status === "unknown")) {
    return "Mend the input: a least value is above its greatest.";
  }
  return misfit ? `There is no groove to cut. ${misfit.text}` : "";
}

/**
 * By role, with `location` and `edge_margin` when they are known.
 * @param {Judgement} judgement
 * @returns {Record<string, Dimension | undefined>}
 */
export function dimensionsOf(judgement) {
  const { requirements } = judgement.sheet.sizes[judgement.size];
  return {
    ...Object.fromEntries(requirements.map((each) => [each.role, figureDimension(judgement, each)])),
    edge_margin: edgeMargin(judgement),
    location: location(judgement),
  };
}

/**
 * Limits rounded inward, with further decimals if they would otherwise meet.
 * @param {Judgement} judgement
 * @param {number} low
 * @param {number} high
 * @param {boolean} strictlyInside The two may not take up the whole range.
 */
function inward({ numbers }, low, high, strictlyInside = false) {
  for (let finer = 0; ; finer++) {
    const step = numbers.lengthStep / 10 ** finer;
    const isExact = (/** @type {number} */ end) =>
      numbers.lengthDigits(end, "up", finer) === numbers.lengthDigits(end, "down", finer);
    const top = strictlyInside && isExact(low) && isExact(high) ? high - step : high;
    const limits = [numbers.lengthDigits(low, "up", finer), numbers.lengthDigits(top, "down", finer)];
    if (Number(limits[0]) < Number(limits[1]) || finer === MOST_EXTRA_DECIMALS) return limits;
  }
}

/**
 * Inch figures keep three decimals unless they need a fourth.
 * @param {string[]} amounts
 */
const shortened = (amounts) =>
  amounts.every((each) => /\.\d{3}0$/.test(each)) ? amounts.map((each) => each.slice(0, -1)) : amounts;

/**
 * @param {Judgement} judgement
 * @param {Requirement} requirement
 * @returns {Dimension}
 */
function figureDimension(judgement, { role, label, limit, basic, band, amounts, qualifier, checks }) {
  const { sheet, evaluation, numbers } = judgement;
  const figure = evaluation.figures[sheet.roles[role]];
  const [ownValue, ownBand] = [
    figure.standing === YOURS ? figure.value : null,
    figure.tolerance?.standing === YOURS ? figure.tolerance.band : null,
  ];
  const open = [ownValue ? "" : checks.figure, ownBand ? "" : checks.tolerance].flatMap((each) => each || []);
  const mark = [ownValue || ownBand ? "YOURS" : "", open.length ? STAND_IN : ""].filter(Boolean).join(", ");
  const [value, tolerance] = [ownValue ?? basic, ownBand ?? band];
  const letter = sheet.terms[figure.symbol].shown.join("");
  const dimension = { ...PLAIN, label, letter, mark, checks: open, basic: value };
  if (!value || !(ownValue || ownBand)) return { ...dimension, amounts: amounts[numbers.system], qualifier };
  if (tolerance)
    return { ...dimension, amounts: shortened(inward(judgement, value - tolerance.minus, value + tolerance.plus)) };
  const alone = entryOf({ min: "MIN", max: "MAX", reference: "(NO TOLERANCE ON THE SHEET)" }, limit);
  return {
    ...dimension,
    amounts: shortened([numbers.lengthDigits(value, limit === "min" ? "up" : "down")]),
    qualifier: alone ?? `(TOLERANCE: LOOK UP IN ${sheet.name})`,
  };
}

/**
 * @param {Judgement} judgement
 * @returns {Dimension | undefined}
 */
function edgeMargin({ edgeMargin: margin, numbers }) {
  if (!margin?.value) return undefined;
  const remark = margin.worstCase ? "COVERS THE DEEPEST GROOVE" : "AT BASIC DEPTH";
  return {
    ...PLAIN,
    label: "EDGE MARGIN",
    amounts: [numbers.resultDigits(margin.value, "in", "up")],
    qualifier: "MIN",
    remark,
    basic: margin.value,
  };
}

/**
 * @param {Judgement} judgement
 * @returns {Dimension | undefined}
 */
function location(judgement) {
  const { sheet, readings, numbers } = judgement;
  const { basis, low, high } = judgement.location;
  const wall = sheet.bevel ? `BEVELED WALL AT ${sheet.mounts_on.toUpperCase()}` : "LOADED WALL";
  const dimension = {
    ...PLAIN,
    label: "L",
    letter: "L",
    mark: basis === "yours" ? "YOURS" : "",
    remark: `SHOULDER TO ${wall}`,
  };
  /** @type {(end: number, side: Side, qualifier: string) => Dimension} */
  const oneLimit = (end, side, qualifier) => ({ ...dimension, amounts: [numbers.lengthDigits(end, side)], qualifier });
  if (low && high) {
    if (basis === "window" && high - low < 1e-9) return { ...dimension, amounts: [], qualifier: "NO LOCATION WORKS" };
    // The sheet wants the tolerances to add up to less than the take-up, so the whole window is too much.
    return { ...dimension, amounts: inward(judgement, low, high, basis === "window") };
  }
  if (low && basis === "stack") {
    const parts =
      readings.byKey[OWN_PLACE.width].origin === "bearing"
        ? `BEARING ${readings.bearing?.designations[0]}`
        : "RETAINED PARTS";
    const remark = `${dimension.remark}. NOT THE SHEET'S: ${parts} PLUS RING, AT THEIR WIDEST`;
    return { ...oneLimit(low, "up", "MIN"), remark };
  }
  if (low) return oneLimit(low, "up", "MIN");
  return high ? oneLimit(high, "down", "MAX") : undefined;
}

/**
 * The bore or shaft in the drawing's units, and as the user or the sheet gives it if that is in the other units.
 * @param {Judgement} judgement
 */
export function datumOf({ book, sheet, size, readings, numbers }) {
  const { value, spelling } = readings.byKey.diameter;
  const isMetric = numbers.system === "si";
  if (!value)
    return isMetric
      ? { digits: sheet.sizes[size].mm, aside: `SIZE ${sheet.sizes[size].in_both.toUpperCase()}` }
      : { digits: size, aside: "" };
  const typedMetric = spelling === "mm" || spelling === "cm";
  if (typedMetric === isMetric) return { digits: numbers.plainDigits(value, "in"), aside: "" };
  const given = numbersIn(book, typedMetric ? "si" : "ip").plain(value, "in");
  const digits = numbers.lengthDigits(value + numbers.lengthStep / 2, "down");
  return { digits, aside: `GIVEN AS ${given.replace("\u00a0", " ").toUpperCase()}` };
}
