// The rings that fit some measurements, as cards with a summary.
import { element } from "../common/dom.js";
import { sizeInBoth } from "../../../core/design/numbers.js";
import { CALIPER, OUR_SET, neededForFamily, nextToMeasure } from "../../../core/identify/rings.js";

/** @import { Numbers } from "../../../core/design/numbers.js" */
/** @import { Candidate, Comparison, Fit, Measured, Ring, identify } from "../../../core/identify/rings.js" */

/** @type {Record<string, string>} */
export const NAMES = {
  groove_diameter: "Groove diameter",
  free_diameter: "Free diameter",
  thickness: "Thickness",
  groove_width: "Groove width",
  size: "Diameter of the bore or shaft",
  large_section: "Height of the ring's widest section",
};
/** @type {Record<Fit, string>} */
const FITS = {
  within: "within",
  caliper: "within a caliper's error",
  mouth: "fits toward the mouth of the beveled groove",
  set: "fits if the ring has taken a set",
  unknown: "cannot tell",
  outside: "outside",
};
const MOST_COMPARED = 4;

/** @type {(ring: Ring, numbers: Numbers) => string[]} */
const sizesOf = ({ size, mm }, { system }) => sizeInBoth(size, mm, system);
/** @type {(ring: Ring, numbers: Numbers) => string} */
const nameOf = (ring, numbers) => `${ring.sheet} for a ${sizesOf(ring, numbers)[0]} ${ring.mount}`;

/**
 * Limits converted to mm round inward.
 * @param {Ring} ring
 * @param {string} role
 * @param {Numbers} numbers
 */
function limitsText({ figures }, role, { system, lengthDigits, plainDigits, withUnit }) {
  const [low, high] = figures[role]?.limits ?? [];
  if (!low || !high) return figures[role] ? "missing" : "not on the specification sheet";
  const isExact = system === "ip" || low === high;
  const ends = isExact
    ? [low, high].map((end) => plainDigits(end, "in"))
    : [lengthDigits(low, "up"), lengthDigits(high, "down")];
  return withUnit([...new Set(ends)].join(" – "), "in");
}

/**
 * @param {Ring} ring
 * @param {Comparison} comparison
 * @param {Numbers} numbers
 */
function comparisonRow(ring, { role, value, fit }, numbers) {
  const { limits, note } = ring.figures[role] ?? {};
  return element(
    "tr",
    {},
    element("th", { scope: "row" }, NAMES[role]),
    element("td", {}, numbers.plain(value, "in")),
    element(
      "td",
      {},
      limitsText(ring, role, numbers),
      limits && note && [" ", element("span", { class: "mark" }, note)],
    ),
    element("td", { "data-fit": fit }, FITS[fit]),
  );
}

/**
 * @param {Candidate} candidate
 * @param {Numbers} numbers
 */
export function card({ ring, comparisons }, numbers) {
  const headings = ["Measurement", "Yours", "Limits", "Fit"].map((heading) => element("th", { scope: "col" }, heading));
  const links = ring.parts.map(({ number, madeOf, isShared }) => {
    const href = `${ringbook.root}parts/${number}.html${isShared ? `#size-${ring.size}` : ""}`;
    return element("li", {}, element("a", { href }, number), " ", element("span", { class: "quiet" }, madeOf));
  });
  return element(
    "div",
    { class: "card", "data-ring": `${ring.sheet} ${ring.size}` },
    element(
      "h2",
      {},
      nameOf(ring, numbers),
      " ",
      element("span", { class: "quiet" }, `${sizesOf(ring, numbers)[1]}, ${ring.kind}`),
    ),
    element(
      "table",
      { class: "data" },
      element("thead", {}, element("tr", {}, headings)),
      element(
        "tbody",
        {},
        comparisons.map((comparison) => comparisonRow(ring, comparison, numbers)),
      ),
    ),
    element("ul", { class: "finishes" }, links),
  );
}

/**
 * @param {Ring[]} rings
 * @param {Measured} measured
 * @param {Numbers} numbers
 */
