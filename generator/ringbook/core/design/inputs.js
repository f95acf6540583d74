// What can be entered: a sheet's own inputs, those that every design has, and those of our own rules.
import { uniqueBy } from "../common/collections.js";
import { lowerFirst, upperFirst } from "../common/text.js";
import { sheetOf, stepSymbol } from "./book.js";
import { OWN, OWN_PLACE } from "./design.js";

/** @import { Book, Figure, Input, Sheet } from "./book.js" */

/** @type {[number, number]} */
const ANY_LENGTH = [0.00001, 200];

/**
 * @param {string} key
 * @param {string} name
 * @returns {Input}
 */
const textInput = (key, name, note = "") => ({ key, name, note, kind: "text", unit: "", range: [0, 0] });

/** @type {Input[]} */
const GENERAL = [
  textInput("bearing", "Ball bearing, if any", "A number such as 6204 or 6204-2RS fills in its sizes."),
  {
    key: "diameter",
    name: "Diameter",
    unit: "in",
    range: [0.01, 200],
    takesLimits: true,
    note: "As you make it: 1 1/4, 32 mm, 47 H7 or 1.250-1.251.",
  },
  textInput("title", "Title", "It heads the record and the drawing."),
];

/**
 * @param {string} key
 * @param {string} name
 * @param {string} note
 * @param {Partial<Input>} more
 * @returns {Input}
 */
const ourInput = (key, name, note, more = {}) => ({
  key,
  name,
  note,
  unit: "in",
  range: ANY_LENGTH,
  isOurs: true,
  ...more,
});

export const USUAL_WASHER = ".062-.063 in";
/** The role that lists the greatest value of each. */
export const CORNER_ROLES = { radius: "corner_radius", chamfer: "corner_chamfer" };
const OWN_L = "Leave both empty to be given limits for L.";
const SHARP = "Leave empty for a sharp corner.";

/**
 * The inputs of our own rules. A sheet has only those that its roles can answer.
 * @param {Sheet} sheet
 * @returns {Input[]}
 */
function fitInputs(sheet) {
  const { roles, groove, bevel, mounts_on: mount } = sheet;
  const neighbour = mount === "bore" ? "Shaft that passes through the ring" : "Bore around the ring";
  const width = "Width of the retained parts";
  return [
    roles.lug_height && ourInput("clear", neighbour, "Its diameter. The ring's lugs must clear it."),
    groove !== "none" &&
      ourInput(
        "washer",
        "Washer thickness",
        "A ground, square-cornered washer against the ring, such as .062-.063 in.",
        {
          takesLimits: true,
          range: [0.001, 2],
        },
      ),
    hasEndPlay(sheet) && ourInput("play", "End play that you accept", "It checks your L, or gives limits for L."),
    hasEndPlay(sheet) &&
      ourInput(OWN_PLACE.leastWidth, `${width}, least`, "It gives the end play.", { shown: ["M", "min"] }),
    takesOwnLocation(sheet) && [
      ourInput(OWN_PLACE.width, `${width}, greatest`, "It gives the least L at which the ring goes in.", {
        shown: ["M", "max"],
      }),
      ourInput(OWN_PLACE.least, "Shoulder to loaded wall, least", OWN_L, { shown: ["L", "min"] }),
      ourInput(OWN_PLACE.greatest, "Shoulder to loaded wall, greatest", OWN_L, { shown: ["L", "max"] }),
    ],
    bevel &&
      ourInput(
        "angle_tol",
        "Tolerance on the wall angle, ±",
        "No source gives one. Empty leaves it to the title block.",
        {
          unit: "deg",
          range: [0.01, Number(bevel) / 3],
        },
      ),
    roles.corner_radius && ourInput("radius", "Corner radius of your part", SHARP),
    roles.corner_chamfer && ourInput("chamfer", "Chamfer of your part", SHARP),
  ].flatMap((input) => input || []);
}

