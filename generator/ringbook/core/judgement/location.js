// L, the distance from the shoulder to the groove's loaded wall.
import { stepSymbol } from "../design/book.js";
import { OWN_PLACE } from "../design/design.js";
import { takesOwnLocation } from "../design/inputs.js";
import { greatestOf } from "./evaluation.js";

/** @import { Concern } from "./concerns.js" */
/** @import { Setting } from "./setting.js" */

/**
 * @typedef {object} Location
 * @property {"yours" | "window" | "stack" | "none"} basis The user's limits, the sheet's window, room for the retained parts and the ring, or nothing.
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
    const [low, high] = [OWN_PLACE.least, OWN_PLACE.greatest].map((key) => readings.byKey[key].value);
    const stack = stackOf(setting);
    if (low || high) return { basis: "yours", low, high };
    return stack ? { basis: "stack", low: stack } : { basis: "none" };
  }
  const [low, high] = ["l_min", "l_max"].map((key) => readings.byKey[key]?.value);
  if (low && high) return { basis: "yours", low, high };
  const least = evaluation.resultOf(stepSymbol(sheet, "location_min"), "up").value;
  const greatest = evaluation.resultOf(stepSymbol(sheet, "location_max"), "down").value;
  return least && greatest ? { basis: "window", low: least, high: greatest } : { basis: "none" };
}

/**
 * The retained parts and the ring side by side, at their widest: the least L at which the ring goes in. Not a sheet's rule.
 * @param {Setting} setting
 */
function stackOf({ sheet, readings, evaluation: { figures } }) {
  const width = readings.byKey[OWN_PLACE.width].value;
  const thickness = greatestOf(figures[sheet.roles.thickness]);
  return width && thickness && sheet.flat && !sheet.bevel ? width + thickness : undefined;
}

/**
 * Faults in the user's own L, on a sheet that has no clause to find them.
 * @param {Setting} setting
 * @returns {Concern[]}
 */
export function ownLocationConcerns(setting) {
  const { sheet, readings, evaluation, numbers } = setting;
  if (!takesOwnLocation(sheet)) return [];
  const [low, high, width] = [OWN_PLACE.least, OWN_PLACE.greatest, OWN_PLACE.width].map((key) => readings.byKey[key]);
  const concern = { name: "location", title: "Groove location" };
  if (low.value && high.value && low.value >= high.value) {
    return [{ ...concern, status: "unknown", key: low.input.key, text: "The least L must be below the greatest." }];
  }
  const stack = stackOf(setting);
  if (width.origin === "typed" && width.value && !stack) {
    return [
      {
        ...concern,
        name: "stack",
        status: "unknown",
        key: width.input.key,
        text: "We do not know how much room this ring takes, so the width is not used.",
      },
    ];
  }
  const { value, input } = low.value ? low : high;
  const least = Math.max(stack ?? 0, greatestOf(evaluation.figures[sheet.roles.groove_width]) ?? 0);
  if (!value || value >= least - 1e-9) return [];
  const why =
    least === stack ? "The ring may not go in beside the retained parts" : "The groove would run into the shoulder";
  return [
    {
      ...concern,
      status: "fail",
      key: input.key,
      text: `${why}: L must be at least ${numbers.result(least, "in", "up")}.`,
    },
  ];
}
