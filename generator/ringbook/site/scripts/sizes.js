// Typed text, and the listed sizes that it names. For the size filter.
ringbook.sizes = (() => {
  const MM_PER_INCH = 25.4;

  return {
    MM_PER_INCH,

    SIZE: /(?:^|[^a-z0-9.,/-])(?:(?:([0-9]{1,3})[ -]+)?([0-9]{1,3})\/([1-9][0-9]{0,2})|([0-9]{0,3}[.,][0-9]+|[0-9]{1,3})) ?(mm|inches|inch|in|")?(?![a-z0-9/]|[.,][0-9])/,

    normalise: ringbook.normalise,

    amountOf: (found) => (found[2] ? Number(found[1] ?? 0) + found[2] / found[3] : Number(found[4].replace(",", "."))),

    isListedAs: (size, listedMm, amount, inMm) =>
      Math.abs(size - (inMm ? amount / MM_PER_INCH : amount)) <= ringbook.sameSize || (inMm && listedMm === amount),
  };
})();
