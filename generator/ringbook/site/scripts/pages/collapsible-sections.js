// The buttons that open a part page's collapsible sections. Styles collapse them, and open the section of an anchor.
import { element } from "../common/dom.js";

/**
 * @param {Element} section
 * @param {boolean} isOpen
 */
function show(section, isOpen) {
  section.setAttribute("data-folds", isOpen ? "open" : "shut");
  section.querySelector(".section-toggle")?.setAttribute("aria-expanded", String(isOpen));
}

function openTarget() {
  const target = document.getElementById(location.hash.slice(1));
  const section = target?.closest("[data-folds]");
  if (!section) return;
  const wasShut = section.getAttribute("data-folds") === "shut";
  show(section, true);
  if (wasShut) target?.scrollIntoView();
}

for (const heading of document.querySelectorAll("[data-folds] > h2")) {
  const section = /** @type {Element} */ (heading.parentElement);
  const attributes = {
    type: "button",
    class: "section-toggle",
    "aria-labelledby": heading.id,
    "aria-expanded": "false",
  };
  const button = heading.appendChild(element("button", attributes));
  button.addEventListener("click", () => show(section, section.getAttribute("data-folds") !== "open"));
}
window.addEventListener("hashchange", openTarget);
openTarget();