/** @param {Sheet} sheet */
const locatesGroove = (sheet) => Boolean(stepSymbol(sheet, "location_min") && stepSymbol(sheet, "location_max"));

/** @param {Sheet} sheet */
export const takesOwnLocation = (sheet) => sheet.groove !== "none" && !locatesGroove(sheet);

/**
 * A flat ring does not close up on the retained parts, as a beveled or a bowed one does.
 * @param {Sheet} sheet
 */
export const hasEndPlay = (sheet) => takesOwnLocation(sheet) && sheet.flat && !sheet.bevel;

/**
 * The inputs of these sheets, then the general ones, then those of our own rules.
 * @param {Sheet[]} sheets
 */
export function inputsOf(sheets) {
  const general = GENERAL.map((input) => {
    if (input.key !== "diameter" || !sheets.length) return input;
    const [{ mounts_on: mount, terms, roles }] = sheets;
    return { ...input, name: `${upperFirst(mount)} diameter`, shown: terms[roles.size].shown };
  });
  return uniqueBy(
    [...sheets.flatMap((sheet) => Object.values(sheet.inputs)), ...general, ...sheets.flatMap(fitInputs)],
    ({ key }) => key,
  );
}

/**
 * @param {Book} book
 * @param {Sheet} sheet
 * @param {string} symbol
 * @returns {[figure: Input, tolerance: Input]}
 */
function ownInputsOf(book, sheet, symbol) {
  const { name, unit, shown } = sheet.terms[symbol];
  const common = { unit, shown, range: book.units[unit].plausible };
  const note = "Missing from our copy. What you type is marked as yours.";
  return [
    { ...common, key: OWN + symbol, name, note },
    {
      ...common,
      key: `${OWN}${symbol}_tol`,
      name: `Tolerance on the ${lowerFirst(name)}`,
      kind: "band",
      note: `${note} Such as +.002 -.000.`,
    },
  ];
}

/**
 * An input for each figure or tolerance that is missing at one size.
 * @param {Book} book
 * @param {Sheet} sheet
 * @param {Record<string, Figure>} figures
 * @returns {Input[]}
 */
export function ownInputs(book, sheet, figures) {
  const width = figures[sheet.roles.groove_width]?.value;
  return Object.values(figures).flatMap(({ symbol, value, tolerance }) => {
    const [figure, band] = ownInputsOf(book, sheet, symbol);
    // A slip of the point must not reach a drawing: none of these can be as much as half of what it applies to.
    return [
      ...(value === null ? [atMostHalf(figure, symbol === sheet.roles.runout ? width : null)] : []),
      ...(tolerance && !tolerance.band ? [atMostHalf(band, value)] : []),
    ];
  });
}

/**
 * @param {Input} input
 * @param {number | null} whole
 * @returns {Input}
 */
const atMostHalf = (input, whole) => (whole ? { ...input, range: [0.0001, whole / 2] } : input);

/**
 * All that these sheets could take, at any size.
 * @param {Book} book
 * @param {Sheet[]} sheets
 */
export function everyInput(book, sheets) {
  const own = sheets.flatMap((sheet) =>
    Object.keys(sheet.terms)
      .filter((symbol) => sheet.terms[symbol].figure === symbol)
      .flatMap((symbol) => ownInputsOf(book, sheet, symbol)),
  );
  return [...inputsOf(sheets), ...own];
}

/**
 * Any key's input, by the part's sheet if it has one and else by any sheet. A key that none knows is plain text.
 * @param {Book} book
 * @param {string} key
 * @param {string} part
 */
export function inputFor(book, key, part) {
  const own = sheetOf(book, part);
  const sheets = [...(own ? [own] : []), ...Object.values(book.sheets)];
  const known = key.startsWith(OWN) ? everyInput(book, sheets) : inputsOf(sheets);
  return known.find((input) => input.key === key) ?? textInput(key, `“${key}”`);
}
