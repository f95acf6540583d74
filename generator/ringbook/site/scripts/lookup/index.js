// What lookup knows and what it answers. These modules mirror catalog/lookup; a test holds the two to the same answers.

/** @typedef {[dash: string, variant: string, sizes: string[]]} Part */

/**
 * @typedef {object} Sheet
 * @property {string} name
 * @property {string} revision
 * @property {string} ring
 * @property {string[]} title
 * @property {string} mount
 * @property {Record<string, { label: string, words: string[] }>} variants
 * @property {Record<string, number>} millimetres
 * @property {Record<string, Record<string, [number, number]>>} limits By size and role.
 * @property {Part[]} parts
 */

/**
 * @typedef {object} Index
 * @property {boolean} complete
 * @property {string[]} filler
 * @property {string[]} ring_words
 * @property {Record<string, string[]>} mount_words
 * @property {Sheet[]} sheets
 * @property {Record<string, string[]>} fingerprints
 * @property {Record<string, Record<string, number>>} bearings
 */

/** @typedef {{ number: string, size: string }} Match */

/**
 * Suggestions are never matches: nothing may go to one unasked.
 * @typedef {object} Answer
 * @property {string} kind
 * @property {Match[]} [matches]
 * @property {Match[]} [suggestions]
 * @property {string} [message]
 * @property {string} [sheet]
 * @property {Record<string, string>} [carried]
 * @property {{ title: string, address: string }[]} [offers]
 */

/**
 * @param {Sheet} sheet
 * @param {Part} part
 * @returns {Match}
 */
export const matchOf = (sheet, [dash], size = "") => ({ number: `${sheet.name}-${dash}`, size });

/** @param {string} name */
export const sheetDigits = (name) => name.replace(/^[A-Z]+/, "");

/**
 * @param {string} text
 * @returns {string[]}
 */
export const wordsOf = (text) => text.match(/[^ \-,.;:#()/'"]+/g) ?? [];

/** @param {string[]} numbers */
export const distinctMatches = (numbers) => [...new Set(numbers)].map((number) => ({ number, size: "" }));

/** @param {number} value */
export const shortly = (value) => String(Number(value.toPrecision(6)));
