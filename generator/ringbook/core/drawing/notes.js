// The drawing's words: its verdict, and the notes that a machinist or an assembler acts on.
import { USER_LOCATION } from "../design/design.js";
import { HOT } from "../judgement/findings.js";
import { WARNINGS, checkLine } from "../wording/callout.js";
import { STAND_IN, datumOf, isUnstated } from "../wording/dimensions.js";
import { conditionsInBrief, otherMargins, reasonsOf, thrustWords } from "../wording/sentences.js";

/** @import { Judgement } from "../judgement/judge.js" */
/** @import { Dimension } from "../wording/dimensions.js" */

/** @typedef {Record<string, Dimension | undefined>} Dimensions */

/**
 * In capitals, but for units and fit classes: MPa and h6 are not MPA and H6. No length has more decimals than a shop can measure.
 * @param {string} text
 */
const lettered = (text) =>
  text
    .replace(/\d*\.\d{5,}(?=[ \u00a0]in\b)/gi, (digits) => Number(digits).toFixed(4).replace(/^0/, ""))
    .replace(/\d*\.\d{4,}(?=[ \u00a0]mm\b)/gi, (digits) => Number(digits).toFixed(3))
    .replace(/\u00a0[^\s,.;]+|[^\u00a0]+?(?=\u00a0|$)/g, (piece) =>
      piece.startsWith("\u00a0") ? piece : piece.toUpperCase(),
    );

/**
 * What the top of the drawing says.
 * @param {Judgement} judgement
 */
export function stampOf(judgement) {
  const { status, asked, readings, conditions, numbers } = judgement;
  const { amount, basis } = thrustWords(judgement);
  const load = readings.byKey.load?.value;
  const thrust = [
    load ? `Design thrust ${numbers.result(load, "lbf", "up")}.` : "No load is given.",
    amount && `Allowable ${amount}: ${basis}.`,
    ...otherMargins(judgement),
    ...conditions.map(({ text }) => text),
  ];
  if (!asked) return { headline: "DESIGN NOT CHECKED", detail: lettered(thrust.join(" ")) };
  return {
    headline: WARNINGS[status] || `DESIGN PASSES ITS CHECK${conditionsInBrief(judgement).toUpperCase()}`,
    detail: lettered((status === "pass" ? thrust : reasonsOf(judgement).map(({ text }) => text)).join(" ")),
  };
}

/**
 * @param {Judgement} judgement
 * @param {Dimensions} dimensions
 */
function locationNote({ sheet }, { location, gauge_location: gauge }) {
  if (!location?.amounts.length) return "L is not set. Do not cut the groove.";
  if (!sheet.bevel) return "Measure L from the shoulder to the groove wall nearer the end face.";
  const edge = `L runs from the shoulder to where the beveled wall meets the ${sheet.mounts_on}, before deburring.`;
  return gauge
    ? `${edge} For inspection, use gauge L: from the shoulder to the beveled wall at the gauge diameter.`
    : edge;
}

/** @param {Judgement} judgement */
function wallNote({ sheet, readings }) {
  const tolerance = readings.byKey.angle_tol?.value
    ? ""
    : ` Angle tolerance: per title block, to be filled in by the designer.`;
  return sheet.bevel && `Measure the groove width at the bottom. Bevel only the wall nearer the end face.${tolerance}`;
}

/** @param {Judgement} judgement */
function materialNote({ readings: { byKey, material }, design, numbers }) {
  const { value, origin } = byKey.yield ?? {};
  if (!value) return "";
  const name = origin === "material" ? `${material?.name}, ` : "";
  const when = origin === "typed" && design.service.includes(HOT) ? " at service temperature" : "";
  return `Material: ${name}yield strength ${numbers.result(value, "psi", "up")} min${when}.`;
}

/**
 * @param {Judgement} judgement
 * @param {Dimensions} dimensions
 */
function assemblyNote(
  { sheet, readings: { byKey, bearing }, status, location, conditions, numbers },
  { washer, end_play: play },
) {
  const widths = [byKey.m_min ?? byKey[USER_LOCATION.leastWidth], byKey.m_max ?? byKey[USER_LOCATION.width]];
  const isBearing = widths.every((reading) => reading?.origin === "bearing");
  const [least, greatest] = widths.map((reading) => reading?.value);
  const range = least ? `${numbers.lengthDigits(least, "down")}-` : "up to ";
  const corners = ["radius", "chamfer"].flatMap((key) => {
    const value = !washer && byKey[key]?.value;
    return value ? `${key} ${numbers.nearestDigits(value)} max` : [];
  });
  const sentences = [
    greatest &&
      `${isBearing ? `Bearing ${bearing?.designations[0]}` : "Retained parts"}, ${range}${numbers.lengthDigits(greatest, "up")} wide.`,
    corners.length && `Corner against the ring: ${corners.join(", ")}.`,
    washer && `Put a ground, square-cornered washer ${washer.amounts.join("-")} thick against the ring.`,
    conditions.some(({ code }) => code === "fit-ring-first") && "Install the ring before the shaft goes into the bore.",
    play && `End play ${play.amounts[0]} max.`,
    sheet.bevel && status === "pass" && greatest && location.high && "End play: none. The ring takes it up.",
  ].filter(Boolean);
  return sentences.length ? `Assembly: ${sentences.join(" ")}` : "";
}

/**
 * @param {Judgement} judgement
 * @param {Dimensions} dimensions
 */
export function notesOf(judgement, dimensions) {
  const { design, sheet, size, part } = judgement;
  const { digits, aside } = datumOf(judgement);
  const all = Object.values(dimensions).flatMap((dimension) => dimension ?? []);
  const gaps = all.filter((dimension) => dimension !== dimensions.location && isUnstated(dimension));
  const checks = checkLine(judgement, dimensions);
  const notes = [
    `Dimensions in ${design.units === "si" ? "mm" : "inches"}. Interpret per ASME Y14.5.`,
    materialNote(judgement),
    `Groove for retaining ring ${design.part}, ${part.made_of}. ${sheet.groove_statement}`,
    `Datum A is the Ø${digits} ${sheet.mounts_on}${aside && ` (${aside})`}.`.replace(/ (?=[a-z]{1,2}\d)/, "\u00a0"),
    locationNote(judgement, dimensions),
    wallNote(judgement),
    "Remove burrs. Do not round or chamfer the edge of the groove wall nearer the end face.",
    assemblyNote(judgement, dimensions),
    checks &&
      `${STAND_IN}: this value is missing from our copy of the specification, so the tightest value from other sources is shown. Cut to the value shown. ${checks}.`,
    all.some(({ mark }) => mark.includes("USER-SUPPLIED")) &&
      `USER-SUPPLIED: set by the designer, not by ${sheet.name}.`,
    ...gaps.map(({ label, qualifier }) => `${label}: ${qualifier}.`),
    `Unofficial: verify against ${sheet.citation}. ${sheet.sizes[size].standing_notes.map((note) => `${note}. `).join("")}${sheet.notice}`,
  ];
  return notes.flatMap((note) => (note ? lettered(note.trim()) : []));
}
