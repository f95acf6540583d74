// What lookup makes of the cells of a parts list.
import { normalise } from "../common/text.js";
import { mentionsIn } from "./in-text.js";
import { lookUpNumber } from "./look-up.js";
import { withRevisionWarning } from "./marks.js";
import { oneSlipApart } from "./number.js";
import { FILLER } from "./words.js";

/** @import { Mention } from "./in-text.js" */
/** @import { Index } from "./index.js" */

const LONGEST_CONTEXT = 200;

/**
 * Text in place of positions, because Python counts the characters of a string differently.
 * @param {Index} index
 * @param {string} text
 * @param {Mention} mention
 */
function inContext(index, text, { number, exists, isExtended, start, end }) {
  const [before, after] = [text.slice(0, start).slice(-LONGEST_CONTEXT), text.slice(end, end + LONGEST_CONTEXT)];
  const typed = text.slice(start, end) + (isExtended ? after.split(/[ ,;)]/)[0] : "");
  const notANumber = { kind: "number", message: `${typed.toUpperCase()} is not a part number.` };
  const answer =
    exists && !isExtended
      ? withRevisionWarning(index, typed, { kind: "number", matches: [{ number, size: "" }] })
      : (lookUpNumber(index, typed) ?? notANumber);
  return { number: exists && !isExtended ? number : "", typed, before, after, answer };
}

/**
 * Each cell in one spelling, with the part numbers in it.
 * @param {Index} index
 * @param {string[]} cells
 */
export const readCells = (index, cells) =>
  cells.map((cell) => {
    const text = normalise(cell);
    if (!/[0-9]/.test(text)) return { text };
    const mentions = mentionsIn(index, text);
    const named = text.toUpperCase().match(/^([A-Z]+) ?(\d+)/);
    return {
      text,
      answer: lookUpNumber(index, cell) ?? undefined,
      similar_sheet: index.sheets.find(({ name }) => named && oneSlipApart(name, named[1] + named[2]))?.name,
      ...(mentions.length > 0 && {
        mentions: mentions.map((mention) => inContext(index, text, mention)),
        rest: mentions.reduceRight((rest, { start, end }) => `${rest.slice(0, start)} \0 ${rest.slice(end)}`, text),
      }),
    };
  });

/**
 * Every word that may describe one of the rings.
 * @param {Index} index
 */
export const ringVocabulary = ({ sheets }) => [
  ...FILLER,
  ...sheets.flatMap((sheet) => Object.values(sheet.variants).flatMap((variant) => variant.words)),
];
