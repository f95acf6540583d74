// L and the end play of a ring whose sheet has no clause to locate the groove.
import { OWN_PLACE } from "../design/design.js";
import { hasEndPlay } from "../design/inputs.js";
import { greatestOf } from "../judgement/evaluation.js";
import { NOISE, listed, ourReading, quantity, worked } from "./rule.js";

/** @import { Location } from "../judgement/location.js" */
/** @import { Setting } from "../judgement/setting.js" */
/** @import { Outcome } from "./rule.js" */

const PROPOSED_TOLERANCE = 0.004;

/**
 * The retained parts, any washer and the ring, side by side.
 * @param {Setting} setting
 * @param {"min" | "max"} limit
 * @param {string} key That of the retained width.
 */
function stackOf(setting, limit, key) {
  const { sheet, readings, evaluation, washer } = setting;
  const width = readings.byKey[key]?.value;
  const basic = evaluation.figures[sheet.roles.thickness]?.value;
  // Where the thickness has no known tolerance, its basic value still gives a least L, but no end play.
  const ring = listed(setting, "thickness", limit) ?? (limit === "max" ? listed(setting, "thickness") : undefined);
  if (!width || !basic || !ring || !hasEndPlay(sheet)) return undefined;
  const values = {
    width: quantity("M", limit, width),
    washer: quantity("washer", limit, washer?.[Number(limit === "max")] ?? 0),
    ring,
  };
  return { values, terms: washer ? ["width", "washer", "ring"] : ["width", "ring"] };
}

/**
 * The least L at which the ring goes in.
 * @param {Setting} setting
 */
function leastLocation(setting, key = OWN_PLACE.width) {
  const stack = stackOf(setting, "max", key);
  return stack && worked("Least L", stack.terms.join(" + "), stack.values, "up");
}

/**
 * The user's limits of L, completed from the accepted end play or else with a proposal.
 * @param {Setting} setting
 * @returns {Location}
 */
export function ownLocation(setting) {
  const { readings, numbers } = setting;
  const [typedLow, typedHigh] = [OWN_PLACE.least, OWN_PLACE.greatest].map((key) => readings.byKey[key].value);
  const [least, narrowest] = [leastLocation(setting), stackOf(setting, "min", OWN_PLACE.leastWidth)];
  const play = ourReading(setting, "play")?.value;
  const working = least ? [least] : [];
  const low = typedLow ?? least?.value;
  /** @type {Location} */
  let location = { basis: "none" };
  if (typedLow || typedHigh) location = { basis: "yours", low, high: typedHigh };
  if (play && narrowest && !typedHigh) {
    const values = { ...narrowest.values, play: quantity("play", "", play) };
    const greatest = worked("Greatest L", [...narrowest.terms, "play"].join(" + "), values, "down");
    working.push(greatest);
    location = { basis: "play", low, high: greatest.value };
  } else if (low && location.basis === "none") {
    const stated = numbers.inchesOf(numbers.lengthDigits(low, "up"));
    location = { basis: "proposal", low, high: stated + PROPOSED_TOLERANCE };
  }
  if (!narrowest || !location.high) return { ...location, working };
  const values = { ...narrowest.values, greatest: quantity("L", "max", location.high) };
  const endPlay = worked("Greatest end play", ["greatest", ...narrowest.terms].join(" − "), values, "up");
  const hasRoom = location.high > Math.max(low ?? 0, least?.value ?? 0) + NOISE && endPlay.value > 0;
  return hasRoom ? { ...location, endPlay: endPlay.value, working: [...working, endPlay] } : { ...location, working };
}

/**
 * Faults in the user's own L or retained width.
 * @param {Setting} setting
 * @param {Location} location
 * @returns {Outcome | undefined}
 */
