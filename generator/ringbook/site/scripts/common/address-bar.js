// Keeps the page's address in step with what is typed.

// WebKit throws past 100 changes in 30 seconds. A short burst is written at once, and the rest at this pace.
const BURST = 20;
const SPACING_MS = 400;

/** Gives a function that sets the query, soon. The last query that it is given always arrives. */
export function addressWriter() {
  let pending = 0;
  let rested = 0;

  /** @param {string} search */
  function write(search) {
    rested = Math.max(rested, Date.now()) + SPACING_MS;
    try {
      history.replaceState(null, "", Object.assign(new URL(location.href), { search }));
    } catch {
      pending = window.setTimeout(write, BURST * SPACING_MS, search);
    }
  }

  return (/** @type {string} */ search) => {
    clearTimeout(pending);
    // Changing the address is slow, so it always waits until the result is on its way to the screen.
    pending = window.setTimeout(write, Math.max(0, rested - Date.now() - BURST * SPACING_MS), search);
  };
}
