// Runs in the head of every page, so that nothing moves when the reader's units and colours apply.
import { VIEW_KEY } from "../common/view.js";

const UNITS_KEY = "ringbook.units";
const { dataset } = document.documentElement;
const address = new URL(location.href);
const [units, scheme] = address.searchParams.get(VIEW_KEY)?.split(".") ?? [];
const isCarried = ["ip", "si"].includes(units) && ["default", "slate"].includes(scheme);

dataset.units = isCarried ? units : "ip";
if (isCarried) {
  address.searchParams.delete(VIEW_KEY);
  history.replaceState(null, "", address);
  const index = Number(scheme === "slate");
  const media = `(prefers-color-scheme: ${index ? "dark" : "light"})`;
  __md_set("__palette", { index, color: { media, scheme, primary: "custom", accent: "custom" } });
}
try {
  if (isCarried) localStorage.setItem(UNITS_KEY, units);
  else if (localStorage.getItem(UNITS_KEY) === "si") dataset.units = "si";
} catch {
  // Storage is blocked, so there is nothing to remember.
}

const holdsDesign = /[?&](?!fp=|rev=)[^&]/.test(location.search);
if (holdsDesign && document.currentScript?.hasAttribute("data-takes-design")) dataset.design = "pending";
