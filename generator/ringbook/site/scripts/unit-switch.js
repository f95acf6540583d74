// Inch-pound or SI. Styles show the matching figures; calculators listen for "ringbook:units".
(() => {
  const state = document.documentElement.dataset;
  const buttons = document.querySelectorAll("[data-set-units]");

  ringbook.showUnits = (units) => {
    state.units = units;
    for (const button of buttons) button.setAttribute("aria-pressed", button.dataset.setUnits === units);
    document.dispatchEvent(new Event("ringbook:units"));
  };

  for (const button of buttons) {
    button.addEventListener("click", () => {
      ringbook.showUnits(button.dataset.setUnits);
      try {
        localStorage.setItem("ringbook.units", state.units);
      } catch {
        // Storage is blocked, so the choice lasts for this page only.
      }
    });
  }
  ringbook.showUnits(state.units);
})();
