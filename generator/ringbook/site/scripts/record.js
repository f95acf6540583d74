// The calculation record: verdict, clauses, inputs, the sheet's figures and the working.
ringbook.record = (() => {
  const { element, amounts, verdicts, working } = ringbook;
  const { WORDS, lowerFirst } = verdicts;

  const DATE = new Intl.DateTimeFormat("en-GB", { dateStyle: "long" });

  const badge = (status) => element("span", { class: `verdict ${status}` }, WORDS[status]);
  const row = (heading, ...cells) => element("tr", {}, element("th", { scope: "row" }, heading), cells.map((cell) => element("td", {}, cell)));
  const table = (headings, rows) =>
    element("table", { class: "data" }, element("thead", {}, element("tr", {}, headings.map((text) => element("th", { scope: "col" }, text)))), element("tbody", {}, rows));
  const titles = (clauses) => clauses.map(({ clause }) => lowerFirst(clause.title)).join("; ");

  function overall(clauses, hasErrors) {
    const having = (status) => clauses.filter((each) => each.status === status);
    const status = verdicts.worstOf([...clauses.map((each) => each.status), hasErrors ? "unknown" : ""]);
    if (status === "unasked" && having("information").length === clauses.length) return { status: "information", text: "This clause gives no verdict." };
    const text = {
      fail: `Fails on ${titles(having("fail"))}.`,
      unknown: hasErrors ? "An input needs mending." : `No answer for ${titles(having("unknown"))}.`,
      pass: `Passes on ${titles(having("pass"))}.`,
      unasked: "Enter the load, or whatever else you want checked.",
    }[status];
    const unchecked = status !== "unasked" && having("unasked").length ? ` Not checked: ${titles(having("unasked"))}.` : "";
    return { status, text: text + unchecked };
  }

  function governingLine({ sheet, governing, limits, known }, system) {
    if (!limits.length) return "";
    if (!governing) return element("p", { id: "governing" }, `There is no allowable thrust. ${verdicts.whyNoValue(sheet, ...limits)}`);
    const load = known[Object.keys(sheet.inputs).find((symbol) => sheet.inputs[symbol].key === "load")];
    const allowable = element("b", { "data-result": "allowable_load" }, amounts.result(governing.value, governing.unit, system, "down"));
    return element("p", { id: "governing" }, "Allowable thrust ", allowable, `: ${verdicts.governs(sheet, governing)}`,
      load ? `, margin ${verdicts.percent(governing.value, load)}.` : ".");
  }

  function clauseRow(sheet, { name, clause, status, checks, asked }) {
    const lines = asked.map(({ check, text, margin, advice, status: own }) =>
      element("div", {}, checks.length > 1 && check.name && `${check.name}: `, text, margin && [", ", element("b", { class: own === "fail" ? "gap" : "" }, margin)],
        advice && element("div", {}, element("b", {}, `${advice}.`))));
    const idle = checks.length ? clause.when_unasked || `Not given: ${verdicts.names(sheet, checks.flatMap((each) => each.triggers ?? []))}.` : "No verdict rests on it.";
    const node = row(clause.title, badge(status), lines.length ? lines : element("span", { class: "quiet" }, idle));
    Object.assign(node.dataset, { clause: name, verdict: status });
    return node;
  }

  function figureRows(evaluation, symbols, system) {
    const { sheet, figures, supplied, worstCase } = evaluation;
    return symbols.map((symbol) => {
      const { text, standing, tolerance } = figures[symbol];
      const name = (sheet.terms[symbol] ?? sheet.terms[`${symbol}_max`] ?? sheet.terms[`${symbol}_min`]).name.replace(/, (least|greatest)$/, "");
      const value = text ? Number(text) : supplied[symbol];
      let shown = value ? amounts.plain(value, "in", system) : "missing";
      if (value && sheet.terms[symbol]) shown = working.amount(evaluation, symbol, value, system);
      const band = tolerance?.band && (worstCase || !sheet.terms[symbol]) ? ` ${tolerance.band.text} in` : "";
      const own = working.mark(supplied[symbol] ? { label: "yours" } : standing) || "printed";
      return row([working.symbol(sheet, symbol), ` ${name}`], shown + band, band ? [own, "; tolerance ", working.mark(tolerance.standing) || "printed"] : own);
    });
  }

  function inputRows(evaluation, symbols, preset, system) {
    const { sheet, known } = evaluation;
    return symbols.filter((symbol) => known[symbol]).map((symbol) => {
      const { name, unit, key, recommended } = sheet.inputs[symbol];
      let source = known[symbol] === recommended ? "recommended" : "your input";
      if (preset?.inputs[key] === known[symbol]) source = `typical of ${lowerFirst(preset.name)}; not the sheet's`;
      return row([working.symbol(sheet, symbol), ` ${name}`], amounts.plain(known[symbol], unit, system), source);
    });
  }

  function render({ evaluation, number, size, clauses, verdict, used, warnings, preset, url, whole }) {
    const { sheet } = evaluation;
    const [part, system] = [sheet.parts[number], ringbook.system()];
    // A clause that was not asked for is worked out only if it needs no further input.
    const isWorked = ({ clause, asked }) => clause.steps.length && (asked.length || clause.steps.every((each) => !evaluation.results[each].waiting.length));
    const worked = whole ? clauses.filter(isWorked) : clauses;
    const print = element("button", { type: "button", class: "button screen-only" }, "Print this record");
    print.addEventListener("click", () => window.print());
    const { groove, cautions } = sheet.sizes[size];
    return [
      element("h2", {}, element("a", { href: ringbook.partUrl({ number, size }) }, number), ` for a ${size} in ${sheet.mounts_on}`),
      element("p", {}, `${part.madeOf[0].toUpperCase()}${part.madeOf.slice(1)}. Groove, ${amounts.labelOf("in", system)}: ${groove[system]}. `, working.cautions(cautions)),
      element("p", { class: `banner ${verdict.status}`, id: "verdict", "data-verdict": verdict.status }, badge(verdict.status), ` ${verdict.text}`),
      ...warnings.map((text) => element("p", { class: "banner unknown" }, text)),
      whole ? governingLine(evaluation, system) : "",
      table(["Clause", "Verdict", "Demand, limit and margin"], clauses.map((each) => clauseRow(sheet, each))),
      element("h2", {}, "Working"),
      element("p", { class: "quiet" }, evaluation.worstCase ? "Worst case: each result takes the ring and groove limits that are least favourable to it. The bore or shaft is taken at its listed size." : "Nominal: basic dimensions.", " Capacities are rounded down and needs up."),
      ...worked.map((each) => working.card(evaluation, each, system)),
      element("h2", {}, "Inputs and figures"),
      table(["Quantity", "Value", "Standing"], [...inputRows(evaluation, used.inputs, preset, system), ...figureRows(evaluation, used.figures, system)]),
      element("p", { class: "quiet" }, `${sheet.edition}, fingerprint ${part.fingerprint}. ${sheet.notice} ${sheet.limits_of_use.join(" ")}`),
      element("p", { class: "quiet address" }, `Calculated on ${DATE.format()} at `, element("a", { href: url }, url)),
      element("div", { class: "blanks print-only" }, ["Project", "Calculated by", "Checked by"].map((label) => element("div", {}, label))),
      print,
    ];
  }

  return { overall, render };
})();
