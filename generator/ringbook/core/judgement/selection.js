// The selector's question: every part for a diameter, each judged with the same design.
import { partsOfSize, sheetOf, sheetsFor } from "../design/book.js";
import { withEntry, withPart } from "../design/design.js";
import { inputsOf } from "../design/inputs.js";
import { readInputs } from "../design/readings.js";
import { fits, nearestFirst, sizeFor } from "../design/sizes.js";
import { judge } from "./judge.js";

/** @import { Book, Sheet } from "../design/book.js" */
/** @import { Design } from "../design/design.js" */
/** @import { Readings } from "../design/readings.js" */
/** @import { Judgement } from "./judge.js" */

/** @typedef {{ sheet: Sheet, size: string, judgements: Judgement[] }} Offer */

/**
 * @typedef {object} Selection
 * @property {Readings} readings
 * @property {number} [diameter]
 * @property {boolean} listed When false, the offers are the nearest sizes, and none of their parts fits.
 * @property {Offer[]} offers
 */

/**
 * The design's mount, or its part's, or the first that there is.
 * @param {Book} book
 * @param {Design} design
 */
export const mountOf = (book, design) =>
  design.mount || (sheetOf(book, design.part) ?? Object.values(book.sheets)[0]).mounts_on;

/**
 * @param {Book} book
 * @param {Design} design
 * @returns {Selection}
 */
export function select(book, design) {
  const mount = mountOf(book, design);
  const sheets = sheetsFor(book, mount);
  if (!sheets.length) return { readings: { byKey: {} }, listed: false, offers: [] };
  const readings = readInputs(book, design, inputsOf(sheets), mount);
  // A design that comes from a part's check may name only its listed size.
  const chosen = judge(book, design);
  const diameter =
    readings.byKey.diameter.value ?? (chosen?.sheet.mounts_on === mount ? Number(chosen.size) : undefined);
  if (!diameter || Object.values(readings.byKey).some(({ error }) => error))
    return { readings, listed: false, offers: [] };

  const listed = sheets.flatMap((sheet) => {
    const size = chosen?.sheet === sheet && fits(sheet, chosen.size, diameter) ? chosen.size : sizeFor(sheet, diameter);
    return size ? [{ sheet, size }] : [];
  });
  const offers = (listed.length ? listed : neighbours(sheets, diameter)).map(({ sheet, size }) => {
    // Another sheet's nearest size is judged for the diameter that was asked about.
    const stated =
      readings.byKey.diameter.value || Number(size) === diameter
        ? design
        : withEntry(design, "diameter", `${diameter} in`);
    return { sheet, size, judgements: judgeParts(book, { ...stated, mount }, sheet, size) };
  });
  return { readings, diameter, listed: listed.length > 0, offers };
}

/**
 * @param {Book} book
 * @param {Design} design
 * @param {Sheet} sheet
 * @param {string} size
 */
export function judgeParts(book, design, sheet, size) {
  return partsOfSize(sheet, size).flatMap((number) => judge(book, withPart(book, design, number, size)) ?? []);
}

/** The selector's groups, in order. */
const GROUPS = ["pass", "unasked", "unknown", "fail"];

/** @param {Judgement} judgement */
const groupOf = ({ asked, status }) => (asked ? status : "unasked");

/** @param {Judgement[]} judgements */
export const inListOrder = (judgements) =>
  GROUPS.flatMap((group) => judgements.filter((judgement) => groupOf(judgement) === group));

/**
 * The next smaller and the next larger size.
 * @param {Sheet[]} sheets
 * @param {number} diameter
 */
function neighbours(sheets, diameter) {
  const sizes = nearestFirst(
    sheets.flatMap((sheet) => Object.keys(sheet.sizes)),
    diameter,
  );
  const nearest = [sizes.find((size) => Number(size) < diameter), sizes.find((size) => Number(size) > diameter)];
  return nearest.flatMap((size = "") =>
    sheets.filter((sheet) => size in sheet.sizes).map((sheet) => ({ sheet, size })),
  );
}
