// The selector's results: the parts of each size, sorted by verdict.
import { element } from "../common/dom.js";
import { withEntry } from "../../../core/design/design.js";
import { sizeInBoth } from "../../../core/design/numbers.js";
import { remediesFor } from "../../../core/judgement/remedies.js";
import { GROUPS, groupOf, judgeParts } from "../../../core/judgement/selection.js";
import { dimensionsOf } from "../../../core/wording/dimensions.js";
import { CHECK, DRAWING, SELECTOR, linkTo, partLink } from "./links.js";
import { cautionMarks, loadMark } from "./marks.js";
import { remedyItems, thrustCautions } from "./verdict.js";
import {
  diameterText,
  factorsText,
  mendText,
  notChecked,
  otherMargins,
  reasonsOf,
  thrustWords,
  unlistedText,
} from "../../../core/wording/sentences.js";

/** @import { Book } from "../../../core/design/book.js" */
/** @import { Design } from "../../../core/design/design.js" */
/** @import { Judgement } from "../../../core/judgement/judge.js" */
/** @import { Offer, Selection } from "../../../core/judgement/selection.js" */

/** @type {Record<string, string>} */
const HEADINGS = { pass: "Pass", unasked: "Fit this size", unknown: "Cannot tell", fail: "Do not pass" };

/** @param {Judgement} judgement */
function entry(judgement) {
  const { design, sheet, part, status, misfit } = judgement;
  const { amount, basis } = thrustWords(judgement);
  const cautions = thrustCautions(judgement);
  // The other parts are in the list already.
  const remedies = remediesFor(judgement, { keepPart: true }).passing;
  const suggestions = remedyItems(judgement, remedies, (changed) => linkTo(SELECTOR, changed));
  /** @type {(path: string, name: string) => HTMLElement} */
  const link = (path, name) =>
    element("a", { href: linkTo(path, design), "aria-label": `${name} for ${design.part}` }, name);
  return element(
    "li",
    { "data-part": design.part, "data-verdict": status },
    element("a", { href: partLink(design) }, element("b", {}, design.part)),
    ` ${part.made_of} `,
    element(
      "span",
      { class: "aside" },
      Object.keys(sheet.clauses).length > 0 && link(CHECK, "Calculation"),
      " ",
      !misfit && sheet.groove !== "none" && link(DRAWING, "Drawing"),
    ),
    !misfit &&
      element(
        "div",
        { class: "quiet" },
        amount && ["Holds ", loadMark({ "data-result": "allowable_load" }, amount), `; ${basis}. `],
        otherMargins(judgement).map((text) => `${text} `),
        cautions.length > 0 && ["Uses ", cautions],
      ),
    !misfit &&
      status !== "pass" &&
      element(
        "div",
        { class: "reason" },
        reasonsOf(judgement)
          .map(({ text }) => text)
          .join(" "),
      ),
    suggestions.length > 0 &&
      element(
        "div",
        { class: "reason" },
        "Would pass with: ",
        suggestions.map((each, index) => [index > 0 && ", or ", each]),
      ),
  );
}

/** @param {Judgement[]} judgements */
function groups(judgements) {
  return GROUPS.map((group) => {
    const parts = judgements.filter((each) => groupOf(each) === group);
    return (
      parts.length > 0 && [
        element("h3", {}, element("span", { class: `verdict ${group}` }, HEADINGS[group])),
        element("ul", { class: "candidates" }, parts.map(entry)),
      ]
    );
  });
}

/** @param {Judgement} judgement */
function grooveLine(judgement) {
  const { sheet, size, numbers } = judgement;
  const { groove_diameter: diameter, groove_width: width, location } = dimensionsOf(judgement);
  const texts = Object.entries({ Ø: diameter, "width\u00a0": width, "L\u00a0": location }).flatMap(
    ([name, dimension]) => {
      if (!dimension?.amounts.length) return [];
      // A stand-in belongs on a callout or a drawing, where there is room to say what to check.
      const amounts = dimension.checks.length
        ? `${numbers.plainDigits(Number(dimension.basic), "in")} (tolerance missing)`
        : dimension.amounts.join("-");
      return [`${name}${amounts} ${dimension.qualifier.toLowerCase()}`.trim()];
    },
  );
  return element(
    "p",
    {},
    `${sheet.name} ${sheet.ring}. ${sheet.groove_statement} `,
    texts.length > 0 && `Groove, ${numbers.label("in")}: ${texts.join(", ")}. `,
    cautionMarks(sheet.sizes[size].cautions),
  );
}

/**
 * @param {string} opening
 * @param {Pick<Offer, "sheet" | "size" | "judgements">} offer
 */
function sizeHeading(opening, { sheet, size, judgements }) {
  const [first, second] = sizeInBoth(size, sheet.sizes[size].mm, judgements[0].numbers.system);
  return element("h2", {}, `${opening}${first} ${sheet.mounts_on} `, element("span", { class: "quiet" }, second));
}

/** @param {Offer} offer */
function listedSection({ sheet, size, judgements }) {
  const [first] = judgements;
  const { value } = first.readings.byKey.diameter;
  const { list, assumed } = notChecked(first);
  return element(
    "section",
    { "data-size": size },
    sizeHeading("", { sheet, size, judgements }),
    value &&
      value !== Number(size) &&
      element(
        "p",
        {},
        `Your ${diameterText(first)} ${sheet.mounts_on} is of this size, and the loads allow for the difference.`,
      ),
    grooveLine(first),
    sheet.notice && element("p", { class: "quiet" }, `${sheet.edition}. ${sheet.notice}`),
    first.warnings.map(({ text }) => element("p", { class: "banner unknown" }, text)),
    assumed && element("p", { class: "banner" }, assumed),
    groups(judgements),
    first.asked &&
      element("p", { class: "quiet" }, `${factorsText(first)} ${list} Each part's calculation has the other inputs.`),
  );
}

/**
 * @param {Offer} offer
 * @param {number} diameter
 */
function otherSection({ sheet, size, judgements }, diameter) {
  const [{ book, design, readings, misfit }] = judgements;
  const changed = { ...withEntry(design, "diameter", `${size} in`), part: "" };
  const passing = judgeParts(book, changed, sheet, size).filter(({ status }) => status === "pass").length;
  return element(
    "section",
    { "data-size": size },
    sizeHeading(`Other size, ${Number(size) < diameter ? "smaller" : "larger"}: `, { sheet, size, judgements }),
    element("p", {}, `${sheet.name} ${sheet.ring}. ${misfit?.text}`),
    !readings.bearing &&
      element(
        "p",
        {},
        element(
          "a",
          { class: "button", href: linkTo(SELECTOR, changed) },
          `Change the ${sheet.mounts_on} to ${size} in`,
        ),
        passing > 0 && ` Then ${passing} of these ${judgements.length} would pass.`,
      ),
    groups(judgements),
  );
}

/**
 * @param {Book} book
 * @param {Design} design
 * @param {Selection} selection
 */
export function candidates(book, design, selection) {
  const { readings, diameter, listed, offers } = selection;
  const faulty = Object.values(readings.byKey).filter(({ error }) => error);
  if (!readings.byKey.diameter)
    return element("p", {}, `There is no ring here for a “${design.mount}”. Choose where the ring goes.`);
  if (faulty.length) return element("p", {}, mendText(faulty));
  if (!diameter) return element("p", {}, "Enter the diameter, or a bearing's number.");
  return listed
    ? offers.map(listedSection)
    : [
        element("p", { class: "banner unknown", id: "unlisted" }, unlistedText(book, selection)),
        offers.map((offer) => otherSection(offer, diameter)),
      ];
}
