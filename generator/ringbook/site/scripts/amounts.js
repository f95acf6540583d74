// Amounts as people type them, and as they are shown. Inside, every value is in inch-pound units.
ringbook.amounts = (() => {
  const { units } = ringbook.design;
  const SIX_FIGURES = new Intl.NumberFormat("en-US", { useGrouping: false, maximumSignificantDigits: 6 });
  const AMOUNT = /^\+? ?(?:(?:(\d+)[ -]+)?(\d+) ?\/ ?(\d+)|((?:\d[\d,. ']*)?[,.]?\d+\.?)(?:e([+-]?\d+))?) ?(.*)$/;

  const isMetric = (system, unit) => system === "si" && units[unit].si_label !== unit;
  const labelOf = (unit, system) => (system === "si" ? units[unit].si_label : unit);
  const inSystem = (value, unit, system) => value * (system === "si" ? units[unit].si_factor : 1);
  const squeeze = (spelling) => ringbook.sizes.normalise(spelling).replace(/''/, '"').replace(/[ ·⋅*^.-]/g, "");
  const styled = (text, label) => (label === "in" ? text.replace(/^(-?)0\./, "$1.") : text);
  const withUnit = (text, label) => (label ? `${text}\u00a0${label}` : text);

  // Every number that the digits could mean: 1,250 has two readings, and 1,2,3 has none.
  function readings(digits) {
    const found = [];
    if (/^(\d+[.,]?\d*|[.,]\d+)$/.test(digits)) found.push(digits.replace(",", "."));
    if (/^[1-9]\d{0,2}([, ']\d{3})+(\.\d*)?$/.test(digits)) found.push(digits.replace(/[, ']/g, ""));
    else if (/^[1-9]\d{0,2}([. ']\d{3})+,\d+$|^[1-9]\d{0,2}(\.\d{3}){2,}$/.test(digits)) found.push(digits.replace(/[. ']/g, "").replace(",", "."));
    return found;
  }

  // Gives { value, amount, spelling }, or { error } with `choices` when the text could mean two things.
  function parse(typed, unit, system) {
    // A drawing gives a chamfer as .020 x 45°.
    const text = ringbook.sizes.normalise(typed).replace(unit === "in" ? / ?[x×] ?45 ?(°|deg)?$/ : /$^/, "");
    const label = labelOf(unit, system);
    if (/^- ?[\d.,]/.test(text)) return { error: "Must be greater than zero." };
    const found = text.match(AMOUNT);
    const numbers = found?.[4] ? readings(found[4]) : [];
    if (!found || (found[4] && !numbers.length)) return { error: "That is not a number. Try .5, 1 1/4 or 45,000." };
    const spelling = squeeze(found[6] || label);
    const spellings = unit ? units[unit].spellings : { "": 1 };
    if (!Object.hasOwn(spellings, spelling)) {
      return { error: unit ? `“${found[6]}” is not a unit for this. Try ${[...new Set([unit, units[unit].si_label])].join(" or ")}.` : "This is a plain number, with no unit." };
    }
    if (numbers.length > 1 && !units[unit].grouped.includes(spelling)) {
      return { error: "Which do you mean?", choices: numbers.map((number) => `${number} ${found[6] || label}`.trim()) };
    }
    const amount = found[4] ? Number(`${numbers.at(-1)}e${found[5] ?? 0}`) : Number(found[1] ?? 0) + found[2] / found[3];
    if (!Number.isFinite(amount)) return { error: "That is not a usable number." };
    if (amount === 0) return { error: "Must be greater than zero." };
    return { value: amount * spellings[spelling], amount, spelling, unitTyped: Boolean(found[6]) };
  }

  function significant(value, figures, rounding) {
    const places = figures - 1 - Number(value.toExponential(11).split("e")[1]);
    // Twelve digits first, or float noise would push an exact .057 up to .0571.
    const scaled = Number((value * 10 ** places).toPrecision(12));
    const rounded = { down: Math.floor, up: Math.ceil, nearest: Math.round }[rounding](scaled);
    return Number(`${rounded}e${-places}`).toFixed(Math.min(20, Math.max(0, places)));
  }

  // Six figures and no trailing zeros: for inputs and intermediate values.
  function plainNumber(value, unit, system) {
    const text = SIX_FIGURES.format(inSystem(value, unit, system));
    const label = labelOf(unit, system);
    return styled(label === "in" && !/\.\d{3}/.test(text) ? Number(text).toFixed(3) : text, label);
  }

  // Rounded to the safe side, as formulas/numbers.py does for the pages.
  function result(value, unit, system, rounding) {
    const [shown, label] = [inSystem(value, unit, system), labelOf(unit, system)];
    const places = { in: 4, mm: 3 }[label];
    const figures = places ? Math.max(3, Number(shown.toExponential(11).split("e")[1]) + 1 + places) : 4;
    return withUnit(styled(significant(shown, figures, rounding), label), label);
  }

  const plain = (value, unit, system) => withUnit(plainNumber(value, unit, system), labelOf(unit, system));
  return { parse, plain, plainNumber, result, labelOf, isMetric, withUnit };
})();
