// select.html: every part for a diameter, sorted into those that pass and those that do not.
(() => {
  const root = document.getElementById("selector");
  if (!root) return;
  const { element, design, amounts, verdicts, working, sizes } = ringbook;
  const KEYS = ["load", "yield", "chamfer", "radius", "speed", "friction"];
  const DIAMETER = { key: "diameter", name: "Diameter", unit: "in", range: [0.01, 200], note: "Such as 1.25, 1 1/4 or 32 mm." };
  const LOAD = { key: "load", name: "Thrust load", unit: "lbf", range: design.units.lbf.plausible };
  const HEADINGS = { pass: "Pass", unasked: "Fit this size", unknown: "Cannot tell", fail: "Do not pass" };
  const mount = document.getElementById("mount");
  const bench = new ringbook.Workbench(root, update);

  const sheetsInUse = () => Object.values(design.sheets).filter((sheet) => sheet.mounts_on === mount.value);
  const specFor = (sheet, key) => Object.values(sheet.inputs).find((spec) => spec.key === key);

  function buildFields() {
    const sheets = sheetsInUse();
    const specs = KEYS.map((key) => sheets.map((sheet) => specFor(sheet, key)).find(Boolean) ?? (key === "load" && LOAD)).filter(Boolean);
    const limits = sheets.flatMap((sheet) => sheet.limits_of_use);
    bench.fields = [];
    document.getElementById("fields").replaceChildren(...[DIAMETER, ...specs].flatMap((spec) => bench.add(spec, limits)));
    update();
  }

  // What the user gave that this sheet has no formula for.
  function unanswered(sheet) {
    const fields = bench.fields.filter((field) => field.spec.key !== "diameter" && !field.spec.default && field.read().value && !specFor(sheet, field.spec.key));
    return fields.map(({ spec }) => ({ status: "unknown", text: `${sheet.name} has no formula for the ${verdicts.lowerFirst(spec.name)}.` }));
  }

  function judge(sheet, number, size) {
    const evaluation = ringbook.evaluate(sheet, ringbook.figuresOf(sheet, number, size), { inputs: bench.inputsFor(sheet), worstCase: bench.worstCase });
    const clauses = Object.keys(sheet.clauses).map((name) => verdicts.ofClause(evaluation, name, ringbook.system()));
    const checks = clauses.flatMap((each) => each.asked);
    const findings = [
      ...unanswered(sheet),
      ...verdicts.ofService(sheet, sheet.parts[number], bench.services).checks,
      ...evaluation.beyond.map((symbol) => {
        const { name, unit, at_most: bound } = sheet.inputs[symbol];
        return { status: "fail", text: `${name} is beyond the listed maximum of ${amounts.plain(evaluation.known[bound], unit, ringbook.system())}.` };
      }),
      ...checks.map(({ check, status, text, margin }) => ({ status, text: `${check.name}: ${text}${margin ? `, ${margin}.` : ""}` })),
    ];
    let status = verdicts.worstOf(findings.map((each) => each.status));
    if (status !== "fail" && !bench.field("load").read().value) status = "unasked";
    return { number, size, evaluation, clauses, status, reasons: [...new Set(findings.filter((each) => each.status === status && status !== "pass").map((each) => each.text))] };
  }

  function entry({ number, size, evaluation: { sheet, governing }, status, reasons }) {
    const load = bench.field("load").read().value;
    const query = bench.query({ part: number, size });
    query.delete("diameter");
    const holds = governing && [
      "Holds ", element("b", {}, amounts.result(governing.value, "lbf", ringbook.system(), "down")),
      `; ${verdicts.governs(sheet, governing)}`,
      status === "pass" ? [", margin ", element("b", {}, verdicts.percent(governing.value, load))] : "", ". ",
      governing.cautions.length ? ["Uses ", ...working.cautions(governing.cautions), " "] : "",
    ].flat();
    return element("li", { "data-part": number, "data-verdict": status },
      element("a", { href: ringbook.partUrl({ number, size }) }, element("b", {}, number)), ` ${sheet.parts[number].madeOf} `,
      Object.keys(sheet.clauses).length && element("a", { class: "aside", href: `${ringbook.root}calculators/check.html?${query}`, "aria-label": `Calculation for ${number}` }, "Calculation"),
      element("div", { class: "quiet" }, reasons.length ? reasons.join(" ") : holds));
  }

  function sizeSection({ sheet, size }, heading) {
    const judged = Object.keys(sheet.parts).filter((number) => size in sheet.parts[number].sizes).map((number) => judge(sheet, number, size));
    const { groove, cautions } = sheet.sizes[size];
    const system = ringbook.system();
    const assumed = judged[0].clauses.filter((each) => each.status === "unasked").map((each) => each.clause.when_unasked).filter(Boolean);
    // Nothing of another size is shown in the colour of a pass.
    const badge = (status, title) => element("span", { class: `verdict ${heading ? "" : status}` }, heading && status !== "unasked" ? `${title}, at this other size` : title);
    return element("section", { "data-size": size },
      element("h2", {}, `${heading}${size} in ${sheet.mounts_on} `, element("span", { class: "quiet" }, amounts.plain(Number(size), "in", "si"))),
      element("p", {}, `${sheet.name} ${sheet.ring}. Groove, ${amounts.labelOf("in", system)}: ${groove[system]}. `, working.cautions(cautions)),
      sheet.notice && element("p", { class: "quiet" }, `${sheet.edition}. ${sheet.notice}`),
      assumed.length && element("p", { class: "banner" }, assumed.join(" ")),
      Object.entries(HEADINGS).flatMap(([status, title]) => {
        const parts = judged.filter((each) => each.status === status);
        return parts.length ? [element("h3", {}, badge(status, title)), element("ul", { class: "candidates" }, parts.map(entry))] : [];
      }));
  }

  function sections({ value, amount, spelling }) {
    const every = sheetsInUse().flatMap((sheet) => Object.entries(sheet.sizes).map(([size, { mm }]) => ({ sheet, size, mm })));
    const inMm = spelling === "mm";
    const listed = every.filter(({ size, mm }) => sizes.isListedAs(size, mm, inMm ? amount : value, inMm));
    if (listed.length) return listed.map((each) => sizeSection(each, ""));
    const nearest = sizes.neighbours(every.map(({ size }) => size), value);
    const where = design.complete ? "is listed" : "is in this bundle";
    const warning = `No ring ${where} for a ${amounts.plain(value, "in", ringbook.system())} ${mount.value}. These are for other sizes: to use one, change your diameter.`;
    const asMetric = !inMm && every.some(({ size, mm }) => sizes.isListedAs(size, mm, amount, true));
    const hint = asMetric ? ` If you meant ${amount} mm, type the unit too.` : "";
    const others = every.filter(({ size }) => nearest.includes(Number(size)));
    return [element("p", { class: "banner unknown", id: "unlisted" }, warning + hint), ...others.map((each) => sizeSection(each, `Other size, ${Number(each.size) < value ? "smaller" : "larger"}: `))];
  }

  function update() {
    const diameter = bench.field("diameter").read();
    const results = document.getElementById("results");
    const mendable = bench.fields.filter((field) => field.read().error);
    let nodes = [element("p", {}, mendable.length ? `Mend the input: ${verdicts.lowerFirst(mendable[0].spec.name)}.` : "Enter the diameter.")];
    if (diameter.value && !mendable.length) {
      const basis = "The safety factors are those that the sheet recommends; speed limits hold none. Each part's calculation covers the other clauses.";
      nodes = [...sections(diameter), element("p", { class: "quiet" }, basis)];
    }
    ringbook.update(results, nodes);
    for (const field of bench.fields) {
      field.showMessage(field.spec.key === "load" && diameter.value && !field.read().value ? "Enter the load to see which parts pass." : "");
    }
    const passing = results.querySelectorAll("[data-verdict=pass]").length;
    const summary = results.querySelector("#unlisted") ? "Not a listed size: see the nearest" : `${passing} pass: see the parts`;
    bench.settle({ mount: mount.value }, results.querySelector("section") && summary);
  }

  const wanted = [...mount.options].find((option) => option.value === bench.address.get("mount"));
  if (wanted) mount.value = wanted.value;
  mount.addEventListener("change", buildFields);
  buildFields();
})();
