// The answer to a query.
import { normalise } from "../common/text.js";
import { findByBearing } from "./bearing.js";
import { findByDescription } from "./description.js";
import { findInText, otherSheetInText, stockNumberInText } from "./in-text.js";
import { findByFingerprint, withRevisionWarning } from "./marks.js";
import { explainUnknownNumber, findByNumber } from "./number.js";

/** @import { Answer, Index } from "./index.js" */

const MAX_QUERY_LENGTH = 500;

/**
 * @param {Index} index
 * @param {string} text
 */
function describedOrExplained(index, text) {
  const described = findByDescription(index, text);
  if (described && described.kind !== "text") return described;
  const isDescription = described && !/^[a-z]*[ _./-]*[0-9]+[a-z]?[^ ]*[0-9]/.test(text);
  return (isDescription ? null : explainUnknownNumber(index, text)) ?? otherSheetInText(index, text) ?? described;
}

/**
 * @param {Index} index
 * @param {string} query
 * @returns {Required<Answer>}
 */
export function lookUp(index, query) {
  const blank = { kind: "text", matches: [], suggestions: [], message: "", sheet: "", carried: {}, offers: [] };
  if (query.length > MAX_QUERY_LENGTH) {
    return { ...blank, message: `A search may have at most ${MAX_QUERY_LENGTH} characters.` };
  }
  const text = normalise(query);
  const byAnyNumber = (/** @type {string} */ rest) => findByNumber(index, rest) ?? findInText(index, rest);
  const answer =
    findByFingerprint(index, text, byAnyNumber) ??
    byAnyNumber(text) ??
    stockNumberInText(text) ??
    findByBearing(index, text) ??
    describedOrExplained(index, text);
  return { ...blank, ...withRevisionWarning(index, text, answer ?? blank) };
}

/**
 * As `lookUp`, for text that must be a part number. Null if it does not look like one.
 * @param {Index} index
 * @param {string} query
 */
export function lookUpNumber(index, query) {
  const text = query.length <= MAX_QUERY_LENGTH ? normalise(query) : "";
  const answer = findByNumber(index, text) ?? explainUnknownNumber(index, text);
  return answer && withRevisionWarning(index, text, answer);
}
