// The calculator pages: one clause, or all of them as "check my design".
(() => {
  const root = document.getElementById("calculator");
  if (!root) return;
  const { element, design, amounts, verdicts } = ringbook;
  const ALWAYS_OPEN = ["load", "yield", "chamfer", "friction"];
  const [partInput, sizeSelect] = ["part", "size"].map((id) => document.getElementById(id));
  const onlyClause = root.dataset.clause;
  const bench = new ringbook.Workbench(root, update);
  let chosen = null;

  const clauseNames = (sheet) => Object.keys(sheet.clauses).filter((name) => !onlyClause || name === onlyClause);

  function usedBy(sheet, names) {
    const clauses = names.map((name) => sheet.clauses[name]);
    const symbols = clauses.flatMap(({ steps, checks }) => [...steps, ...checks.flatMap((check) => [check.demand, check.capacity])]);
    const all = (kind) => symbols.flatMap((symbol) => sheet.terms[symbol].needs[kind]);
    const voiding = onlyClause ? clauses.flatMap(({ checks }) => checks.flatMap((check) => check.void_with)) : [];
    const needed = new Set([...all("inputs"), ...voiding]);
    const inputs = Object.keys(sheet.inputs).filter((symbol) => needed.has(symbol));
    return { inputs, figures: [...new Set(all("figures").map((symbol) => sheet.terms[symbol].figure))] };
  }

  function findPart() {
    const { matches, suggestions, message } = ringbook.lookUp(partInput.value);
    if (!partInput.value.trim()) return {};
    if (matches.length !== 1) {
      const options = [...matches, ...suggestions].slice(0, 6).map((each) => each.number).join(", ");
      return { problem: `${message || (matches.length ? `${matches.length} parts match.` : "That is not a part number.")} ${options && `Try ${options}.`}` };
    }
    const [{ number, size }] = matches;
    const sheet = design.sheets[number.split("-")[0]];
    if (!sheet.parts[number]) return { problem: [`${number} is inactive. `, element("a", { href: ringbook.partUrl({ number }) }, "See its substitutes.")] };
    if (!clauseNames(sheet).length) return { problem: `${sheet.name} has no ${onlyClause ? "such clause" : "design formulas"}.` };
    return { sheet, number, size };
  }

  // A shared dash number has a groove for each size, so neither size is ever picked for the user.
  function choosePart(wantedSize) {
    const { sheet, number, size, problem = "" } = findPart();
    const sizes = sheet ? Object.keys(sheet.parts[number].sizes) : [];
    const message = document.getElementById("part-message");
    message.replaceChildren(...[problem || (sheet ? `${number}: ${sheet.parts[number].madeOf}` : "")].flat());
    message.dataset.level = problem && "error";
    partInput.setAttribute("aria-invalid", Boolean(problem));
    sizeSelect.parentNode.hidden = sizes.length < 2;
    sizeSelect.replaceChildren(element("option", { value: "" }, "Choose"), ...sizes.map((key) => element("option", { value: key }, `${key} in ${sheet.mounts_on}`)));
    sizeSelect.value = sizes.length === 1 ? sizes[0] : (sizes.find((key) => Number(key) === Number(size || wantedSize)) ?? "");
    chosen = sheet ? { sheet, number } : null;
    buildFields();
  }

  function group(title, nodes, open) {
    return nodes.length ? element("details", open ? { open: "" } : {}, element("summary", {}, title), nodes) : "";
  }

  function missingFigureFields({ sheet, number }) {
    if (!sizeSelect.value) return [];
    const figures = ringbook.figuresOf(sheet, number, sizeSelect.value);
    return usedBy(sheet, clauseNames(sheet)).figures.filter((symbol) => !figures[symbol].text).flatMap((symbol) => {
      const { name, unit } = sheet.terms[symbol] ?? { name: symbol, unit: "in" };
      const note = "Missing from our copy. If you type it in, the record marks it as yours.";
      // The size is part of the entry's name, so that a figure typed for one ring is never carried to another.
      return bench.add({ key: `my_${symbol}`, scope: `${number} ${sizeSelect.value}`, figure: symbol, name, unit, note, range: design.units[unit].plausible });
    });
  }

  function buildFields() {
    const groups = [];
    if (chosen) {
      const { sheet } = chosen;
      const placed = new Set();
      bench.fields = [];
      for (const name of clauseNames(sheet)) {
        const specs = usedBy(sheet, [name]).inputs.filter((symbol) => !placed.has(symbol) && placed.add(symbol)).map((symbol) => sheet.inputs[symbol]);
        const open = onlyClause || specs.some((spec) => ALWAYS_OPEN.includes(spec.key) || (!spec.default && bench.entry(spec).text));
        groups.push(group(sheet.clauses[name].title, specs.flatMap((spec) => bench.add(spec, sheet.limits_of_use)), open));
      }
      groups.push(group("Figures missing from the sheet", missingFigureFields(chosen), true));
      if (sizeSelect.value) for (const key of [...bench.address.keys()]) if (key.startsWith("my_")) bench.address.delete(key);
    }
    document.getElementById("fields").replaceChildren(...groups);
    update();
  }

  // Input key to the fault that the calculation found in it.
  function fieldProblems({ sheet, known, beyond }, clauses) {
    const problems = {};
    for (const { check, status, gap, waiting } of clauses.flatMap((clause) => clause.asked)) {
      for (const symbol of waiting) problems[sheet.inputs[symbol].key] ??= `Enter a value, to check: ${verdicts.lowerFirst(check.name)}.`;
      if (status === "fail" && check.at) problems[sheet.inputs[check.at].key] = `${check.failure}: ${gap}.`;
    }
    for (const symbol of beyond) {
      const { key, unit, at_most: bound } = sheet.inputs[symbol];
      const limit = amounts.plain(known[bound], unit, ringbook.system());
      problems[key] = sheet.inputs[bound] ? `Must not exceed ${limit} (${verdicts.names(sheet, [bound])}).` : `Beyond the listed maximum of ${limit}. The sheet gives no figure for it.`;
    }
    return problems;
  }

  function update() {
    const size = sizeSelect.value;
    const own = { part: chosen?.number ?? partInput.value.trim(), size };
    const record = document.getElementById("record");
    document.getElementById("no-part").hidden = Boolean(chosen);
    document.getElementById("size-message").textContent = chosen && !size ? "This number serves two sizes, each with its own groove." : "";
    if (!chosen || !size) {
      for (const field of bench.fields) field.showMessage();
      record.replaceChildren(chosen ? element("p", { class: "banner unknown" }, "Choose the size.") : "");
      if (bench.fields.length) bench.settle(own);
      return;
    }
    const { sheet, number } = chosen;
    const supplied = Object.fromEntries(bench.fields.filter(({ spec }) => spec.figure).map((field) => [field.spec.figure, field.read().value]));
    const evaluation = ringbook.evaluate(sheet, ringbook.figuresOf(sheet, number, size), { inputs: bench.inputsFor(sheet), supplied, worstCase: bench.worstCase });
    const clauses = clauseNames(sheet).map((name) => verdicts.ofClause(evaluation, name, ringbook.system()));
    if (bench.services.length) clauses.push(verdicts.ofService(sheet, sheet.parts[number], bench.services));
    const problems = fieldProblems(evaluation, clauses);
    for (const field of bench.fields) field.showMessage(problems[field.spec.key]);
    const verdict = ringbook.record.overall(clauses, bench.fields.some((field) => field.read().error));
    const url = bench.settle(own, `${verdicts.WORDS[verdict.status]}: see the record`);
    const warnings = bench.fields.map((field) => field.warning).filter(Boolean);
    const used = usedBy(sheet, clauseNames(sheet));
    ringbook.update(record, ringbook.record.render({ evaluation, number, size, clauses, verdict, used, warnings, preset: bench.preset, url, whole: !onlyClause }));
  }

  partInput.value = bench.address.get("part")?.slice(0, 200) ?? "";
  partInput.addEventListener("input", () => choosePart(sizeSelect.value));
  sizeSelect.addEventListener("change", buildFields);
  choosePart(bench.address.get("size"));
})();
