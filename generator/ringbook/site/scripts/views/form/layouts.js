// Which rows each page's form has, and how they are grouped.
import { unique } from "../../../../core/common/collections.js";
import { inputsOfCheck } from "../../../../core/design/book.js";
import { OWN_LOCATION } from "../../../../core/design/inputs.js";

/** @import { Clause, Input, Sheet } from "../../../../core/design/book.js" */
/** @import { Design } from "../../../../core/design/design.js" */
/** @import { Group } from "./form.js" */

const MAIN = ["bearing", "diameter", "load", "yield", "chamfer", "radius", "speed", "friction"];

/**
 * The yield strength brings the choice of material with it.
 * @param {string[]} keys
 */
const withMaterialRow = (keys) => keys.flatMap((key) => (key === "yield" ? ["preset", key] : key));

/**
 * @param {Input[]} inputs
 * @returns {Group[]}
 */
export function selectorLayout(inputs) {
  const keys = MAIN.filter((key) => inputs.some((input) => input.key === key));
  return [{ title: "", rows: ["mount", ...withMaterialRow(keys), "tolerances", "service"] }];
}

/**
 * @param {Sheet} sheet
 * @param {Clause} clause
 */
function keysOfClause(sheet, { steps, checks }) {
  const used = [
    ...steps.flatMap((symbol) => sheet.terms[symbol].needs.inputs),
    ...checks.flatMap((check) => [...inputsOfCheck(sheet, check), ...check.when, ...check.void_with]),
  ];
  return Object.keys(sheet.inputs)
    .filter((symbol) => used.includes(symbol))
    .map((symbol) => sheet.inputs[symbol].key);
}

/**
 * @param {Design} design
 * @param {Sheet | undefined} sheet
 * @param {Input[]} own
 * @param {string} onlyClause
 * @returns {Group[]}
 */
export function checkLayout(design, sheet, own, onlyClause) {
  if (!sheet) return [{ title: "", rows: ["part"] }];
  const sizes = Object.keys(sheet.parts[design.part].sizes);
  const choosesSize = sizes.length > 1 || (design.size && Number(design.size) !== Number(sizes[0]));
  const clauses = Object.entries(sheet.clauses)
    .filter(([name]) => !onlyClause || name === onlyClause)
    .map(([, clause]) => clause);
  const used = unique(clauses.flatMap((clause) => keysOfClause(sheet, clause)));
  const main = onlyClause ? used : MAIN.filter((key) => used.includes(key));
  const factors = Object.values(sheet.inputs)
    .filter((input) => input.default)
    .map(({ key }) => key);
  const ownKeys = own.filter((input) => !OWN_LOCATION.includes(input)).map(({ key }) => key);
  const mountRow = design.mount && design.mount !== sheet.mounts_on ? ["mount"] : [];
  const groups = [
    {
      title: "",
      rows: [
        "part",
        ...(choosesSize ? ["size"] : []),
        ...mountRow,
        "bearing",
        "diameter",
        ...withMaterialRow(main),
        "tolerances",
        "service",
      ],
    },
    ...clauses.map((clause) => ({
      title: clause.title,
      rows: keysOfClause(sheet, clause).filter((key) => !factors.includes(key)),
    })),
    { title: "Safety factors", rows: factors.filter((key) => used.includes(key)) },
    { title: "Your own figures, for this size only", rows: ownKeys, open: true },
    {
      title: "For the drawing",
      rows: ["title", ...own.filter((input) => OWN_LOCATION.includes(input)).map(({ key }) => key)],
      open: true,
    },
  ];
  // An input that several clauses use is shown with the first.
  const placed = new Set();
  return groups.map((group) => ({ ...group, rows: group.rows.filter((key) => !placed.has(key) && placed.add(key)) }));
}
