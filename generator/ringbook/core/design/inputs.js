// What can be entered: a sheet's own inputs, and those that every design has.
import { uniqueBy } from "../common/collections.js";
import { lowerFirst, upperFirst } from "../common/text.js";
import { sheetOf, stepSymbol } from "./book.js";
import { OWN, OWN_PLACE } from "./design.js";

/** @import { Book, Figure, Input, Sheet } from "./book.js" */

/** @type {[number, number]} */
const ANY_LENGTH = [0.00001, 200];

/**
 * @param {string} key
 * @param {string} name
 * @returns {Input}
 */
const textInput = (key, name, note = "") => ({ key, name, note, kind: "text", unit: "", range: [0, 0] });

/** @type {Input[]} */
const GENERAL = [
  textInput("bearing", "Ball bearing, if any", "A number such as 6204 or 6204-2RS fills in its sizes."),
  { key: "diameter", name: "Diameter", unit: "in", range: [0.01, 200], note: "As you make it: 1.25, 1 1/4 or 32 mm." },
  textInput("title", "Title", "It heads the record and the drawing."),
];

/**
 * Where a sheet has no clause that locates the groove, the designer may still put its place on the drawing.
 * @type {Input[]}
 */
export const OWN_LOCATION = [
  placeInput(
    OWN_PLACE.width,
    "Width of the retained parts, greatest",
    ["M", "max"],
    "It gives the least L at which the ring goes in.",
  ),
  placeInput(OWN_PLACE.least, "Shoulder to loaded wall, least", ["L", "min"]),
  placeInput(OWN_PLACE.greatest, "Shoulder to loaded wall, greatest", ["L", "max"]),
];

/**
 * @param {string} key
 * @param {string} name
 * @param {[string, string]} shown
 * @returns {Input}
 */
function placeInput(key, name, shown, note = "For the drawing. We hold no rule of the sheet's for it.") {
  return { key, name, shown, note, unit: "in", range: ANY_LENGTH };
}

/** @param {Sheet} sheet */
export const locatesGroove = (sheet) => Boolean(stepSymbol(sheet, "location_min") && stepSymbol(sheet, "location_max"));

/** @param {Sheet} sheet */
export const takesOwnLocation = (sheet) => sheet.groove !== "none" && !locatesGroove(sheet);

/**
 * The inputs of these sheets, then the general ones.
 * @param {Sheet[]} sheets
 */
export function inputsOf(sheets) {
  const general = GENERAL.map((input) => {
    if (input.key !== "diameter" || !sheets.length) return input;
    const [{ mounts_on: mount, terms, roles }] = sheets;
    return { ...input, name: `${upperFirst(mount)} diameter`, shown: terms[roles.size].shown };
  });
  return uniqueBy([...sheets.flatMap((sheet) => Object.values(sheet.inputs)), ...general], ({ key }) => key);
}

/**
 * @param {Book} book
 * @param {Sheet} sheet
 * @param {string} symbol
 * @returns {[figure: Input, tolerance: Input]}
 */
function ownInputsOf(book, sheet, symbol) {
  const { name, unit, shown } = sheet.terms[symbol];
  const common = { unit, shown, range: book.units[unit].plausible };
  const note = "Missing from our copy. What you type is marked as yours.";
  return [
    { ...common, key: OWN + symbol, name, note },
    {
      ...common,
      key: `${OWN}${symbol}_tol`,
      name: `Tolerance on the ${lowerFirst(name)}`,
      kind: "band",
      note: `${note} Such as +.002 -.000.`,
    },
  ];
}

/**
 * An input for each figure or tolerance that is missing at one size.
 * @param {Book} book
 * @param {Sheet} sheet
 * @param {Record<string, Figure>} figures
 * @returns {Input[]}
 */
export function ownInputs(book, sheet, figures) {
  const width = figures[sheet.roles.groove_width]?.value;
  const missing = Object.values(figures).flatMap(({ symbol, value, tolerance }) => {
    const [figure, band] = ownInputsOf(book, sheet, symbol);
    // A slip of the point must not reach a drawing: none of these can be as much as half of what it applies to.
    const withinGroove = [sheet.roles.runout, sheet.roles.groove_radius].includes(symbol);
    return [
      ...(value === null ? [atMostHalf(figure, withinGroove ? width : null)] : []),
      ...(tolerance && !tolerance.band ? [atMostHalf(band, value)] : []),
    ];
  });
  return takesOwnLocation(sheet) ? [...missing, ...OWN_LOCATION] : missing;
}

/**
 * @param {Input} input
 * @param {number | null} whole
 * @returns {Input}
 */
const atMostHalf = (input, whole) => (whole ? { ...input, range: [0.0001, whole / 2] } : input);

/**
 * All that these sheets could take, at any size.
 * @param {Book} book
 * @param {Sheet[]} sheets
 */
export function everyInput(book, sheets) {
  const own = sheets.flatMap((sheet) =>
    Object.keys(sheet.terms)
      .filter((symbol) => sheet.terms[symbol].figure === symbol)
      .flatMap((symbol) => ownInputsOf(book, sheet, symbol)),
  );
  return [...inputsOf(sheets), ...own, ...OWN_LOCATION];
}

/**
 * Any key's input, by the part's sheet if it has one and else by any sheet. A key that none knows is plain text.
 * @param {Book} book
 * @param {string} key
 * @param {string} part
 */
export function inputFor(book, key, part) {
  const own = sheetOf(book, part);
  const sheets = [...(own ? [own] : []), ...Object.values(book.sheets)];
  const known = key.startsWith(OWN) ? everyInput(book, sheets) : inputsOf(sheets);
  return known.find((input) => input.key === key) ?? textInput(key, `“${key}”`);
}
