// Amounts as people type them. Inside, every value is in inch-pound units.
import { entryOf, unique } from "../common/collections.js";
import { normalise } from "../common/text.js";

/** @import { Band, Catalog, Input, System } from "./catalog.js" */

/**
 * @typedef {object} Amount Either a value or an error.
 * @property {number} [value]
 * @property {number} [number] The number as typed, in the unit of `spelling`.
 * @property {string} [spelling]
 * @property {Band} [band] For a tolerance, whose value is its whole width.
 * @property {[number, number]} [limits] For a length that has them.
 * @property {string} [fitClass]
 * @property {string} [error]
 * @property {string[]} [choices] When the text could mean two things.
 */

const AMOUNT = /^\+? ?(?:(?:(\d+)[ -]+)?(\d+) ?\/ ?(\d+)|((?:\d[\d,. ']*)?[,.]?\d+\.?)(?:e([+-]?\d+))?) ?(.*)$/;
const BAND = /^(?:(?:±|\+\/?-) ?([\d.,]+)|\+? ?([\d.,]+)(?:[ /]*- ?([\d.,]+))?) ?([a-z"]*)$/;
export const LIMITS = /^([\d.,]*\d) ?(mm|in|"|) ?(?:-|\/|to|\.\.+) ?([\d.,]*\d) ?([a-z"]*)$/;
export const TOLERANCED = /^([\d.,]*\d) ?(mm|in|"|) ?((?:±|\+)[-\d.,/ ]*\d) ?([a-z"]*)$/;
// A drawing gives a chamfer as .020 x 45°.
const CHAMFER_ANGLE = / ?[x×] ?45 ?(°|deg)?(?= |$)/;
const MAX_LENGTH = 60;

/**
 * @param {Pick<Catalog, "units">} catalog
 * @param {string} unit
 * @param {System} system
 */
export const unitLabel = (catalog, unit, system) => (system === "si" ? catalog.units[unit].si_label : unit);

/** @param {string} spelling */
const squeezed = (spelling) =>
  normalise(spelling)
    .replace(/''/, '"')
    .replace(/[ ·⋅*^.-]/g, "");

/**
 * @param {string} typed
 * @param {string} unit
 */
function prepared(typed, unit) {
  const decoration = unit === "in" ? CHAMFER_ANGLE : unit === "deg" ? /^(±|\+\/?-) ?/ : "";
  return normalise(typed).replace(decoration, "");
}

/**
 * Every number that the digits could mean: 1,250 has two readings, and 1,2,3 has none.
 * @param {string} digits
 */
function readings(digits) {
  const found = [];
  if (/^(\d+[.,]?\d*|[.,]\d+)$/.test(digits)) found.push(digits.replace(",", "."));
  if (/^[1-9]\d{0,2}([, ']\d{3})+(\.\d*)?$/.test(digits)) found.push(digits.replace(/[, ']/g, ""));
  else if (/^[1-9]\d{0,2}([. ']\d{3})+,\d+$|^[1-9]\d{0,2}(\.\d{3}){2,}$/.test(digits)) {
    found.push(digits.replace(/[. ']/g, "").replace(",", "."));
  }
  return found;
}

/**
 * @param {Pick<Catalog, "units">} catalog
 * @param {string} typed Without a unit of its own, it is in `unit`.
 * @param {string} unit
 * @returns {Amount}
 */
export function parseAmount(catalog, typed, unit) {
  const text = prepared(typed, unit);
  if (/^- ?[\d.,]/.test(text)) return { error: "Must be greater than zero." };
  const found = text.length <= MAX_LENGTH && text.match(AMOUNT);
  const [, whole = "0", top, bottom, digits, exponent = "0", typedUnit] = found || [];
  const numbers = digits ? readings(digits) : [];
  if (!top && !numbers.length)
    return { error: `That is not a number. Try ${unit === "in" ? ".5, 1 1/4 or 32 mm" : ".5 or 45,000"}.` };

  const { spellings, grouped, si_label: metric } = catalog.units[unit];
  const spelling = squeezed(typedUnit || unit);
  const size = entryOf(unit ? spellings : { "": 1 }, spelling);
  if (!size && !unit) return { error: "This is a plain number, with no unit." };
  if (!size) return { error: `“${typedUnit}” is not a unit for this. Try ${unique([unit, metric]).join(" or ")}.` };
  if (numbers.length > 1 && !grouped.includes(spelling)) {
    return { error: "Which do you mean?", choices: numbers.map((number) => `${number} ${typedUnit || unit}`.trim()) };
  }
  // Much of the world writes 25.000 N or rpm for twenty-five thousand.
  if (["n", "rpm"].includes(spelling) && /^[1-9]\d{0,2}\.\d00$/.test(digits ?? "")) {
    return {
      error: "Which do you mean?",
      choices: [Number(digits), digits.replace(".", "")].map(
        (reading) => `${reading} ${spelling === "n" ? "N" : spelling}`,
      ),
    };
  }
  const number = top ? Number(whole) + Number(top) / Number(bottom) : Number(`${numbers.at(-1)}e${exponent}`);
  if (!Number.isFinite(number)) return { error: "That is not a usable number." };
  if (number === 0) return { error: "Must be greater than zero." };
  return { value: number * size, number, spelling };
}

/**
 * A tolerance on a length: +.002 -.000, ±.001, or the plus side alone.
 * @param {Pick<Catalog, "units">} catalog
 * @param {string} typed
 * @returns {Amount}
 */
export function parseBand(catalog, typed) {
  const found = normalise(typed).match(BAND);
  if (!found) return { error: "That is not a tolerance. Try +.002 -.000 or ±.001." };
  const [, both, above = both, below = both ?? "0", unit] = found;
  const sides = [above, below].map((side) =>
    /^0*[.,]?0+$/.test(side) ? {} : parseAmount(catalog, `${side} ${unit}`, "in"),
  );
  const error = sides.find((side) => side.error)?.error;
  const [plus, minus] = sides.map((side) => side.value ?? 0);
  if (error || !(plus + minus)) return { error: error ?? "The tolerance must be more than zero." };
  return { value: plus + minus, band: { plus, minus } };
}

/**
 * A bare number gains the unit that it was typed in, so that it means the same whatever units are shown later.
 * @param {Pick<Catalog, "units">} catalog
 * @param {string} typed
 * @param {Input} input
 * @param {System} system
 */
export function withUnitStated(catalog, typed, { unit, kind, takesLimits }, system) {
  const text = prepared(typed, unit);
  const isBare = kind === "band" ? text.match(BAND)?.[4] === "" : text.match(AMOUNT)?.[6] === "";
  const limits = takesLimits && (text.match(LIMITS) ?? text.match(TOLERANCED));
  return unit && (isBare || (limits && !limits[2] && !limits[4]))
    ? `${typed} ${unitLabel(catalog, unit, system)}`
    : typed;
}
