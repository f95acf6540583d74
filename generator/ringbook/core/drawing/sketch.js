// A schematic section that shows what each input measures.
import { inputSymbol } from "../design/book.js";
import {
  arrowhead,
  dashed,
  dimensionLine,
  extension,
  hatched,
  label,
  leader,
  outline,
  solid,
  stroke,
  thin,
} from "./pen.js";
import { shape } from "./svg.js";

/** @import { Content } from "./svg.js" */
/** @import { Sheet } from "../design/book.js" */
/** @import { Point } from "./pen.js" */

const [WIDTH, HEIGHT] = [340, 196];
const [LEFT, SHOULDER, FACE, END] = [4, 20, 160, 246];
const [BODY, PART, DEPTH, RING, CORNER] = [44, -66, 20, -42, 13];
const SIZE = 11.5;

/**
 * @param {Sheet} sheet
 * @param {string} name Tells its hatching from that of another sketch on the page.
 */
export function sketchOf(sheet, name) {
  if (sheet.groove === "none") return undefined;
  const inBore = sheet.mounts_on === "bore";
  /** @type {(x: number, intoBody: number) => Point} */
  const at = (x, intoBody) => (inBore ? [x, 82 - intoBody] : [x, 96 + intoBody]);
  const [start, foot, mouth] = sheet.bevel ? [FACE - 4, FACE + 11, FACE + 19] : [FACE - 2, FACE + 16, FACE + 16];
  const body = [
    at(LEFT, -30),
    at(SHOULDER, -30),
    at(SHOULDER, 0),
    at(start, 0),
    at(start, DEPTH),
    at(foot, DEPTH),
    at(mouth, 0),
    at(END, 0),
    at(END, BODY),
  ];
  const part = [
    at(SHOULDER, 0),
    at(FACE - CORNER, 0),
    at(FACE, -CORNER),
    at(FACE, PART),
    at(SHOULDER, PART),
    at(SHOULDER, 0),
  ];
  const tip = sheet.bevel ? [at(FACE, 15), at(FACE + 13, 15), at(FACE + 16, 7)] : [at(FACE, DEPTH), at(mouth, DEPTH)];
  const ring = [at(FACE, RING), ...tip, at(FACE + 16, RING), at(FACE, RING)];

  /** @type {(point: Point, lines: string[], anchor?: "start" | "middle" | "end") => Content} */
  const words = (point, lines, anchor) => label(point, lines, { size: SIZE, anchor });
  /** @param {string} key */
  const letter = (key) => sheet.terms[inputSymbol(sheet, key)]?.shown[0] ?? "";
  /** @type {(keys: string, ...marks: Content[]) => Content} */
  const measure = (keys, ...marks) => shape("g", { "data-measures": keys }, marks);
  /** @type {(keys: string, ...marks: Content[]) => Content} */
  const ifAsked = (keys, ...marks) => keys.split(" ").some((key) => inputSymbol(sheet, key)) && measure(keys, marks);
  /** @type {(from: Point, to: Point, row: number) => Content} */
  const span = (from, to, row) => [
    extension(from, at(from[0], row)),
    extension(to, at(to[0], row)),
    dimensionLine(at(from[0], row), at(to[0], row)),
  ];

  const axis = HEIGHT - 6;
  return shape(
    "svg",
    {
      class: "sketch",
      viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
      role: "img",
      "aria-label": "A section that shows what each input measures",
    },
    hatched(`${name}-body`, [...body, at(LEFT, BODY)]),
    hatched(`${name}-part`, part, -1),
    outline(...body),
    thin(at(LEFT, -30), at(LEFT, BODY), at(END, BODY)),
    shape("g", { class: "ring" }, solid(ring, "inherit"), outline(...ring)),
    words(at(FACE + 22, -32), ["Ring"], "start"),
    dashed("centre", [LEFT, axis], [WIDTH - 4, axis]),
    measure("bearing friction weight", outline(...part), words(at(88, -54), ["Bearing or other part"])),
    measure("preset yield modulus speed", words(at(62, BODY - 15), [inBore ? "Housing" : "Shaft"])),
    measure(
      "diameter size",
      extension(at(END, 0), at(END + 22, 0)),
      leader([END + 22, axis], at(END + 22, 0)),
      words(
        [END + 27, axis - 66],
        [inBore ? "Bore" : "Shaft", `diameter ${sheet.terms[sheet.roles.size].shown[0]}`],
        "start",
      ),
    ),
    ifAsked(
      "load impact",
      stroke(`M${at(96, -33)}H${FACE - 14}`, 3),
      arrowhead(at(96, -33), at(FACE - 2, -33), 1.6),
      words(at(92, -33), [`Thrust ${letter("load")}`], "end"),
    ),
    ifAsked(
      "chamfer radius",
      leader(at(FACE - 30, -13), at(FACE - CORNER / 2, -CORNER / 2)),
      words(at(FACE - 32, -13), [`Corner ${["radius", "chamfer"].map(letter).filter(Boolean).join(", ")}`], "end"),
    ),
    ifAsked(
      "m_min m_max",
      span(at(SHOULDER, PART), at(FACE, PART), PART - 16),
      words(at(90, PART - 16), [`Width ${letter("m_min")}`]),
    ),
    measure(
      "l_min l_max my_L_min my_L_max",
      span(at(SHOULDER, 0), at(mouth, 0), BODY + 20),
      words(at(100, BODY + 20), ["Shoulder to wall L"]),
    ),
    ifAsked(
      "edge",
      span(at(mouth, 0), at(END, BODY), BODY + 20),
      inBore
        ? words(at(END + 6, BODY + 20), [`Groove to end ${letter("edge")}`], "start")
        : words(at(END + 8, BODY + 35), [`Groove to end ${letter("edge")}`], "end"),
    ),
  );
}
