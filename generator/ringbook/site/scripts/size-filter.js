// Narrows a sheet's tables to the sizes that begin with, or equal, what is typed.
(() => {
  const form = document.querySelector(".size-filter");
  if (!form) return;
  const { SIZE, normalise, amountOf, isListedAs } = ringbook.sizes;
  const input = form.querySelector("input");
  const rows = [...document.querySelectorAll("tr[data-sizes]")];
  const listedMm = new Map(rows.filter((row) => "mm" in row.dataset).map((row) => [row.dataset.sizes, Number(row.dataset.mm)]));

  function matching(text) {
    const found = text.match(SIZE);
    const start = text.replace(",", ".").replace(/^0\./, ".");
    const equals = (size) => found && isListedAs(size, listedMm.get(size), amountOf(found), found[5] === "mm");
    return [...listedMm.keys()].filter((size) => size.startsWith(start) || equals(size));
  }

  form.addEventListener("submit", (event) => event.preventDefault());
  input.addEventListener("input", () => {
    const text = normalise(input.value);
    const sizes = matching(text);
    for (const row of rows) row.hidden = !row.dataset.sizes.split(" ").some((size) => sizes.includes(size));
    form.querySelector("output").value = text ? `${sizes.length} of ${listedMm.size} sizes` : "";
  });
})();
