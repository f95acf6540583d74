// Lookup by size and words. Mirrors catalog/lookup/by_description.py; a test holds the two to the same answers.
ringbook.lookupDescription = (() => {
  const { sheets, filler } = ringbook.lookupIndex;
  const { SIZE, MM_PER_INCH, amountOf, isListedAs } = ringbook.sizes;
  const SHORTEST_PREFIX = 3;
  const vocabulary = sheets.flatMap((sheet) => Object.values(sheet.variants).flatMap((variant) => variant.words));

  const describes = (words, known) =>
    words.every((word) => known.some((each) => each === word || (word.length >= SHORTEST_PREFIX && each.startsWith(word))));
  const asMatch = ({ number, size }) => ({ number, size });
  const ofSize = (candidates, amount, inMm) =>
    candidates.filter(({ size, listedMm }) => isListedAs(size, listedMm, amount, inMm)).map(asMatch);
  const realDiameter = (matches, mm) => (matches.every(({ size }) => isListedAs(size, null, mm, true)) ? {} : { diameter: `${mm} mm` });

  function candidatesFor(words) {
    return sheets.flatMap((sheet) => {
      const fitting = Object.keys(sheet.variants).filter((key) => describes(words, sheet.variants[key].words));
      return sheet.parts
        .filter(([, variant]) => fitting.includes(variant))
        .flatMap(([dash, , sizes]) => sizes.map((size) => ({ number: `${sheet.name}-${dash}`, size, listedMm: sheet.millimetres[size] })));
    });
  }

  function bySize(candidates, amount, unit, typed) {
    const matches = ofSize(candidates, amount, unit === "mm");
    if (matches.length) return { matches, carried: unit === "mm" ? realDiameter(matches, amount) : {} };
    const metric = unit ? [] : ofSize(candidates, amount, true);
    if (metric.length) return { suggestions: metric, carried: realDiameter(metric, amount), message: `No such ring is listed for ${typed} in. These fit ${typed} mm.` };
    const nearest = ringbook.sizes.neighbours(candidates.map(({ size }) => size), unit === "mm" ? amount / MM_PER_INCH : amount);
    const suggestions = candidates.filter(({ size }) => nearest.includes(Number(size))).map(asMatch);
    return { suggestions, message: `No such ring is listed for ${typed}. These are for other sizes.` };
  }

  return (text) => {
    const size = text.match(SIZE);
    const allWords = (size ? text.replace(size[0], " ") : text).match(/[^ \-,.;:#()/'"]+/g) ?? [];
    const words = allWords.filter((word) => !filler.includes(word));
    if (!(size || allWords.length) || !describes(words, vocabulary)) return null;
    const candidates = candidatesFor(words);
    const kind = "description";
    if (!candidates.length) return { kind, message: "No ring here fits all of those words." };
    if (!size) return { kind, matches: [...new Set(candidates.map(({ number }) => number))].map((number) => ({ number, size: "" })) };
    return { kind, ...bySize(candidates, amountOf(size), size[5] ?? "", size[0].trim()) };
  };
})();
