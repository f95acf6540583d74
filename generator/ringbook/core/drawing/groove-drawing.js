// The one-page groove drawing: frame, stamp, views, notes, inspection list and title block.
import { shape } from "./svg.js";
import { angleOf, datumOf, dimensionsOf, whyNoGroove } from "../wording/dimensions.js";
import { detailView } from "./detail.js";
import { grooveShapeOf } from "./groove-shape.js";
import { inspectionList } from "./inspection.js";
import { notesOf, stampOf } from "./notes.js";
import { blank, frame, paragraphsIn, text } from "./svg-writer.js";
import { openItemsOf } from "./open-items.js";
import { sectionView } from "./section.js";

/** @import { Judgement } from "../judgement/judge.js" */

// In these proportions the sheet fits both Letter and A4, landscape.
const [WIDTH, HEIGHT, EDGE] = [1100, 790, 4];
const [STAMP_FOOT, TABLES_TOP, NOTES_LEFT, RELEASE_WIDTH] = [62, 586, 760, 216];
const COLOURS = { pass: "#000", fail: "#b00000", unknown: "#8a4b00" };

/**
 * The drawing, or else why there is none.
 * @param {Judgement} judgement
 * @param {Date} date
 * @returns {{ drawing?: import("./svg.js").Shape, refusal?: string }}
 */
export function grooveDrawing(judgement, date) {
  const { design, sheet, status } = judgement;
  const refusal = sheet.groove === "none" ? sheet.groove_statement : whyNoGroove(judgement);
  if (refusal) return { refusal };
  const dimensions = dimensionsOf(judgement);
  const groove = grooveShapeOf(judgement, dimensions);
  if (!groove)
    return { refusal: "The groove's diameter or width is missing from our copy. Change the design to give your own." };
  const { text: angle, limits: angleLimits } = angleOf(judgement);
  const gaugeDiameter = `Ø${judgement.numbers.nearestDigits(dimensions.gauge_location?.basic ?? 0)}`;
  const texts = { bevel: sheet.bevel, angle, angleLimits, gaugeDiameter };
  const [right, foot] = [WIDTH - EDGE, HEIGHT - EDGE];
  const size = {
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
    width: "255mm",
    height: `${((255 * HEIGHT) / WIDTH).toFixed(1)}mm`,
  };
  const drawing = shape(
    "svg",
    { ...size, color: "#000", "font-family": "Arial, Helvetica, sans-serif", "data-verdict": status },
    shape("title", {}, `Groove drawing for ${design.part}`),
    blank(0, 0, WIDTH, HEIGHT),
    shape("g", { "data-view": "section" }, sectionView(groove, dimensions, datumOf(judgement).digits)),
    shape("g", { "data-view": "detail" }, detailView(groove, dimensions, texts)),
    shape(
      "g",
      { "data-view": "notes" },
      frame(NOTES_LEFT, STAMP_FOOT, right - NOTES_LEFT, TABLES_TOP - STAMP_FOOT),
      text([NOTES_LEFT + 8, STAMP_FOOT + 18], "NOTES", { anchor: "start", bold: true }),
      paragraphsIn(
        notesOf(judgement, dimensions),
        { x: NOTES_LEFT + 8, y: STAMP_FOOT + 26, width: right - NOTES_LEFT - 12, height: TABLES_TOP - STAMP_FOOT - 32 },
        { size: 11.5, numbered: true },
      ),
    ),
    shape(
      "g",
      { "data-view": "inspection" },
      inspectionList(dimensions, texts, {
        x: EDGE,
        y: TABLES_TOP,
        width: NOTES_LEFT - EDGE,
        height: foot - TABLES_TOP,
      }),
    ),
    shape("g", { "data-view": "title" }, titleBlock(judgement, date)),
    frame(EDGE, EDGE, right - EDGE, foot - EDGE, 2),
    stamp(judgement),
  );
  return { drawing };
}

/**
 * A failed design says so in a heavy frame, and again across the views, so that no photocopy can miss it.
 * @param {Judgement} judgement
 */
function stamp(judgement) {
  const { status } = judgement;
  const { headline, detail } = stampOf(judgement);
  const isOpen = openItemsOf(judgement).length > 0;
  const right = WIDTH - 14 - (isOpen ? RELEASE_WIDTH : 0);
  return shape(
    "g",
    { "data-view": "stamp", color: COLOURS[status] },
    frame(EDGE, EDGE, WIDTH - 2 * EDGE, STAMP_FOOT - EDGE, status === "pass" ? 1 : 5),
    text([14, 26], headline, { size: 17, anchor: "start", bold: true }),
    paragraphsIn([detail], { x: 14, y: 32, width: right - 20, height: 27 }, { size: 11 }),
    status === "fail" && text([382, 540], "FAILED DESIGN: NOT FOR MANUFACTURE", { size: 24, bold: true }),
    isOpen &&
      shape(
        "g",
        { color: COLOURS.fail },
        frame(right, 15, RELEASE_WIDTH, 36, 2),
        text([right + RELEASE_WIDTH / 2, 40], "NOT FOR RELEASE", { size: 20, bold: true }),
      ),
  );
}

/**
 * @param {Judgement} judgement
 * @param {Date} date
 */
function titleBlock({ design, sheet, part, readings }, date) {
  const { title } = readings.byKey;
  const day = [date.getFullYear(), date.getMonth() + 1, date.getDate()]
    .map((field) => String(field).padStart(2, "0"))
    .join("-");
  /** @type {[height: number, cells: string[][]][]} */
  const rows = [
    [
      56,
      [
        [
          "TITLE",
          (title.input.kind === "text" && title.text) ||
            `RETAINING RING GROOVE, ${sheet.mounts_on === "bore" ? "HOUSING" : "SHAFT"}`,
        ],
      ],
    ],
    [
      36,
      [
        ["RING", design.part],
        ["STANDARD", sheet.citation],
      ],
    ],
    [
      36,
      [
        ["FINGERPRINT", part.fingerprint],
        ["UNITS", design.units === "si" ? "MM" : "INCH"],
        ["SCALE", "NONE"],
        ...(sheet.bevel && !readings.byKey.angle_tol?.value ? [["ANGLES ±", ""]] : []),
      ],
    ],
    [
      36,
      [
        ["DRAWING NO.", ""],
        ["DATE", day],
        ["SHEET", "1 OF 1"],
      ],
    ],
    [
      36,
      [
        ["DRAWN", ""],
        ["CHECKED", ""],
        ["INSPECTED", ""],
      ],
    ],
  ];
  let y = TABLES_TOP;
  return rows.map(([height, cells]) => {
    const [top, width] = [y, (WIDTH - EDGE - NOTES_LEFT) / cells.length];
    y += height;
    return cells.map(([name, value], column) => {
      const x = NOTES_LEFT + column * width;
      return [
        frame(x, top, width, height, 1),
        text([x + 4, top + 10], name, { size: 8, anchor: "start" }),
        value &&
          paragraphsIn(
            [value],
            { x: x + 6, y: top + 15, width: width - 10, height: height - 17 },
            { size: 14, bold: true },
          ),
      ];
    });
  });
}

/** @param {import("../design/design.js").Design} design */
export const drawingFileName = ({ part, units }) => `${part}-groove${units === "si" ? "-mm" : ""}.svg`;
