// A clause's working: symbols, then numbers, then the result.
ringbook.working = (() => {
  const { element, amounts, verdicts, root } = ringbook;
  const parsed = new Map();

  // The markup is the generator's own. Numbers go into its slots as text.
  function math(markup, fill) {
    if (!parsed.has(markup)) {
      parsed.set(markup, Object.assign(document.createElement("template"), { innerHTML: `<math displaystyle="true">${markup}</math>` }));
    }
    const node = parsed.get(markup).content.firstChild.cloneNode(true);
    for (const slot of node.querySelectorAll("mn")) slot.textContent = slot.textContent.replace(/^\{(\w+)\}$/, (_, symbol) => fill(symbol));
    return node;
  }

  function symbol(sheet, name) {
    const [letter, subscript] = sheet.terms[name]?.shown ?? [name, ""];
    return element("var", {}, letter, subscript && element("sub", {}, subscript));
  }

  function mark({ label, anchor }) {
    if (!anchor) return label === "printed" ? "" : element("span", { class: "mark" }, label);
    return element("a", { class: `mark${label === "missing" ? " missing" : ""}`, href: `${root}errata.html#${anchor}` }, label);
  }

  const named = (subject) => subject.split("_").map((piece, index) => (index ? element("sub", {}, piece) : piece));
  const cautions = (list) => list.flatMap((each, index) => [index ? ", " : "", ...named(each.subject), " ", mark(each)]);

  function amount({ sheet, figures }, name, value, system) {
    const { unit } = sheet.terms[name];
    const printed = figures[name]?.text;
    return printed && Number(printed) === value && !amounts.isMetric(system, unit) ? amounts.withUnit(printed, unit) : amounts.plain(value, unit, system);
  }

  function step(evaluation, name, system) {
    const { sheet } = evaluation;
    const [spec, result] = [sheet.steps[name], evaluation.results[name]];
    const node = element("div", { class: "step" }, element("span", { class: "step-name" }, spec.name), math(spec.symbolic));
    if (result.value === null) {
      node.append(element("span", { class: result.waiting.length ? "quiet" : "gap", "data-result": spec.result }, verdicts.whyNoValue(sheet, result)));
      return node;
    }
    const value = element("b", { "data-result": spec.result }, amounts.result(result.value, spec.unit, system, spec.round));
    node.append(math(spec.slotted, (operand) => amount(evaluation, operand, result.amounts[operand], system)), element("span", {}, "= ", value));
    return node;
  }

  function card(evaluation, { name, clause }, system) {
    const { sheet, results } = evaluation;
    const all = clause.steps.flatMap((each) => results[each].cautions).filter((each) => each.subject !== `formula ${clause.clause}`);
    const uses = [...new Map(all.map((each) => [each.subject, each])).values()];
    const reference = element("a", { class: "quiet", href: `${root}sheets/${sheet.name}.html#${name}` }, clause.clause);
    return element("div", { class: "card" },
      element("h3", {}, `${clause.title} `, reference, " ", mark(clause.standing)),
      clause.steps.map((each) => step(evaluation, each, system)),
      element("p", { class: "legend" }, clause.assumptions.join(" "), uses.length ? [" Uses ", ...cautions(uses)] : []));
  }

  return { card, symbol, mark, cautions, amount };
})();
