// What would make a failed design pass: the fewest changes that keep the load, and then a lower load. Each is judged.
import { uniqueBy } from "../common/collections.js";
import { changesFor, withLowerLoad } from "./design-changes.js";

/** @import { Remedy } from "./design-changes.js" */
/** @import { Judgement } from "./judge.js" */

/** @typedef {{ passing: Remedy[], partial: Remedy[] }} Remedies */

const MOST_CHANGES = 5;
const MOST_OFFERED = 4;

/**
 * `partial` is for a design that cannot pass because part of it has no answer: changes that end its failure.
 * @param {Judgement} judgement
 * @returns {Remedies}
 */
export function remediesFor(judgement, { keepPart = false } = {}) {
  if (judgement.status !== "fail" || judgement.faulty.length) return { passing: [], partial: [] };
  const tried = combinations(judgement, changesFor(judgement, keepPart));
  const lowered = [];
  for (const remedy of tried.filter((remedy) => remedy.judgement.status === "fail")) {
    lowered.push(...withLowerLoad(remedy));
    if (lowered.some(passes)) break;
  }
  const passing = [...fewest(tried.filter(passes)), ...lowered.filter(passes)];
  if (passing.length) return { passing, partial: [] };

  // A check whose formula does not allow for the corner is in doubt already, behind its failure.
  const voided = judgement.clauses
    .flatMap((clause) => clause.checks)
    .filter(({ check }) => check.void_with.some((symbol) => symbol in judgement.evaluation.known));
  const doubts = [...doubtsOf(judgement), ...voided.map(({ check }) => check.name)];
  // A change that only trades the failure for a new doubt is no help.
  const helps = (/** @type {Remedy} */ { judgement: changed }) =>
    changed.status !== "fail" && doubtsOf(changed).every((doubt) => doubts.includes(doubt));
  return { passing, partial: [...fewest(tried.filter(helps)), ...lowered.filter(helps).slice(0, 1)] };
}

/** @param {Remedy} remedy */
const passes = ({ judgement }) => judgement.status === "pass";

/**
 * The design itself, then each with one change, then with two, until some pass. Changes are made in their given order.
 * @param {Judgement} judgement
 * @param {((remedy: Remedy) => Remedy[])[]} changes
 */
function combinations(judgement, changes) {
  /** @type {{ remedy: Remedy, next: number }[]} */
  let latest = [{ remedy: { changes: [], judgement }, next: 0 }];
  const tried = [latest[0].remedy];
  for (let count = 0; count < MOST_CHANGES && !tried.some(passes); count++) {
    latest = latest.flatMap(({ remedy, next }) =>
      changes.flatMap((change, place) =>
        place < next ? [] : change(remedy).map((changed) => ({ remedy: changed, next: place + 1 })),
      ),
    );
    tried.push(...latest.map(({ remedy }) => remedy));
  }
  return tried;
}

/** @param {Remedy[]} remedies */
function fewest(remedies) {
  const least = Math.min(...remedies.map(({ changes }) => changes.length));
  const shortest = remedies.filter(({ changes }) => changes.length === least);
  return uniqueBy(shortest, ({ changes }) => JSON.stringify(changes)).slice(0, MOST_OFFERED);
}

/** @param {Judgement} judgement */
function doubtsOf({ findings, clauses }) {
  const checks = clauses.flatMap((clause) => clause.checks).map(({ check, status }) => ({ name: check.name, status }));
  return [...findings, ...checks].filter(({ status }) => status === "unknown").map(({ name }) => name);
}
