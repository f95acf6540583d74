// Keeps the reader's choice of units and colours for the other files of a bundle.
import { choose, chosen } from "../common/preferences.js";

const both = () => `${chosen("units")} ${chosen("scheme")}`;
let whenLeft = "";

document.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLElement && target.dataset.setUnits) choose("units", target.dataset.setUnits);
});
document.addEventListener("change", ({ target }) => {
  if (target instanceof HTMLElement && target.dataset.mdColorScheme) choose("scheme", target.dataset.mdColorScheme);
});

// Going back may bring a page as it was left, from before the latest choice.
window.addEventListener("pagehide", () => (whenLeft = both()));
window.addEventListener("pageshow", ({ persisted }) => persisted && whenLeft !== both() && location.reload());
