// What the reader should know of a design, though its verdict does not rest on it.
import { lowerFirst } from "../common/text.js";
import { parseAmount } from "../design/amounts.js";
import { bearingEntries } from "../design/bearing.js";
import { HOT, straysOf } from "./concerns.js";

/** @import { Reading } from "../design/readings.js" */
/** @import { Location } from "./location.js" */
/** @import { Setting } from "./setting.js" */

/** @typedef {{ code: string, text: string }} Finding Programs may rely on the code. */

// A window for L that is narrower than this is hard to cut.
const NARROW_WINDOW = 0.001;
// A figure this close to a bearing's is that figure, rounded.
const ROUNDING = 0.0005;

/**
 * @param {Setting} setting
 * @param {Location} location
 * @returns {Finding[]}
 */
export function warningsOf(setting, location) {
  const { design, readings } = setting;
  const isHotStrength = design.service.includes(HOT) && readings.byKey.yield?.origin === "typed";
  const texts = {
    "values-changed": [changedSince(setting)],
    "rounded-size": [roundedSize(setting)],
    "below-recommended": Object.values(readings.byKey).map(belowRecommended),
    "input-not-used": straysOf(setting).spent.map(
      ({ name }) => `Your ${lowerFirst(name)} is not used, because the sheet gives its own.`,
    ),
    "not-the-bearings": bearingOverrides(setting),
    "washer-tolerance":
      setting.washer && setting.washer[0] === setting.washer[1]
        ? ["The washer's thickness is taken as exact. Give its two limits, because its tolerance adds to that of L."]
        : [],
    "narrow-window": [narrowWindow(setting, location)],
    "hot-strength": isHotStrength
      ? [
          "Your yield strength is taken to hold at the service temperature. The ring's strength is not reduced for heat.",
        ]
      : [],
  };
  return Object.entries(texts).flatMap(([code, own]) => own.filter(Boolean).map((text) => ({ code, text })));
}

/** @param {Reading} reading */
export function belowRecommended({ value, input: { name, recommended, recommended_by: adviser } }) {
  if (!value || !recommended || value >= recommended) return "";
  return `${name} of ${value} is below the ${adviser ? `${recommended} that ${adviser} recommends` : `recommended ${recommended}`}.`;
}

/** @param {Setting} setting */
function changedSince({ design: { fingerprint }, part }) {
  if (!fingerprint || fingerprint === part.fingerprint) return "";
  return `This link was made with the figures of fingerprint ${fingerprint}, and these are those of ${part.fingerprint}. The part's page says what has changed.`;
}

/** @param {Setting} setting */
function roundedSize({ design, sheet, size, readings }) {
  const { mm, in_both: exact } = sheet.sizes[size];
  if (design.units !== "si" || readings.byKey.diameter.origin !== "none" || !exact.includes("=")) return "";
  return `The sheet lists this size as ${mm} mm, but it is ${exact}, and is judged so. If your ${sheet.mounts_on} is ${mm} mm, give that diameter.`;
}

/** @param {Setting} setting */
function bearingOverrides({ book, design, sheet, readings: { bearing, byKey } }) {
  return Object.entries(bearing ? bearingEntries(bearing, sheet.mounts_on) : {}).flatMap(([key, text]) => {
    const isSame =
      !byKey[key] ||
      key === "diameter" ||
      !Object.hasOwn(design.entries, key) ||
      Math.abs((byKey[key].value ?? 0) - Number(parseAmount(book, text, "in").value)) <= ROUNDING;
    return isSame ? [] : `The ${lowerFirst(byKey[key].input.name)} is not the bearing's ${text}.`;
  });
}

/**
 * @param {Setting} setting
 * @param {Location} location
 */
function narrowWindow({ numbers }, { basis, low = 0, high = 0 }) {
  const isNarrow = ["window", "play"].includes(basis) && high - low > 1e-9 && high - low < NARROW_WINDOW - 1e-9;
  return isNarrow
    ? `The window for L is only ${numbers.result(high - low, "in", "down")} wide. Make sure that it can be held.`
    : "";
}
