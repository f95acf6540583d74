// What bears on the verdict apart from the sheet's checks: the fit, the service, and every input that nothing answers.
import { entryOf, unique } from "../common/collections.js";
import { lowerFirst } from "../common/text.js";
import { inputSymbol, inputsOfCheck } from "../design/book.js";
import { OWN } from "../design/design.js";
import { inputFor } from "../design/inputs.js";
import { limitsOf } from "../design/readings.js";
import { fits } from "../design/sizes.js";
import { greatestOf } from "./evaluation.js";
import { YOURS } from "./setting.js";

/** @import { ClauseVerdict, Status } from "./checks.js" */
/** @import { Setting } from "./setting.js" */

/**
 * @typedef {object} Concern
 * @property {string} name
 * @property {string} title
 * @property {Status} status
 * @property {string} text
 * @property {string} [key] The input that it is about.
 * @property {boolean} [isOurs] It comes from a rule of ours, not of the sheet.
 */

export const HOT = "hot";

/**
 * A ring for another mount or another diameter.
 * @param {Setting} setting
 * @returns {Concern | undefined}
 */
export function misfitOf({ design, sheet, size, readings, numbers }) {
  const concern = { name: "fit", title: "Fit", status: /** @type {Status} */ ("fail") };
  const mount = sheet.mounts_on;
  if (design.mount && design.mount !== mount) {
    return { ...concern, text: `This ring is for a ${mount}, and the design is for a ${design.mount}.` };
  }
  const { limits, spelling, text } = readings.byKey.diameter;
  const value = limitsOf(readings.byKey.diameter).find((diameter) => !fits(sheet, size, diameter));
  if (!value) return undefined;
  const [low, high] = sheet.sizes[size].fits;
  const range = `${numbers.resultDigits(low, "in", "up")} to ${numbers.result(high, "in", "down")}`;
  return {
    ...concern,
    key: "diameter",
    text: limits
      ? `The limit of ${numbers.plainLength(value)} is outside this size, which serves a ${mount} of ${range}.`
      : `A ${spelling === "mm" ? text : numbers.plain(value, "in")} ${mount} is another size: this one serves ${range}.`,
  };
}

/**
 * The symbol of the yield strength, if the service is hot and the user has not typed a strength for it.
 * @param {Setting} setting
 */
export function coldStrengthOf({ design, sheet, readings }) {
  return design.service.includes(HOT) && readings.byKey.yield?.origin !== "typed" ? inputSymbol(sheet, "yield") : "";
}

/**
 * @param {Setting} setting
 * @returns {Concern[]}
 */
export function serviceConcerns(setting) {
  const { design, sheet, part } = setting;
  /** @type {Concern[]} */
  const concerns = design.service.map((key) => {
    const concern = { name: "service", title: "Service" };
    const condition = sheet.service && entryOf(sheet.service.conditions, key);
    if (!condition)
      return { ...concern, status: "unknown", text: `${sheet.name} says nothing about “${key}” service.` };
    const status = part.material === sheet.service?.material ? "pass" : "fail";
    return { ...concern, status, text: `The sheet calls for ${sheet.service?.material} ${condition}.` };
  });
  if (!coldStrengthOf(setting)) return concerns;
  const text = "This yield strength is for room temperature. Type the one that holds at your service temperature.";
  return [...concerns, { name: "heat", title: "Yield strength when hot", status: "unknown", key: "yield", text }];
}

/**
 * Entries that are no input of this sheet and size. `spent` are own figures where the sheet now has its own.
 * @param {Setting} setting
 */
export function straysOf({ book, design, readings, evaluation }) {
  const keys = Object.keys(design.entries).filter((key) => design.entries[key] && !entryOf(readings.byKey, key));
  const { material } = readings;
  // Published links repeat a material's figures beside its name.
  const repeatsMaterial = (/** @type {string} */ key) =>
    material && parseFloat(design.entries[key]) === entryOf(material.inputs, key);
  const inputs = keys.filter((key) => !repeatsMaterial(key)).map((key) => inputFor(book, key, design.part));
  const isSpent = (/** @type {string} */ key) =>
    key.startsWith(OWN) && entryOf(evaluation.figures, key.slice(OWN.length).replace(/_tol$/, ""));
  return { spent: inputs.filter(({ key }) => isSpent(key)), unanswered: inputs.filter(({ key }) => !isSpent(key)) };
}

