// A design's groove callout. With no inputs it is, line for line, that of design/callout.py.
import { angleOf, datumOf, dimensionsOf, whyNoGroove } from "./dimensions.js";
import { conditionsInBrief } from "./sentences.js";

/** @import { Judgement } from "../judgement/judge.js" */
/** @import { Dimension } from "./dimensions.js" */

/** What a callout or drawing says of a design that does not pass. */
export const WARNINGS = {
  fail: "DESIGN FAILS ITS CHECK. DO NOT CUT",
  unknown: "DESIGN NOT VERIFIED: CANNOT TELL",
  pass: "",
};

/**
 * @param {Dimension | undefined} dimension
 * @param {string} sign
 */
function line(dimension, sign = "") {
  if (!dimension) return "";
  const { label, amounts, qualifier, mark, remark } = dimension;
  const opening = amounts.length ? `${label} ${sign}${amounts.join("-")}` : `${label}:`;
  return [opening, qualifier, mark, remark && `(${remark})`].filter(Boolean).join(" ");
}

/**
 * The one line on what to check for the stand-ins, or nothing.
 * @param {Judgement} judgement
 * @param {Record<string, Dimension | undefined>} dimensions
 */
export function checkLine({ sheet }, dimensions) {
  const checks = Object.values(dimensions).flatMap((dimension) => dimension?.checks ?? []);
  return checks.length ? `CHECK IN ${sheet.name}: ${checks.join("; ")}`.toUpperCase() : "";
}

/** @param {Judgement} judgement */
export function calloutOf(judgement) {
  const { design, sheet, part, size, status, asked, conditions } = judgement;
  const refusal = whyNoGroove(judgement);
  if (refusal) return refusal;
  const dimensions = dimensionsOf(judgement);
  const { digits, aside } = datumOf(judgement);
  const units = [design.units === "si" ? "MM" : "INCH", aside].filter(Boolean).join("; ");
  const lines = [
    `${sheet.callout_opening} ${design.part}, Ø${digits} ${sheet.mounts_on.toUpperCase()} (${units})`,
    asked ? WARNINGS[status] : "",
    conditions.length > 0 && `DESIGN PASSES${conditionsInBrief(judgement).toUpperCase()}`,
    ...["size", "groove_diameter"].map((role) => line(dimensions[role], "Ø")),
    ...["groove_width", "runout", "groove_radius"].map((role) => line(dimensions[role])),
    sheet.bevel && `OUTER WALL BEVELED ${angleOf(judgement).text}, WIDTH AT BOTTOM`,
    ...["edge_margin", "location", "gauge_location", "washer", "end_play"].map((name) => line(dimensions[name])),
    checkLine(judgement, dimensions),
    ...sheet.sizes[size].standing_notes,
    `UNOFFICIAL. VERIFY AGAINST ${sheet.citation}. FINGERPRINT ${part.fingerprint}`,
  ];
  return lines.filter(Boolean).join("\n");
}
