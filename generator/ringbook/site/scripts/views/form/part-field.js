// The box for a part number, however it is written.
import { element, patch } from "../../common/dom.js";
import { sheetOf } from "../../design/book.js";
import { withEntry, withPart } from "../../design/design.js";
import { partLink } from "../links.js";

/** @import { Book } from "../../design/book.js" */
/** @import { Design } from "../../design/design.js" */

/**
 * The design with the part that the text names, or with the text itself if it names none.
 * @param {Book} book
 * @param {Design} design
 * @param {string} text
 * @returns {Design}
 */
export function withPartNamed(book, design, text) {
  const { matches, carried } = ringbook.lookUp(text);
  if (matches.length !== 1) return { ...design, part: text.trim() };
  const named = withPart(book, design, matches[0].number, matches[0].size);
  return carried.diameter && !design.entries.diameter ? withEntry(named, "diameter", carried.diameter) : named;
}

/**
 * @param {Book} book
 * @param {Design} design
 */
function problemOf(book, design) {
  if (!design.part || sheetOf(book, design.part)) return "";
  const { matches, suggestions, message } = ringbook.lookUp(design.part);
  if (matches.length === 1)
    return [
      `${design.part} is inactive. `,
      element("a", { href: partLink({ ...design, size: "" }) }, "See its substitutes."),
    ];
  const options = [...matches, ...suggestions].slice(0, 6).map(({ number }) => number);
  const reason = message || (matches.length ? `${matches.length} parts match.` : "That is not a part number.");
  return options.length ? `${reason} Try ${options.join(", ")}.` : reason;
}

/**
 * @param {Book} book
 * @param {(text: string) => void} onEntry
 */
export function createPartField(book, onEntry) {
  const box = element("input", {
    id: "part",
    autocomplete: "off",
    spellcheck: "false",
    maxlength: 200,
    "aria-describedby": "part-message",
  });
  const message = element("p", { class: "message", id: "part-message", "aria-live": "polite" });
  // As the address spelled it, since that may name a revision.
  const first = location.search;
  let typed = false;
  box.addEventListener("input", () => {
    typed = true;
    onEntry(box.value);
  });

  /**
   * @param {Design} design
   * @param {string} limitation Why this page can do little with the part.
   */
  function show(design, limitation) {
    if (!typed) box.value = new URLSearchParams(first).get("part")?.slice(0, 200) ?? design.part;
    const problem = problemOf(book, design) || limitation;
    const part = sheetOf(book, design.part)?.parts[design.part];
    patch(message, problem || (part && `${design.part}: ${part.made_of}. ${ringbook.lookUp(box.value).message}`));
    message.dataset.level = problem ? "error" : "";
    box.setAttribute("aria-invalid", String(Boolean(problem)));
  }

  return {
    node: element("div", { class: "field" }, element("label", { for: "part" }, "Part number"), box, message),
    show,
  };
}

/**
 * An address may spell its part in any way. Its size, if it names one, is left for the judgement to accept or refuse.
 * @param {Book} book
 * @param {Design} design
 * @returns {Design}
 */
export function withPartResolved(book, design) {
  const named = withPartNamed(book, { ...design, size: "" }, design.part);
  return { ...named, size: design.size || named.size, fingerprint: design.fingerprint };
}
