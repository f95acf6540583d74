// The drawing's words: its verdict and its notes.
import { HOT } from "../judgement/concerns.js";
import { WARNINGS, checkLine } from "../wording/callout.js";
import { STAND_IN, datumOf } from "../wording/dimensions.js";
import { notChecked, otherMargins, reasonsOf, thrustWords } from "../wording/sentences.js";

/** @import { Judgement } from "../judgement/judge.js" */
/** @import { Dimension } from "../wording/dimensions.js" */

/** @typedef {Record<string, Dimension | undefined>} Dimensions */

/**
 * Capitals, but for the units: MPa and N are not MPA and n.
 * @param {string} text
 */
const lettered = (text) =>
  text.replace(/\u00a0[^\s,.;]+|[^\u00a0]+?(?=\u00a0|$)/g, (piece) =>
    piece.startsWith("\u00a0") ? piece : piece.toUpperCase(),
  );

/**
 * What the top of the sheet says.
 * @param {Judgement} judgement
 */
export function stampOf(judgement) {
  const { status, asked, readings, numbers } = judgement;
  const { amount, basis } = thrustWords(judgement);
  const load = readings.byKey.load?.value;
  const thrust = [
    load ? `Thrust ${numbers.plain(load, "lbf")}.` : "No load is given.",
    amount && `Allowable ${amount}: ${basis}.`,
    ...otherMargins(judgement),
  ];
  if (!asked) return { headline: "DESIGN NOT CHECKED", detail: lettered(thrust.join(" ")) };
  return {
    headline: WARNINGS[status] || "DESIGN PASSES ITS CHECK",
    detail: lettered((status === "pass" ? thrust : reasonsOf(judgement).map(({ text }) => text)).join(" ")),
  };
}

/**
 * @param {Judgement} judgement
 * @param {Dimension | undefined} location
 */
function locationNote({ sheet, readings: { bearing, byKey }, location: { basis }, numbers }, location) {
  if (!location) return "L, from the shoulder to the groove, is not set. Get it from the designer before cutting.";
  if (!location.amounts.length) return "No L works: the tolerance on the retained width uses up the ring's take-up.";
  if (basis === "stack")
    return `L: ${location.remark}. Anything over it is end play: get the greatest L from the designer.`;
  const [least, greatest] = [byKey.m_min, byKey.m_max];
  const source =
    bearing && least?.origin === "bearing" && greatest?.origin === "bearing"
      ? `bearing ${bearing.designations[0]}`
      : "retained parts";
  const width =
    least?.value &&
    greatest?.value &&
    `${numbers.lengthDigits(least.value, "down")} to ${numbers.lengthDigits(greatest.value, "up")}`;
  const wall = sheet.bevel ? `where the beveled wall meets the ${sheet.mounts_on}` : "the loaded wall";
  return `L runs from the shoulder to ${wall}.${width ? ` It is for ${source}, ${width} wide.` : ""}`;
}

/** @param {Judgement} judgement */
function materialNote({ readings: { byKey, material }, design, numbers }) {
  const { value, origin } = byKey.yield ?? {};
  if (!value) return "";
  const source = {
    material: ` (${material?.name})`,
    default: " (assumed)",
    typed: design.service.includes(HOT) ? " at service temperature" : "",
  };
  return `Groove material: yield strength ${numbers.result(value, "psi", "up")} min${origin in source ? source[/** @type {keyof typeof source} */ (origin)] : ""}.`;
}

/** @param {Judgement} judgement */
function cornerNote({ readings: { byKey }, numbers }) {
  const corners = ["radius", "chamfer"].flatMap((key) => {
    const value = byKey[key]?.value;
    return value ? [`${key} ${numbers.plainDigits(value, "in")} max`] : [];
  });
  return corners.length ? `Corner of the retained part: ${corners.join(", ")}.` : "";
}

/**
 * @param {Judgement} judgement
 * @param {Dimensions} dimensions
 */
export function notesOf(judgement, dimensions) {
  const { design, sheet, size, part, asked, warnings } = judgement;
  const { digits, aside } = datumOf(judgement);
  const all = Object.values(dimensions).flatMap((each) => each ?? []);
  const gaps = all.filter((each) => each !== dimensions.location && !/^(MIN|MAX|)$/.test(each.qualifier));
  const checks = checkLine(judgement, dimensions);
  // The drawing itself demands the edge margin.
  const { list, assumed } = notChecked(judgement, judgement.edgeMargin?.symbol);
  const notes = [
    `Dimensions in ${design.units === "si" ? "mm. Limits are converted from inches and rounded inward" : "inches"}. Read in the manner of ASME Y14.5.`,
    `Groove for retaining ring ${design.part}, ${part.made_of}. ${sheet.groove_statement}`,
    `Datum A is the Ø${digits} ${sheet.mounts_on}${aside && ` (${aside})`}.${dimensions.size ? "" : " Its limits are on the part's own drawing."}`,
    locationNote(judgement, dimensions.location),
    sheet.bevel &&
      `Groove width is taken at the bottom. Only the wall toward the end face is beveled; we have no tolerance for its ${sheet.bevel}°.`,
    dimensions.edge_margin && `Edge margin ${dimensions.edge_margin.remark.replace(/^AT/, "IS AT")}.`,
    checks &&
      `${STAND_IN}: missing from our copy of the sheet, so the tightest value of any source is shown. ${checks}.`,
    all.some(({ mark }) => mark.includes("YOURS")) && "YOURS: the designer's own figure, not the sheet's.",
    ...gaps.map(({ label, qualifier }) => `${label}: ${qualifier}.`),
    materialNote(judgement),
    cornerNote(judgement),
    ...warnings.map(({ text }) => text),
    asked && list && `${list} ${assumed}`,
    `Unofficial: verify against ${sheet.citation}. ${sheet.sizes[size].standing_notes.map((note) => `${note}. `).join("")}${sheet.notice}`,
  ];
  return notes.flatMap((note) => (note ? lettered(note.trim()) : []));
}