export function roomForRing(setting, location) {
  const { sheet, readings, evaluation, numbers } = setting;
  const [low, high, width] = [OWN_PLACE.least, OWN_PLACE.greatest, OWN_PLACE.width].map((key) => readings.byKey[key]);
  if (!low) return undefined;
  const leastWidth = readings.byKey[OWN_PLACE.leastWidth];
  /** @type {(name: string, key: string, text: string) => Outcome} */
  const unknown = (name, key, text) => ({ name, title: "Groove location", status: "unknown", key, text });
  if (low.value && high.value && low.value >= high.value)
    return unknown("location", low.input.key, "The least L must be below the greatest.");
  if (leastWidth?.value && width.value && leastWidth.value > width.value + NOISE)
    return unknown("location", leastWidth.input.key, "The least width must not be above the greatest.");
  if (width.origin === "typed" && width.value && !leastLocation(setting))
    return unknown("stack", width.input.key, "We do not know how much room this ring takes, so the width is not used.");

  const stack = (leastLocation(setting) ?? leastLocation(setting, OWN_PLACE.leastWidth))?.value;
  const least = Math.max(stack ?? 0, greatestOf(evaluation.figures[sheet.roles.groove_width]) ?? 0);
  const { value, input } = low.value ? low : high;
  const leavesNoTolerance = !low.value && location.low && value && value < location.low + NOISE;
  if (value && (value < least - NOISE || leavesNoTolerance)) {
    const why =
      least === stack ? "The ring may not go in beside the retained parts" : "The groove would run into the shoulder";
    const text = `${why}: L must be at least ${numbers.result(least, "in", "up")}.`;
    return { ...unknown("location", input.key, text), status: "fail" };
  }
  const lacksGreatest = leastWidth?.origin === "typed" && !width.value;
  const text = "Give the greatest width of the retained parts too, so that we can tell whether the ring goes in.";
  return lacksGreatest ? unknown("stack", width.input.key, text) : undefined;
}

/**
 * @param {Setting} setting
 * @param {Location} location
 * @returns {Outcome | undefined}
 */
export function endPlay(setting, { basis, low = 0, high = 0, endPlay: greatest, working = [] }) {
  const { readings, numbers } = setting;
  const play = ourReading(setting, "play");
  if (!play || (!play.value && !working.length)) return undefined;
  const outcome = { name: "end-play", title: "End play", key: "play", working, isAsked: true };
  const amount = numbers.length(greatest ?? 0, "up");
  const lacking = [OWN_PLACE.leastWidth, OWN_PLACE.width].find((key) => !readings.byKey[key].value);
  if (!play.value) {
    const proposal =
      basis === "proposal" ? " L is our proposal: give the end play that you accept, or your own L." : "";
    const text = `${greatest ? `The end play is at most ${amount}.` : "The end play is not known yet."}${proposal}`;
    const isLarge = greatest && greatest > (listed(setting, "thickness")?.value ?? Infinity);
    const warning = `The end play can be ${amount}, which is more than the ring is thick. Check L, or give the end play that you accept.`;
    return { ...outcome, text, ...(isLarge && { warning: { code: "large-end-play", text: warning } }) };
  }
  if (lacking || !stackOf(setting, "min", OWN_PLACE.leastWidth)) {
    const text = lacking
      ? "To check the end play, give a bearing, or the least and greatest width of the retained parts."
      : "We cannot check the end play, because our copy of the sheet lacks the ring's least thickness.";
    return { ...outcome, status: "unknown", key: lacking ?? "play", text };
  }
  const accepted = numbers.plainLength(play.value);
  /** @type {(value: number, text: string) => Outcome} */
  const failed = (value, text) => ({
    ...outcome,
    status: "fail",
    text,
    fix: { input: play.input, bound: "at least", value },
  });
  if (basis === "play" && !greatest) {
    const used = play.value + low - high;
    const cause = readings.byKey[OWN_PLACE.least].value
      ? "Your least L leaves"
      : "The tolerances of the retained parts and the ring leave";
    const text = `${cause} ${numbers.length(used, "up")} of end play, so no L keeps it within ${accepted}.`;
    return failed(used + PROPOSED_TOLERANCE, text);
  }
  if (!greatest) return undefined;
  if (greatest > play.value + NOISE)
    return failed(greatest, `The end play can be ${amount}, and you accept ${accepted}.`);
  return { ...outcome, status: "pass", text: `The end play is at most ${amount}, and you accept ${accepted}.` };
}
