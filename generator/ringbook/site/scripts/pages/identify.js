// identify.html: the form, kept in step with the address and the unit switch.
import { addressWriter } from "../common/address-bar.js";
import { element, find, patch } from "../common/dom.js";
import { numbersIn } from "../../../core/design/numbers.js";
import { FIELDS, MOUNTS, measure, readEntries, stated, writeEntries } from "../../../core/identify/entries.js";
import { identify } from "../../../core/identify/rings.js";
import { NAMES, allowances, card, countInWords, finding } from "../views/identify.js";
import { showVerdictBar } from "../views/verdict-bar.js";

/** @import { System } from "../../../core/design/catalog.js" */

const known = ringbook.identifying;
const entries = readEntries(known, location.search);
const writeAddress = addressWriter();
/** @type {Record<string, string>} */
const MOUNT_LABELS = { "": "Not known", bore: "In a bore", shaft: "On a shaft" };

/** @returns {System} */
const shownUnits = () => (document.documentElement.dataset.units === "si" ? "si" : "ip");

/** @param {(typeof FIELDS)[number]} field */
function fieldOf({ key, role }) {
  const id = `input-${key}`;
  const box = element("input", { id, name: key, autocomplete: "off", "aria-describedby": `${id}-message` });
  box.value = entries.typed[key];
  box.addEventListener("input", () => {
    entries.typed[key] = stated(known, box.value, shownUnits());
    edited();
  });
  const unit = element(
    "span",
    { class: "quiet" },
    element("span", { class: "ip" }, ", in"),
    element("span", { class: "si" }, ", mm"),
  );
  const message = element("p", { class: "message", id: `${id}-message` });
  return element("div", { class: "field" }, element("label", { for: id }, NAMES[role], unit), box, message);
}

/** @param {string} mount */
function choiceOf(mount) {
  const button = element("input", { type: "radio", name: "mount", value: mount });
  button.checked = mount === entries.mount;
  button.addEventListener("change", () => {
    entries.mount = mount;
    edited();
  });
  return element("label", { class: "choice" }, button, ` ${MOUNT_LABELS[mount]}`);
}

/** The same values in the other unit, if something fits them: the likeliest typo of all. */
function inOtherUnit() {
  const isInches = Object.values(entries.typed).every((text) => !text || text.endsWith(" in"));
  const [current, other] = isInches ? [/ in$/, " mm"] : [/ mm$/, " in"];
  const typed = Object.fromEntries(
    Object.entries(entries.typed).map(([key, text]) => [key, text.replace(current, other)]),
  );
  const { fitting } = identify(known.rings, measure(known, { ...entries, typed }).measured, entries.mount);
  const link = element(
    "a",
    { href: `?${writeEntries({ ...entries, typed })}` },
    `Read them as${isInches ? " mm" : " inches"}`,
  );
  return fitting.length > 0 && element("p", {}, "The same values fit a ring in the other unit. ", link);
}

function render() {
  const numbers = numbersIn(known, shownUnits());
  const { measured, errors } = measure(known, entries);
  for (const { key, role, hint } of FIELDS) {
    const both = /** @type {System[]} */ (["ip", "si"]).map((system) =>
      numbersIn(known, system).plain(measured[role], "in"),
    );
    const message = find(`#input-${key}-message`);
    message.textContent = errors[key] ?? (role in measured ? `= ${both.join(" = ")}` : hint);
    message.dataset.level = key in errors ? "error" : "";
    find(`#input-${key}`).setAttribute("aria-invalid", String(key in errors));
  }
  const hasErrors = Object.keys(errors).length > 0;
  const isAsked = !hasErrors && Object.keys(measured).length > 0;
  const found = identify(known.rings, isAsked ? measured : {}, entries.mount);
  const prompt = hasErrors ? "Correct the marked measurement to see the rings." : "Enter a measurement.";
  patch(find("#finding"), [
    entries.others.length > 0 &&
      element("p", { class: "banner unknown" }, `Not used here: ${entries.others.join(", ")}.`),
    isAsked ? finding(found, measured, numbers) : element("p", { class: "banner" }, prompt),
    isAsked && !found.fitting.length && inOtherUnit(),
  ]);
  patch(
    find("#results"),
    found.fitting.map((candidate) => card(candidate, numbers)),
  );
  find("#allowances").textContent = allowances(numbers);
  showVerdictBar(isAsked ? `${countInWords(found.fitting.length, measured)}: see why` : "");
}

function edited() {
  render();
  writeAddress(writeEntries(entries));
}

const choices = element("fieldset", {}, element("legend", {}, "The ring goes"), ["", ...MOUNTS].map(choiceOf));
find("#fields").append(choices, ...FIELDS.map(fieldOf));
find("#measurements").addEventListener("submit", (event) => event.preventDefault());
document.addEventListener("ringbook:units", render);
ringbook.showUnits(/[?&]units=(si|mm)\b/.test(location.search) ? "si" : shownUnits());
