// Narrows a sheet's tables to the sizes that begin with, or equal, what is typed.
(() => {
  const form = document.querySelector(".size-filter");
  if (!form) return;
  const { MM_PER_INCH, SIZE, normalise, amountOf, isListedAs } = ringbook.sizes;
  const input = form.querySelector("input");
  const rows = [...document.querySelectorAll("tr[data-sizes]")];
  const listedMm = new Map(rows.filter((row) => "mm" in row.dataset).map((row) => [row.dataset.sizes, Number(row.dataset.mm)]));

  function matching(text, bareInMm) {
    const found = text.match(SIZE);
    const start = text.replace(",", ".").replace(/^0\./, ".");
    const inMm = found?.[5] ? found[5] === "mm" : bareInMm && !found?.[2];
    const begins = (size) => (bareInMm ? (listedMm.get(size) || size * MM_PER_INCH).toFixed(1) : size).startsWith(start);
    const equals = (size) => found && isListedAs(size, listedMm.get(size), amountOf(found), inMm);
    const sizes = [...listedMm.keys()].filter((size) => begins(size) || equals(size));
    // A bare number that is no size in mm may still be one in inches.
    return sizes.length || !bareInMm ? sizes : matching(text, false);
  }

  form.addEventListener("submit", (event) => event.preventDefault());
  document.addEventListener("ringbook:units", () => input.dispatchEvent(new Event("input")));
  input.addEventListener("input", () => {
    const text = normalise(input.value);
    const sizes = matching(text, document.documentElement.dataset.units === "si");
    for (const row of rows) row.hidden = !row.dataset.sizes.split(" ").some((size) => sizes.includes(size));
    form.querySelector("output").value = text ? `${sizes.length} of ${listedMm.size} sizes` : "";
  });
})();
