// A finished page loads the design's scripts only if its address holds more than a fingerprint. Until then its links wait, hidden.
import { element } from "../common/dom.js";

const { dataset } = document.documentElement;

if (dataset.design) {
  const script = element("script", { src: `${ringbook.root}assets/design.js` });
  script.addEventListener("error", () => {
    delete dataset.design;
    const text =
      "Your design could not be loaded. This page shows default values, and its links leave your design behind.";
    document.querySelector("h1")?.after(element("p", { class: "banner fail" }, text));
  });
  document.body.append(script);
}