function advice(rings, measured, numbers) {
  const role = nextToMeasure(rings, measured, Object.keys(NAMES));
  const mount = new Set(rings.map((ring) => ring.mount)).size > 1 && "Say whether it is for a bore or a shaft. ";
  if (!role) return [mount, "No other measurement tells these apart."];
  const values = rings
    .slice(0, MOST_COMPARED)
    .map(
      (ring) => `${limitsText(ring, role, numbers)} for size ${numbers.system === "si" ? `${ring.mm} mm` : ring.size}`,
    );
  const rest = rings.length > MOST_COMPARED ? ", and so on" : "";
  const name = element("b", {}, NAMES[role].toLowerCase());
  return [mount, "To tell them apart, measure the ", name, ` next: ${values.join("; ")}${rest}.`];
}

/**
 * @param {Candidate} nearest
 * @param {Numbers} numbers
 */
function nearestMiss({ ring, comparisons }, numbers) {
  const misses = comparisons.filter(({ fit }) => fit === "outside");
  const words = misses.map(({ role }) => `${NAMES[role].toLowerCase()} is ${limitsText(ring, role, numbers)}`);
  return ` The nearest is ${nameOf(ring, numbers)}, whose ${words.join(" and whose ")}.`;
}

/**
 * @param {number} count
 * @param {Measured} measured
 */
export function countInWords(count, measured) {
  if (count && neededForFamily(measured)) return "Another measurement is needed";
  return count ? `${count} ${count > 1 ? "sizes fit" : "size fits"}` : "Nothing here fits";
}

/**
 * @param {Ring[]} rings
 * @param {string} role
 * @param {Numbers} numbers
 */
function familyRequest(rings, role, numbers) {
  const expected = rings
    .slice(0, MOST_COMPARED)
    .map((ring) => `${limitsText(ring, role, numbers)} for ${nameOf(ring, numbers)}`);
  const other = role === "groove_width" && [", or the ring's ", element("b", {}, "thickness")];
  return element(
    "p",
    { class: "banner unknown", id: "next" },
    element("b", {}, "We cannot tell yet which ring this is."),
    " Ring types that are not in this reference could fit too. Measure the ",
    element("b", {}, NAMES[role].toLowerCase()),
    other,
    ` next. The ${NAMES[role].toLowerCase()} would be ${expected.join("; ")}${rings.length > MOST_COMPARED ? ", and so on" : ""}.`,
  );
}

/**
 * @param {ReturnType<typeof identify>} found
 * @param {Measured} measured
 * @param {Numbers} numbers
 */
export function finding({ fitting, undecided, nearest }, measured, numbers) {
  const rings = fitting.map(({ ring }) => ring);
  const unknown = undecided.map(({ ring }) => nameOf(ring, numbers)).join(", ");
  const needed = rings.length > 0 && neededForFamily(measured);
  const count = `${countInWords(rings.length, measured)} these measurements${rings.length > 1 ? ", the best first" : ""}.`;
  return [
    needed
      ? [familyRequest(rings, needed, numbers), element("p", {}, "Among our rings, these are possible so far:")]
      : [
          element(
            "p",
            { class: `banner ${rings.length ? "pass" : "unknown"}` },
            element("b", {}, count),
            !rings.length && nearest && nearestMiss(nearest, numbers),
          ),
          rings.length > 1 && element("p", { id: "next" }, advice(rings, measured, numbers)),
        ],
    unknown && element("p", {}, `We cannot tell for ${unknown}, as the free diameter is missing. Measure the groove.`),
  ];
}

/** @param {Numbers} numbers */
export const allowances = ({ plain }) =>
  `We allow ${plain(CALIPER.round, "in")} on a diameter and ${plain(CALIPER.flat, "in")} on a width or thickness for the caliper. ` +
  "A used ring may have taken a set, closing if it is for a bore and opening if for a shaft: we allow its " +
  `specification's limit, or ${100 * OUR_SET}% of our own choosing where we have not seen one. Limits are the widest of ` +
  "any finish. A badly worn groove, or a ring that was forced, may lie outside them.";
