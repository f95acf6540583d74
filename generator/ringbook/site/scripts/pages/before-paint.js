// Runs in the head of every page, so that nothing moves when the reader's units and colours apply.
import { chosen } from "../common/preferences.js";

const { dataset } = document.documentElement;

dataset.units = "ip";
try {
  if ((chosen("units") || localStorage.getItem("ringbook.units")) === "si") dataset.units = "si";
  const scheme = chosen("scheme");
  if (scheme) {
    const index = Number(scheme === "slate");
    const media = `(prefers-color-scheme: ${index ? "dark" : "light"})`;
    __md_set("__palette", { index, color: { media, scheme, primary: "custom", accent: "custom" } });
  }
} catch {
  // Storage is blocked, so there is nothing to remember.
}

const holdsDesign = /[?&](?!fp=|rev=)[^&]/.test(location.search);
if (holdsDesign && document.currentScript?.hasAttribute("data-takes-design")) dataset.design = "pending";
