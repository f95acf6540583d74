// The design of this page: read from the address, kept in step with the unit switch, and written back.
import { addressWriter } from "../common/address-bar.js";
import { readDesign, writeDesign } from "../../../core/design/address.js";
import { carrier } from "../views/links.js";

/** @import { Book, System } from "../../../core/design/book.js" */
/** @import { Design } from "../../../core/design/design.js" */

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
  const writeAddress = addressWriter();

  /** @param {(design: Design) => Design} change */
  function edit(change) {
    design = change(design);
    render(design);
    carry(design);
    if (writesAddress) writeAddress(writeDesign(design));
  }

  function start() {
    document.addEventListener("ringbook:units", () => edit((each) => ({ ...each, units: shownUnits() })));
    ringbook.showUnits(design.units);
  }

  return { edit, start };
}
