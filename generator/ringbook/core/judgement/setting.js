// A design set against its part: which sheet and size, what each input comes to, and the figures with the user's own.
import { entryOf } from "../common/collections.js";
import { figuresOf, sheetOf } from "../design/book.js";
import { OWN } from "../design/design.js";
import { inputsOf, ownInputs } from "../design/inputs.js";
import { numbersIn } from "../design/numbers.js";
import { readInputs, valueOf } from "../design/readings.js";
import { nearestFirst, sizeFor } from "../design/sizes.js";
import { evaluate } from "./evaluation.js";

/** @import { Book, Figure, Input, Part, Sheet } from "../design/book.js" */
/** @import { Design } from "../design/design.js" */
/** @import { Numbers } from "../design/numbers.js" */
/** @import { Reading, Readings } from "../design/readings.js" */
/** @import { Evaluation } from "./evaluation.js" */

/**
 * @typedef {object} Setting
 * @property {Book} book
 * @property {Design} design
 * @property {Sheet} sheet
 * @property {Part} part
 * @property {string} size
 * @property {Input[]} own The inputs for figures that are missing at this size.
 * @property {Readings} readings
 * @property {Evaluation} evaluation
 * @property {Numbers} numbers
 */

export const YOURS = { label: "yours", caution: true, anchor: "" };

/**
 * Null until the design names an active part, and one of its sizes or a diameter if it serves two.
 * @param {Book} book
 * @param {Design} design
 * @returns {Setting | null}
 */
export function settingOf(book, design) {
  const sheet = sheetOf(book, design.part);
  if (!sheet) return null;
  const general = readInputs(book, design, inputsOf([sheet]), sheet.mounts_on);
  const size = sizeOf(sheet, design, general.byKey.diameter.value);
  if (!size) return null;

  const listed = figuresOf(sheet, design.part, size);
  const own = ownInputs(book, sheet, listed);
  const readings = readInputs(book, design, [...inputsOf([sheet]), ...own], sheet.mounts_on);
  const { byKey } = readings;
  const { diameter, bearing } = byKey;
  const evaluation = evaluate({
    sheet,
    figures: Object.fromEntries(Object.values(listed).map((figure) => [figure.symbol, withOwn(figure, byKey)])),
    inputs: Object.fromEntries(Object.entries(sheet.inputs).map(([symbol, { key }]) => [symbol, valueOf(byKey[key])])),
    diameter: bearing.error ? NaN : valueOf(diameter),
    worstCase: design.tolerances === "worst",
  });
  const [part, numbers] = [sheet.parts[design.part], numbersIn(book, design.units)];
  return { book, design, sheet, part, size, own, readings, evaluation, numbers };
}

/**
 * @param {Sheet} sheet
 * @param {Design} design
 * @param {number | undefined} diameter
 */
function sizeOf(sheet, design, diameter) {
  const sizes = Object.keys(sheet.parts[design.part].sizes);
  if (design.size) return sizes.find((size) => Number(size) === Number(design.size));
  if (diameter) return sizeFor(sheet, diameter, sizes) ?? nearestFirst(sizes, diameter)[0];
  return sizes.length === 1 ? sizes[0] : undefined;
}

/**
 * @param {Figure} figure
 * @param {Record<string, Reading>} readings
 * @returns {Figure}
 */
function withOwn(figure, readings) {
  const value = valueOf(entryOf(readings, OWN + figure.symbol));
  const { band, text = "" } = entryOf(readings, `${OWN}${figure.symbol}_tol`) ?? {};
  return {
    ...figure,
    ...(value === undefined ? {} : { value, standing: YOURS }),
    ...(band ? { tolerance: { band, text, standing: YOURS } } : {}),
  };
}