/**
 * @param {Setting} setting
 * @param {ClauseVerdict[]} clauses
 * @returns {Concern[]}
 */
export function unansweredConcerns(setting, clauses) {
  const { design, sheet, readings } = setting;
  /** @type {(key: string, title: string, text: string) => Concern} */
  const unknown = (key, title, text) => ({ name: `input-${key}`, key, title, status: "unknown", text });
  /** @type {(key: string, name: string, text: string) => Concern} */
  const noClause = (key, name, text) =>
    unknown(key, name, `${sheet.name} has no clause for the ${lowerFirst(name)} (${text}), so that is not checked.`);

  const concerns = straysOf(setting).unanswered.map(({ key, name }) => noClause(key, name, design.entries[key]));
  if (design.preset && !readings.byKey.yield) concerns.push(noClause("preset", "Groove material", design.preset));
  if (!["", "worst"].includes(design.tolerances)) {
    concerns.push(unknown("tolerances", "Tolerances", `“${design.tolerances}” is neither nominal nor worst case.`));
  }
  for (const { key, name, lacking } of idleInputs(setting, clauses)) {
    const until = lacking.length ? ` until you also give: ${lacking.map(lowerFirst).join("; ")}` : "";
    concerns.push(unknown(key, name, `Nothing uses the ${lowerFirst(name)}${until}.`));
  }
  return concerns;
}

/**
 * Inputs that were typed, but that no check and no result has used.
 * @param {Setting} setting
 * @param {ClauseVerdict[]} clauses
 */
function idleInputs({ sheet, readings, evaluation }, clauses) {
  const checks = clauses.flatMap((clause) => clause.checks.map(({ check }) => check));
  const checked = new Set(
    checks.flatMap((check) => [...inputsOfCheck(sheet, check), ...check.when, ...check.void_with]),
  );
  return Object.entries(sheet.inputs).flatMap(([symbol, { key, name }]) => {
    const isBehindWasher = readings.byKey[key].value && !(symbol in evaluation.known);
    if (readings.byKey[key].origin !== "typed" || checked.has(symbol) || isBehindWasher) return [];
    const users = Object.keys(sheet.steps).filter((step) => sheet.terms[step].needs.inputs.includes(symbol));
    const results = users.map((step) => evaluation.resultOf(step, sheet.steps[step].round));
    if (results.some(({ waiting }) => !waiting.length)) return [];
    const [lacking = []] = results.map(({ waiting }) => waiting).sort((a, b) => a.length - b.length);
    return [{ key, name, lacking: unique(lacking).map((each) => sheet.inputs[each].name) }];
  });
}

/**
 * Typed figures that the formulas would take, but that make no sense.
 * @param {Setting} setting
 * @returns {Concern[]}
 */
export function senseConcerns({ sheet, readings, evaluation: { figures }, numbers }) {
  /** @type {Concern[]} */
  const concerns = Object.values(readings.byKey)
    .filter(({ value = 1, input: { recommended = 0, unit } }) => !unit && recommended >= 1 && value < 1)
    .map(({ input: { key, name } }) => ({
      name: `input-${key}`,
      key,
      title: name,
      status: "unknown",
      text: `A ${lowerFirst(name)} below 1 proves nothing.`,
    }));
  const { value, standing, tolerance } = figures[sheet.roles.groove_width] ?? {};
  const entering = greatestOf(figures[sheet.roles.edge_thickness] ?? figures[sheet.roles.thickness]);
  const isOwn = standing === YOURS || tolerance?.standing === YOURS;
  if (!isOwn || !value || !entering || value - (tolerance?.band?.minus ?? 0) >= entering - 1e-9) return concerns;
  const text = `Your groove may be narrower than the ${numbers.result(entering, "in", "up")} of the ring that must enter it.`;
  const key = `${OWN}${sheet.roles.groove_width}${standing === YOURS ? "" : "_tol"}`;
  return [...concerns, { name: "groove-width", key, title: "Groove width", status: "fail", text }];
}
