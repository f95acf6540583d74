// A maker's number or another specification sheet's. We say what it is, and never take it for one of ours.
import { matchOf, sentences } from "./index.js";
import { GAP, hundredths } from "./number.js";

/** @import { Answer, Index, OtherRing } from "./index.js" */

/**
 * Our active parts of the same form and size. The maker's number is the size in hundredths of an inch.
 * @param {Index} index
 * @param {OtherRing} other
 * @param {string} digits
 */
function alike(index, { form_of: name }, digits) {
  const sheet = index.sheets.find((sheet) => sheet.name === name);
  if (!sheet) return { message: `${index.complete ? "We hold" : "This bundle has"} no ring of that form.` };
  const suggestions = sheet.parts.flatMap((part) =>
    part[2].filter((size) => part[1] && hundredths(size) === Number(digits)).map((size) => matchOf(sheet, part, size)),
  );
  const found = `For a ${suggestions[0]?.size} in ${sheet.mount}, these parts of ${name} have the same form.`;
  const none = `${name} has the same form${digits ? ", but we find no part of that size" : ""}.`;
  const advice = "We know of no source that equates the two numbers, so compare their dimensions.";
  return { message: `${suggestions.length ? found : none} ${advice}`, suggestions };
}

/**
 * @param {Index} index
 * @param {string} text Normalised.
 * @returns {Answer | null}
 */
export function findOtherRing(index, text) {
  for (const other of index.others) {
    const prefix = other.prefix.toLowerCase().replace(/([a-z])([0-9])/, `$1${GAP}$2`);
    const rest = other.maker ? "(?:[ -]?([0-9]{1,4})(?![0-9])|$)" : "(?![0-9])[a-z]?(?:-([0-9]+))?";
    const found = text.match(`(?:^|[^a-z]|[0-9]x)${prefix}${rest}`);
    if (!found) continue;
    const typed = [other.prefix, found[1]].filter(Boolean).join("-");
    const what = other.maker
      ? `${typed} is ${other.maker}'s number for ${other.ring}. It is not a part number of this reference.`
      : `${other.prefix} is not in this reference. It is the specification sheet for ${other.ring}.`;
    const { message, suggestions = [] } = alike(index, other, found[1] ?? "");
    return { kind: "other-ring", message: sentences([what, message]), suggestions };
  }
  return null;
}
