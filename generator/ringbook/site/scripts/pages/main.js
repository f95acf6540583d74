// Starts whichever view of a design this page is.
import { checkPage } from "./check.js";
import { drawingPage } from "./drawing.js";
import { finishedPage } from "./finished.js";
import { selectPage } from "./select.js";

const PAGES = { calculator: checkPage, selector: selectPage, "groove-drawing": drawingPage };

const [id, start] = Object.entries(PAGES).find(([each]) => document.getElementById(each)) ?? [];
const root = id && document.getElementById(id);
// A finished page waits hidden for this script, and must not stay so whatever happens below.
delete document.documentElement.dataset.design;
if (root && start) start(ringbook.book, root);
else finishedPage(ringbook.book, document.querySelector("[data-own-part]")?.getAttribute("data-own-part") ?? "");
