// The design of this page: read from the address, kept in step with the unit switch, and written back.
import { readDesign, writeDesign } from "../design/address.js";
import { carrier } from "../views/links.js";

/** @import { Book, System } from "../design/book.js" */
/** @import { Design } from "../design/design.js" */

const RETRY_MS = 1000;

/** @returns {System} */
const shownUnits = () => (document.documentElement.dataset.units === "si" ? "si" : "ip");

/**
 * @param {Book} book
 * @param {(design: Design) => Design} complete Adds what the page itself says of the design.
 * @param {(design: Design) => void} render
 */
export function openSession(book, complete, render, { writesAddress = true } = {}) {
  let design = complete(readDesign(book, location.search, shownUnits()));
  const carry = carrier(book);
  let pending = 0;

  function writeAddress() {
    const url = Object.assign(new URL(location.href), { search: writeDesign(design) });
    try {
      history.replaceState(null, "", url);
    } catch {
      // Safari refuses an address that changes too often.
      pending = window.setTimeout(writeAddress, RETRY_MS);
    }
  }

  /** @param {(design: Design) => Design} change */
  function edit(change) {
    design = change(design);
    render(design);
    carry(design);
    // Changing the address is slow, so it waits until the result is on its way to the screen.
    clearTimeout(pending);
    if (writesAddress) pending = window.setTimeout(writeAddress);
  }

  function start() {
    document.addEventListener("ringbook:units", () => edit((each) => ({ ...each, units: shownUnits() })));
    ringbook.showUnits(design.units);
  }

  return { edit, start };
}
