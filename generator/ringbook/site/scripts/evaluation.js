// A sheet's results for one part at one size. The counterpart of design/evaluation.py; it holds no formula of its own.
ringbook.figuresOf = (sheet, number, size) =>
  Object.fromEntries(sheet.parts[number].sizes[size].map((index) => [sheet.figures[index].symbol, sheet.figures[index]]));

// `inputs` maps a symbol to its value: absent when not given, and NaN when given but unusable.
// `supplied` holds the user's own values for missing figures.
ringbook.evaluate = (sheet, figures, { inputs = {}, supplied = {}, worstCase = false } = {}) => {
  const known = { ...sheet.constants };
  const given = (symbol) => symbol in known;
  const limitsOf = (symbol) => {
    const basic = figures[symbol].text ? Number(figures[symbol].text) : supplied[symbol];
    const band = figures[symbol].tolerance?.band;
    return { basic, ends: basic && band ? [basic - band.minus, basic + band.plus] : null };
  };
  for (const [symbol, term] of Object.entries(sheet.terms)) {
    let value = inputs[symbol] ?? sheet.inputs[symbol]?.default;
    if (term.figure) value = term.bound === null ? limitsOf(term.figure).basic : limitsOf(term.figure).ends?.[term.bound];
    if (value !== undefined && value !== null) known[symbol] = value;
  }
  const beyond = Object.keys(sheet.inputs).filter((symbol) => known[symbol] > known[sheet.inputs[symbol].at_most] * (1 + 1e-9));

  function cautionsOf(needs) {
    const found = needs.figures.flatMap((symbol) => {
      const { figure: name, bound } = sheet.terms[symbol];
      const { standing, tolerance } = figures[name];
      const own = supplied[name] ? { subject: name, label: "yours", caution: true } : { subject: name, ...standing };
      return tolerance && (worstCase || bound !== null) ? [own, { subject: `the tolerance of ${name}`, ...tolerance.standing }] : [own];
    });
    found.push(...needs.clauses.map((name) => ({ subject: `formula ${sheet.clauses[name].clause}`, ...sheet.clauses[name].standing })));
    return [...new Map(found.filter((each) => each.caution).map((each) => [each.subject, each])).values()];
  }

  // Every combination of tolerance limits. The formulas are monotonic, so the worst case is among them.
  function corners(needs) {
    const varied = needs.figures.filter((symbol) => worstCase && symbol in figures && limitsOf(symbol).ends);
    return varied.reduce((sofar, symbol) => sofar.flatMap((corner) => limitsOf(symbol).ends.map((end) => ({ ...corner, [symbol]: end }))), [{}]);
  }

  // Any symbol's value; in a worst case, the one furthest toward `side`, which is "down" or "up".
  function resultOf(symbol, side) {
    const { needs, unit } = sheet.terms[symbol];
    const cautions = cautionsOf(needs);
    const result = {
      symbol, unit, cautions, value: null, amounts: {},
      missing: cautions.filter((each) => each.label === "missing").map((each) => each.subject),
      waiting: needs.inputs.filter((each) => !given(each)),
      outside: beyond.filter((each) => needs.inputs.includes(each) || needs.inputs.includes(sheet.inputs[each].at_most)),
      unusable: needs.inputs.filter((each) => Number.isNaN(known[each])),
    };
    if (result.missing.length || result.waiting.length || result.outside.length || result.unusable.length) return result;
    const cases = corners(needs).map((corner) => {
      const amounts = { ...known, ...corner };
      for (const step of needs.steps) amounts[step] = sheet.steps[step].compute(amounts);
      return amounts;
    });
    if (!cases.every((amounts) => Number.isFinite(amounts[symbol]))) return { ...result, unusable: needs.inputs };
    const amounts = cases.reduce((worst, each) => ((side === "down" ? each[symbol] < worst[symbol] : each[symbol] > worst[symbol]) ? each : worst));
    return { ...result, value: amounts[symbol], amounts };
  }

  const results = Object.fromEntries(Object.values(sheet.steps).map((step) => [step.symbol, resultOf(step.symbol, step.round)]));
  const limits = Object.values(results).filter((each) => sheet.steps[each.symbol].limits_thrust && !each.waiting.length);
  const settled = limits.length && limits.every((each) => each.value !== null);
  const governing = settled ? limits.reduce((least, each) => (each.value < least.value ? each : least)) : null;
  return { sheet, figures, supplied, known, given, beyond, worstCase, results, limits, governing, resultOf };
};
