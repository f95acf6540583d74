// Starts whichever view of a design this page is.
import { checkPage } from "./check.js";
import { drawingPage } from "./drawing.js";
import { finishedPage } from "./design-on-static-page.js";
import { selectPage } from "./select.js";

const PAGES = { calculator: checkPage, selector: selectPage, "groove-drawing": drawingPage };

const [id, start] = Object.entries(PAGES).find(([page]) => document.getElementById(page)) ?? [];
const root = id && document.getElementById(id);
// A finished page waits hidden for this script, and must not stay so whatever happens below.
delete document.documentElement.dataset.design;
if (root && start) start(ringbook.catalog, root);
else finishedPage(ringbook.catalog, document.querySelector("[data-own-part]")?.getAttribute("data-own-part") ?? "");
