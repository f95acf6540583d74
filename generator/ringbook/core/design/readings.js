// What each input comes to: the user's own entry, or else the figure of a bearing, a material or a default.
import { entryOf } from "../common/collections.js";
import { parseAmount, parseBand } from "./amounts.js";
import { bearingEntries, findBearing } from "./bearing.js";
import { OWN_PLACE } from "./design.js";
import { USUAL_WASHER } from "./inputs.js";
import { parseLimits } from "./limits.js";
import { numbersIn } from "./numbers.js";

/** @import { Amount } from "./amounts.js" */
/** @import { Bearing, Book, Input, Material } from "./book.js" */
/** @import { Design } from "./design.js" */

/** @typedef {"typed" | "bearing" | "material" | "default" | "none"} Origin */
/** @typedef {Amount & { input: Input, text: string, origin: Origin }} Reading */

/**
 * @typedef {object} Readings
 * @property {Record<string, Reading>} byKey
 * @property {Bearing} [bearing]
 * @property {Material} [material]
 */

/**
 * @param {Book} book
 * @param {Design} design
 * @param {Input[]} inputs
 * @param {string} mount
 * @returns {Readings}
 */
export function readInputs(book, design, inputs, mount) {
  const material = book.materials.find(({ name }) => name === design.preset);
  // A sheet may use the key for an amount of its own.
  const bearingText = inputs.some(({ key, kind }) => key === "bearing" && kind === "text") && design.entries.bearing;
  const { bearing, error: bearingError } = bearingText ? findBearing(book, bearingText) : {};
  const fromBearing = bearing ? bearingEntries(bearing, mount) : {};
  // A typed width is of other parts than the bearing alone.
  if (OWN_PLACE.width in design.entries) delete fromBearing[OWN_PLACE.leastWidth];

  /**
   * @param {Input} input
   * @returns {Reading}
   */
  function read(input) {
    const { key, unit } = input;
    const [typed, filled] = [entryOf(design.entries, key), entryOf(fromBearing, key)];
    const listed = material && entryOf(material.inputs, key);
    /** @type {(origin: Origin, text: string) => Reading} */
    const from = (origin, text) => ({ input, origin, text, ...amountOf(book, design, input, text, mount) });
    if (input.kind === "text") {
      return {
        input,
        text: typed ?? "",
        origin: typed ? "typed" : "none",
        error: key === "bearing" ? bearingError : undefined,
      };
    }
    if (typed !== undefined) {
      const reading = from(typed ? "typed" : "none", typed);
      // Published links repeat a material's figures beside its name.
      return listed && reading.value === listed ? { ...reading, origin: "material" } : reading;
    }
    if (filled) return from("bearing", filled);
    if (listed) return from("material", `${listed} ${unit}`);
    if (key === "yield" && design.preset) {
      return {
        input,
        origin: "none",
        text: "",
        error: `We list no material “${design.preset}”. Choose one, or type a figure.`,
      };
    }
    return input.default ? from("default", `${input.default} ${unit}`.trim()) : from("none", "");
  }

  return { byKey: Object.fromEntries(inputs.map((input) => [input.key, read(input)])), bearing, material };
}

/**
 * @param {Book} book
 * @param {Design} design
 * @param {Input} input
 * @param {string} text
 * @param {string} mount
 * @returns {Amount}
 */
function amountOf(book, design, input, text, mount) {
  const shown = (/** @type {number} */ value) => numbersIn(book, design.units).plain(value, input.unit);
  if (!text) return input.default ? { error: `Enter a value. The default is ${shown(input.default)}.` } : {};
  const amount = parsed(book, input, text, mount);
  const [low, high] = input.range;
  if (amount.value && (amount.limits ?? [amount.value]).some((value) => value < low || value > high)) {
    return { error: `That is not plausible. Enter ${shown(low)} to ${shown(high)}.` };
  }
  return amount;
}

/**
 * @param {Book} book
 * @param {Input} input
 * @param {string} text
 * @param {string} mount
 */
function parsed(book, { key, unit, kind, takesLimits }, text, mount) {
  if (kind === "band") return parseBand(book, text);
  if (!takesLimits) return parseAmount(book, text, unit);
  return key === "diameter"
    ? parseLimits(book, text, mount)
    : parseLimits(book, /^yes$/i.test(text) ? USUAL_WASHER : text, "");
}

/**
 * The least and the greatest, which are the same for a single value. Empty if there is none.
 * @param {Reading | undefined} reading
 */
export const limitsOf = (reading) => reading?.limits ?? (reading?.value ? [reading.value, reading.value] : []);

/**
 * NaN where the text is unusable, so that it is never taken as "not given".
 * @param {Reading | undefined} reading
 */
export const valueOf = (reading) => (reading?.error ? NaN : reading?.value);
