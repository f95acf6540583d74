// L, the distance from the shoulder to the groove's loaded wall.
import { stepSymbol } from "../design/book.js";
import { OWN_LOCATION, takesOwnLocation } from "../design/inputs.js";

/** @import { Concern } from "./concerns.js" */
/** @import { Setting } from "./setting.js" */

/**
 * @typedef {object} Location
 * @property {"yours" | "window" | "stack" | "none"} basis The user's limits, the sheet's window, room for a bearing and the ring, or nothing.
 * @property {number} [low]
 * @property {number} [high]
 */

/**
 * @param {Setting} setting
 * @returns {Location}
 */
export function locationOf(setting) {
  const { sheet, readings, evaluation } = setting;
  if (sheet.groove === "none") return { basis: "none" };
  if (takesOwnLocation(sheet)) {
    const [low, high] = OWN_LOCATION.map(({ key }) => readings.byKey[key].value);
    const stack = stackOf(setting);
    if (low || high) return { basis: "yours", low: low ?? stack, high };
    return stack ? { basis: "stack", low: stack } : { basis: "none" };
  }
  const [low, high] = ["l_min", "l_max"].map((key) => readings.byKey[key]?.value);
  if (low && high) return { basis: "yours", low, high };
  const least = evaluation.resultOf(stepSymbol(sheet, "location_min"), "up").value;
  const greatest = evaluation.resultOf(stepSymbol(sheet, "location_max"), "down").value;
  return least && greatest ? { basis: "window", low: least, high: greatest } : { basis: "none" };
}

/**
 * The widest bearing and the thickest ring side by side: the least L at which the ring goes in. Ours, not a sheet's.
 * @param {Setting} setting
 */
function stackOf({ book, sheet, readings: { bearing }, evaluation: { figures } }) {
  const { value, tolerance } = figures[sheet.roles.thickness] ?? {};
  if (!bearing || !value || !tolerance?.band || sheet.bevel || !sheet.flat) return undefined;
  return bearing.width * book.units.in.spellings.mm + value + tolerance.band.plus;
}

/**
 * Faults in the user's own L, on a sheet that has no clause to find them.
 * @param {Setting} setting
 * @returns {Concern[]}
 */
export function ownLocationConcerns(setting) {
  const { sheet, readings, numbers } = setting;
  if (!takesOwnLocation(sheet)) return [];
  const [low, high] = OWN_LOCATION.map(({ key }) => readings.byKey[key]);
  const concern = { name: "location", title: "Groove location" };
  if (low.value && high.value && low.value >= high.value) {
    return [{ ...concern, status: "unknown", key: low.input.key, text: "The least L must be below the greatest." }];
  }
  const { value, input } = low.value ? low : high;
  const stack = stackOf(setting);
  if (!value || !stack || value >= stack - 1e-9) return [];
  const text = `The ring may not go in beside the bearing: L must be at least ${numbers.result(stack, "in", "up")}.`;
  return [{ ...concern, status: "fail", key: input.key, text }];
}
