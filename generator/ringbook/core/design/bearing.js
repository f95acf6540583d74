// A ball bearing's number, and the inputs that it fills in.
import { normalise } from "../common/text.js";
import { USER_LOCATION } from "./design.js";

/** @import { Bearing, Catalog } from "./catalog.js" */

const MAKER = "skf|nsk|ntn|fag|ina|koyo|timken|nachi|nmb|snr|zkl|ball|bearing";
// S and W stand for stainless steel, in the same sizes. A spreadsheet may write a whole number with a point.
const DESIGNATION = new RegExp(`^(?:(?:${MAKER})[ -]*)*(?:(?:ss?|w)[ -]?)?(\\d{3,6})(?:\\.0+$)?(?!\\d)(.*)$`);
// Seals, shields, snap-ring groove, cage, clearance, precision and maker. Any other suffix may change a size.
const SAME_SIZE = new RegExp(
  "^(?:[ ./-]|2?(?:r[sz][1hlr]?|rd|ru|hrs|zr?|zz|nse9?|nke|du|brs)|ll[ubh]|l[ubh]|ddu?|vv?|nr?|tn9?|tvh|m|j|" +
    `c[1-5nm]?|p[04-6]|abec[ -]?[13579]|emq|e|${MAKER})*$`,
);
const MATCHED_SET = /d[bft]/;
const MAX_LENGTH = 40;

/**
 * @param {Catalog} catalog
 * @param {string} typed
 * @returns {{ bearing?: Bearing, error?: string }}
 */
export function findBearing(catalog, typed) {
  const text = normalise(typed);
  const [, number, suffix] = (text.length <= MAX_LENGTH && text.match(DESIGNATION)) || [];
  const bearing = catalog.bearings.find(({ designations }) => designations.includes(number));
  const instead = "Leave this field empty and type the bearing's dimensions.";
  if (!bearing)
    return { error: `That bearing number is not in our list. Try a number such as 6204. Or: ${instead.toLowerCase()}` };
  if (MATCHED_SET.test(suffix)) return { error: `A matched set is wider, with a wider tolerance. ${instead}` };
  if (!SAME_SIZE.test(suffix)) {
    return {
      error: `We cannot tell whether “${suffix.trim().toUpperCase()}” changes its sizes. If not, type ${number} alone.`,
    };
  }
  return { bearing };
}

/**
 * Entries by key, as the user might have typed them. The greatest corner is taken as a radius.
 * @param {Bearing} bearing
 * @param {string} mount
 * @returns {Record<string, string>}
 */
export function bearingEntries(bearing, mount) {
  const { diameter, corner } = bearing.in[mount];
  const { least_width: least, width } = bearing;
  const millimetres = {
    ...{ diameter, radius: corner, m_min: least, m_max: width },
    ...{ [USER_LOCATION.leastWidth]: least, [USER_LOCATION.width]: width },
    clear: bearing.in[mount === "bore" ? "shaft" : "bore"].diameter,
  };
  return Object.fromEntries(Object.entries(millimetres).map(([key, value]) => [key, `${value} mm`]));
}
