// The rings that fit some measurements, the best first. site/identify_page.py writes what is known of each.

/** @import { Catalog } from "../design/catalog.js" */

/**
 * @typedef {object} Ring One size of one sheet, in all its finishes.
 * @property {string} sheet
 * @property {string} kind
 * @property {string} mount
 * @property {string} size
 * @property {string} mm
 * @property {{ number: string, madeOf: string, isShared: boolean }[]} parts
 * @property {Record<string, { limits: [number, number] | null, note: string }>} figures By role.
 * @property {number} widening How much wider a beveled groove is at its mouth.
 * @property {number | null} set The greatest permanent set, where a specification gives it.
 */

/** @typedef {Pick<Catalog, "units"> & { rings: Ring[] }} Known */
/** @typedef {Record<string, number>} Measured In inches, by role. */
/** @typedef {"within" | "caliper" | "mouth" | "set" | "unknown" | "outside"} Fit */
/** @typedef {{ role: string, value: number, fit: Fit, beyond: number, offCentre: number }} Comparison */
/** @typedef {{ ring: Ring, comparisons: Comparison[], penalty: number }} Candidate */

// These allowances are ours. Jaws sit less surely on a curve than on a flat.
export const CALIPER = { flat: 0.002, round: 0.004 };
export const OUR_SET = 0.03;
/** @type {Record<Fit, number>} */
const PENALTIES = { within: 0, mouth: 1, caliper: 1, set: 1.5, unknown: 4, outside: 100 };
const FLOAT_NOISE = 1e-9;

/** @param {string} role */
const caliperFor = (role) => (["thickness", "groove_width"].includes(role) ? CALIPER.flat : CALIPER.round);

/**
 * How much further a reading may lie on one side, for a reason other than the caliper. Fitting squeezes a ring for
 * a bore and spreads one for a shaft, and it keeps some of that.
 * @param {Ring} ring
 * @param {string} role
 * @param {boolean} isOver
 * @returns {[Fit, number]}
 */
function leeway(ring, role, isOver) {
  if (role === "groove_width" && isOver) return ["mouth", ring.widening];
  if (role !== "free_diameter" || isOver !== (ring.mount === "shaft")) return ["outside", 0];
  return ["set", ring.set ?? OUR_SET * (ring.figures[role].limits?.[1] ?? 0)];
}

/**
 * @param {Ring} ring
 * @param {string} role
 * @param {number} value
 * @returns {Comparison}
 */
function compare(ring, role, value) {
  const limits = ring.figures[role]?.limits;
  if (!limits) return { role, value, fit: "unknown", beyond: 0, offCentre: 0 };
  const [low, high] = limits;
  const beyond = Math.max(low - value, value - high, 0);
  const [reason, more] = leeway(ring, role, value > high);
  const caliper = caliperFor(role) + FLOAT_NOISE;
  /** @type {Fit} */
  let fit = beyond <= caliper + more ? reason : "outside";
  if (beyond <= caliper) fit = beyond <= FLOAT_NOISE ? "within" : "caliper";
  return { role, value, fit, beyond, offCentre: Math.abs(value - (low + high) / 2) / value };
}

/**
 * @param {Ring} ring
 * @param {Measured} measured
 * @returns {Candidate}
 */
function candidateOf(ring, measured) {
  const comparisons = Object.entries(measured).map(([role, value]) => compare(ring, role, value));
  const penalties = comparisons.map(
    ({ fit, role, beyond, offCentre }) => PENALTIES[fit] + beyond / (10 * caliperFor(role)) + offCentre,
  );
  return { ring, comparisons, penalty: penalties.reduce((sum, penalty) => sum + penalty, 0) };
}

/**
 * A missing value can rule a ring neither in nor out, but a free ring is never far from the size that it serves.
 * @param {Candidate} candidate
 */
const isNearItsSize = ({ ring, comparisons }) =>
  comparisons.every(({ role, value }) => role !== "free_diameter" || Math.abs(value / Number(ring.size) - 1) < 0.2);

/**
 * `undecided` have none of the measured values. `nearest` is the least far off, for when nothing fits.
 * @param {Ring[]} rings
 * @param {Measured} measured
 * @param {string} mount
 */
export function identify(rings, measured, mount) {
  const every = rings
    .filter((ring) => Object.keys(measured).length && (!mount || ring.mount === mount))
    .map((ring) => candidateOf(ring, measured))
    .sort((a, b) => a.penalty - b.penalty);
  const has = (/** @type {Candidate} */ { comparisons }, /** @type {Fit} */ fit) =>
    comparisons.some((comparison) => comparison.fit === fit);
  const isUndecided = (/** @type {Candidate} */ candidate) =>
    candidate.comparisons.every(({ fit }) => fit === "unknown");
  const open = every.filter(
    (candidate) => !has(candidate, "outside") && (!has(candidate, "unknown") || isNearItsSize(candidate)),
  );
  return {
    fitting: open.filter((candidate) => !isUndecided(candidate)),
    undecided: open.filter(
      (candidate) => isUndecided(candidate) && "free_diameter" in candidate.ring.figures && "free_diameter" in measured,
    ),
    nearest: every.find((candidate) => has(candidate, "outside")),
  };
}

/**
 * The role not yet measured that tells the most of these rings apart, or nothing if none does.
 * @param {Ring[]} rings
 * @param {Measured} measured
 * @param {string[]} roles In order of preference.
 */
export function nextToMeasure(rings, measured, roles) {
  const pairsApart = (/** @type {string} */ role) => {
    const spans = rings.flatMap((ring) => (ring.figures[role]?.limits ? [ring.figures[role].limits] : []));
    return spans.flatMap(([low]) => spans.filter(([, high]) => low > high + FLOAT_NOISE)).length;
  };
  const open = roles.filter((role) => !(role in measured));
  const scores = open.map(pairsApart);
  return Math.max(0, ...scores) ? open[scores.indexOf(Math.max(...scores))] : "";
}

/**
 * Rings of other families share our diameters or our thicknesses, but seldom both.
 * Gives the role to measure while one of the two is lacking.
 * @param {Measured} measured
 */
export function neededForFamily(measured) {
  if (!("thickness" in measured || "groove_width" in measured))
    return "free_diameter" in measured ? "thickness" : "groove_width";
  if ("groove_diameter" in measured || "free_diameter" in measured) return "";
  return "thickness" in measured ? "free_diameter" : "groove_diameter";
}
