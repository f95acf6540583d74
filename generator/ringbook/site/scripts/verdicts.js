// Pass, fail or cannot tell: for a check, a clause and a whole design.
ringbook.verdicts = (() => {
  const { amounts } = ringbook;
  const WORDS = { pass: "Pass", fail: "Fail", unknown: "Cannot tell", unasked: "Cannot tell", information: "For information" };
  const NOISE = 1e-11;
  const lowerFirst = (text) => text[0].toLowerCase() + text.slice(1);
  const names = (sheet, symbols, joint = "; ") => [...new Set(symbols)].map((each) => (sheet.terms[each] ? lowerFirst(sheet.terms[each].name) : each)).join(joint);
  const worstOf = (statuses) => ["fail", "unknown", "pass"].find((status) => statuses.includes(status)) ?? "unasked";

  function whyNoValue(sheet, ...results) {
    const all = (kind) => results.flatMap((each) => each[kind]);
    if (all("unusable").length) return `Mend the input: ${names(sheet, all("unusable"))}.`;
    if (all("outside").length) {
      const [symbol] = all("outside");
      const bound = sheet.inputs[symbol].at_most;
      return sheet.inputs[bound] ? "A least value is above its greatest." : `The ${names(sheet, [symbol])} is beyond the listed maximum, where the sheet gives no figure.`;
    }
    if (all("missing").length) return `Missing from our copy of the sheet: ${names(sheet, all("missing"))}.`;
    return `Not given: ${names(sheet, all("waiting"))}.`;
  }

  const percent = (capacity, demand) => {
    const margin = Math.floor(Number(((capacity / demand - 1) * 100).toFixed(9)));
    return margin > 9999 ? "over +9999%" : `${margin < 0 ? "−" : "+"}${Math.abs(margin)}%`;
  };

  function ofCheck(evaluation, check, system) {
    const { sheet, given } = evaluation;
    const [demand, capacity] = [evaluation.resultOf(check.demand, "up"), evaluation.resultOf(check.capacity, "down")];
    const needed = [check.demand, check.capacity].flatMap((symbol) => sheet.terms[symbol].needs.inputs);
    const triggers = check.when.length ? check.when : needed.filter((symbol) => sheet.inputs[symbol].default === null);
    if (triggers.length && !triggers.some(given)) return { check, status: "unasked", triggers, waiting: [] };
    const waiting = [...demand.waiting, ...capacity.waiting];
    if (demand.value === null || capacity.value === null) return { check, status: "unknown", waiting, text: whyNoValue(sheet, demand, capacity) };

    const level = Math.abs(capacity.value - demand.value) <= NOISE * Math.abs(capacity.value);
    const spare = level ? 0 : capacity.value - demand.value;
    const passes = check.strict ? spare > 0 : spare >= 0;
    const shown = (value, side) => amounts.result(value, demand.unit, system, side);
    let gap = spare >= 0 ? `${shown(spare, "down")} to spare` : `misses by ${shown(-spare, "up")}`;
    if (level && check.strict) gap = "fails because nothing is left to spare";
    const margin = check.margin === "ratio" && demand.value > 0 ? percent(capacity.value, demand.value) : gap;
    const text = `${shown(demand.value, "up")} against ${shown(capacity.value, "down")}`;
    const voided = check.void_with.filter(given);
    if (passes && voided.length) {
      return { check, status: "unknown", waiting, text: `${text}, but the sheet's formula does not allow for the ${names(sheet, voided, " or ")}.` };
    }
    const advice = passes && check.advice.replace("{demand}", shown(demand.value, "up")).replace("{capacity}", shown(capacity.value, "down"));
    return { check, status: passes ? "pass" : "fail", waiting, margin, gap, text, advice };
  }

  function ofClause(evaluation, name, system) {
    const clause = evaluation.sheet.clauses[name];
    const checks = clause.checks.map((check) => ofCheck(evaluation, check, system));
    const status = checks.length ? worstOf(checks.map((each) => each.status)) : "information";
    return { name, clause, status, checks, asked: checks.filter((each) => each.status !== "unasked") };
  }

  // The sheet's rule on material for the kinds of service that the user has ticked, in the shape of a clause's verdict.
  function ofService(sheet, part, keys) {
    const checks = keys.map((key) => {
      const condition = sheet.service?.conditions[key];
      if (!condition) return { status: "unknown", text: `${sheet.name} says nothing about this service.` };
      return { status: part.material === sheet.service.material ? "pass" : "fail", text: `The sheet calls for ${sheet.service.material} ${condition}.` };
    }).map((each) => ({ ...each, check: {}, waiting: [] }));
    return { name: "service", clause: { title: "Service", steps: [] }, status: worstOf(checks.map((each) => each.status)), checks, asked: checks };
  }

  const governs = (sheet, { symbol }) => `${lowerFirst(sheet.steps[symbol].name)} governs${sheet.steps[symbol].caveat && ` (${sheet.steps[symbol].caveat})`}`;

  return { ofService, governs, WORDS, ofClause, worstOf, whyNoValue, percent, names, lowerFirst };
})();
