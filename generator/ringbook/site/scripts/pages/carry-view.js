// Adds the view to a link or a search at the moment when it is used.
import { element } from "../common/dom.js";
import { VIEW_KEY, currentView, viewMustTravel, withView } from "../common/view.js";

/** @param {Event} event */
function addToLink({ target }) {
  const link = target instanceof Element && target.closest("a[href]");
  if (link instanceof HTMLAnchorElement && withView(link.href) !== link.href) link.href = withView(link.href);
}

/** @param {Event} event */
function addToSearch({ target }) {
  if (!(target instanceof HTMLFormElement) || target.getAttribute("role") !== "search") return;
  target.querySelector(`[name=${VIEW_KEY}]`)?.remove();
  target.append(element("input", { type: "hidden", name: VIEW_KEY, value: currentView() }));
}

if (viewMustTravel()) {
  for (const type of ["click", "auxclick", "contextmenu"]) document.addEventListener(type, addToLink, true);
  document.addEventListener("submit", addToSearch, true);
}
