// L where it can be inspected. At the surface a beveled wall ends on an edge, and deburring removes that edge.
import { quantity, worked } from "./rule.js";
import { depthsOf } from "./seat.js";

/** @import { Location } from "../judgement/location.js" */
/** @import { DesignCase } from "../judgement/design-case.js" */

const DEPTH_SHARE = 0.75;

/**
 * The diameter three quarters down the groove, and the limits of L there.
 * @param {DesignCase} designCase
 * @param {Location} location
 */
export function gaugeOf(designCase, { low, high }) {
  const { catalog, sheet, size, evaluation } = designCase;
  const depth = depthsOf(designCase)?.basic;
  if (!sheet.bevel || !depth || !low || !high || high <= low) return undefined;
  const [least = Number(size), greatest = least] = evaluation.diameters;
  const seat = { shown: sheet.terms[sheet.roles.size].shown, value: (least + greatest) / 2 };
  const slope = {
    ...quantity(`tan ${sheet.bevel}°`, "", catalog.widthAbove({ width: 0, height: 1, bevel: Number(sheet.bevel) })),
    unit: "",
  };
  const values = { seat, depth, slope, low: quantity("L", "min", low), high: quantity("L", "max", high) };
  const shift = `${DEPTH_SHARE} × depth × slope`;
  const gauge = {
    diameter: worked(
      "Gauge diameter",
      `seat ${sheet.mounts_on === "bore" ? "+" : "−"} ${2 * DEPTH_SHARE} × depth`,
      values,
      "down",
    ),
    low: worked("Least L at the gauge diameter", `low − ${shift}`, values, "up"),
    high: worked("Greatest L at the gauge diameter", `high − ${shift}`, values, "down"),
  };
  const text = "Deburring removes the edge that L ends on, so the drawing also gives L three quarters down the groove.";
  /** @type {import("./rule.js").Outcome} */
  const outcome = { name: "gauge", title: "L at the gauge diameter", text, working: Object.values(gauge) };
  return { ...gauge, outcome };
}
