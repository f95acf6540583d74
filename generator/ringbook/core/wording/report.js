// A judgement as a short calculation report in plain text.
import { upperFirst } from "../common/text.js";
import { cautionsOf } from "../judgement/evaluation.js";
import { calloutOf } from "./callout.js";
import { plainSpaces, queryOf } from "./result.js";
import {
  WORDS,
  checkSentence,
  diameterText,
  notChecked,
  originText,
  reasonsOf,
  remedyHeading,
  remedyText,
  thrustWords,
  verdictText,
} from "./sentences.js";

/** @import { Status } from "../judgement/checks.js" */
/** @import { Judgement } from "../judgement/judge.js" */
/** @import { Remedies } from "../judgement/remedies.js" */

const STATUS_WIDTH = WORDS.unknown.length + 2;

/** @type {(heading: string, lines: string[]) => string[]} */
const section = (heading, lines) => (lines.length ? ["", heading, ...lines.map((line) => `  ${line}`)] : []);

/** @type {(status: Status, text: string) => string} */
const withStatus = (status, text) => WORDS[status].padEnd(STATUS_WIDTH) + text;

/** @param {Judgement} judgement */
export function thrustSentence(judgement) {
  const { amount, basis } = thrustWords(judgement);
  return plainSpaces(amount ? `Allowable thrust: ${amount}; ${basis}.` : `There is no allowable thrust. ${basis}`);
}

/** @param {Judgement} judgement */
export function uncheckedSentence(judgement) {
  const { list, assumed } = notChecked(judgement);
  return `${list} ${assumed}`.trim();
}

/** @param {Judgement} judgement */
function checkLines(judgement) {
  const { clauses, concerns } = judgement;
  return [
    ...clauses.flatMap(({ clause, checks }) =>
      checks.map((check) => withStatus(check.status, `${clause.clause} ${checkSentence(judgement, check)}`)),
    ),
    ...concerns.map(({ status, title, text }) => withStatus(status, `${title}: ${text}`)),
  ];
}

/** @param {Judgement} judgement */
function inputLines({ design, readings, numbers }) {
  const given = Object.values(readings.byKey).filter(({ text }) => text);
  return [
    ...given.map((reading) => {
      const { input, value, text } = reading;
      const amount = value && !input.kind ? numbers.plain(value, input.unit) : text;
      return `${input.name}: ${amount} (${originText(readings, reading)})`;
    }),
    ...(design.tolerances === "worst" ? ["Tolerances: worst case"] : []),
  ];
}

/**
 * @param {Judgement} judgement
 * @param {Remedies} remedies
 * @param {string} page The address of the page that checks a design.
 */
export function reportOf(judgement, remedies, page) {
  const { design, sheet, part, size, status, allowable, evaluation, warnings } = judgement;
  const cautions = allowable ? cautionsOf(evaluation, [allowable]) : [];
  const uses = cautions.map(({ subject, label }) => `${subject} (${label})`).join(", ");
  const offered = [...remedies.passing, ...remedies.partial];
  const lines = [
    `${design.part} for a ${diameterText(judgement)} ${sheet.mounts_on}, size ${size}. ${upperFirst(part.made_of)}.`,
    "",
    `${WORDS[status].toUpperCase()}. ${verdictText(judgement)}`,
    ...reasonsOf(judgement).map(({ text }) => `  ${text}`),
    thrustSentence(judgement),
    ...(uses ? [`  It uses ${uses}.`] : []),
    ...warnings.map(({ text }) => `Warning: ${text}`),
    ...section(
      remedyHeading(remedies),
      offered.flatMap((remedy) => [remedyText(judgement, remedy), `  ${page}?${queryOf(remedy.judgement)}`]),
    ),
    ...section("Checks (demand against limit, and the margin)", checkLines(judgement)),
    uncheckedSentence(judgement),
    ...section("Inputs", inputLines(judgement)),
    ...section("Callout", calloutOf(judgement).split("\n")),
    "",
    `${sheet.edition}. Unofficial. ${sheet.notice}`.trim(),
    `Link: ${page}?${queryOf({ ...judgement, design: { ...design, fingerprint: part.fingerprint } })}`,
  ];
  return plainSpaces(lines.join("\n").replace(/\n{3,}/g, "\n\n"));
}

/**
 * One line, for a list of parts.
 * @param {Judgement} judgement
 */
export function summaryOf(judgement) {
  const { design, part, size, status } = judgement;
  const { amount } = thrustWords(judgement);
  const [reason] = reasonsOf(judgement);
  const details = [
    `${design.part}, size ${size}, ${part.made_of}.`,
    amount && `Allowable thrust: ${amount}.`,
    reason?.text,
  ];
  return plainSpaces(withStatus(status, details.filter(Boolean).join(" ")));
}
