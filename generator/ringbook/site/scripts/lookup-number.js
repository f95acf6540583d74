// Lookup by part number. Mirrors catalog/lookup/by_number.py; a test holds the two to the same answers.
ringbook.lookupNumber = (() => {
  const MAX_SUGGESTIONS = 6;
  const GAP = "[ _./-]*";
  const REVISION = "(?:rev[a-z]*[ .]*)?[a-z]";
  const index = ringbook.lookupIndex;

  const numberOf = (sheet, [dash]) => ({ number: `${sheet.name}-${dash}`, size: "" });
  const withDash = (sheet, dash) => sheet.parts.filter((part) => part[0] === dash).map((part) => numberOf(sheet, part));
  const namePattern = (sheet) => sheet.name.toLowerCase().replace(/([a-z]+)/, `(?:$1${GAP})?`);
  const none = (message, suggestions, kind = "number") => ({ kind, message, suggestions });

  function withoutFiller(text) {
    const kept = text.split(" ").filter((word) => word.length === 1 || !index.filler.includes(word.replace(/^[,.:#]+|[,.:#]+$/g, "")));
    return kept.join(" ").replace(/^[ #:("']+|[ ,.;:)"']+$/g, "");
  }

  function oneSlipApart(first, second) {
    const start = [...first].findIndex((letter, i) => i < second.length && letter !== second[i]);
    if (start < 0) return Math.abs(first.length - second.length) === 1;
    const [a, b] = [first.slice(start), second.slice(start)];
    const swapped = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2);
    return a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1) || swapped;
  }

  function similar(sheet, dash) {
    const begun = sheet.parts.filter((part) => part[0].startsWith(dash));
    const slips = sheet.parts.filter((part) => oneSlipApart(part[0], dash));
    const distance = (part) => Math.abs(part[0] - dash.slice(0, 9));
    const pool = [begun, slips, sheet.parts].find((parts) => parts.length);
    return [...pool].sort((a, b) => distance(a) - distance(b)).slice(0, MAX_SUGGESTIONS);
  }

  function hundredths(size) {
    const [whole, decimals = ""] = size.split(".");
    return Number(whole + decimals.padEnd(2, "0").slice(0, 2));
  }

  function commonestVariant(parts) {
    const votes = new Map();
    for (const [, variant] of parts) votes.set(variant, (votes.get(variant) ?? 0) + 1);
    return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0] ?? "";
  }

  function noSuchPart(sheet, dash) {
    const number = `${sheet.name}-${dash}`;
    let near = similar(sheet, dash);
    let message = `${number} does not exist.`;
    const siblings = sheet.parts.filter((part) => part[1] && part[0].length === dash.length);
    const variant = commonestVariant(siblings.filter((part) => part[0][0] === dash[0]));
    const sameRing = siblings.filter((part) => part[0].slice(1) === dash.slice(1));
    const isMeant = (size) => hundredths(size) === Number(dash.slice(1));
    const sameSize = siblings.find((part) => part[1] === variant && part[2].some(isMeant));
    if (!index.complete) {
      message = `${number} is not in this bundle, which holds one order only.`;
    } else if (sameRing.length) {
      const label = variant ? sheet.variants[variant].label : "that material or finish";
      message += ` Size ${sameRing[0][2][0]} is not listed in ${label}. These finishes exist.`;
      near = sameRing;
    } else if (sameSize) {
      message += ` A ${sameSize[2].find(isMeant)} ${sheet.mount} takes ${numberOf(sheet, sameSize).number}.`;
      near = [sameSize];
    }
    return none(message, near.slice(0, MAX_SUGGESTIONS).map((part) => numberOf(sheet, part)));
  }

  function find(normalised) {
    const text = withoutFiller(normalised);
    const bare = text.match(/^(?:- ?([0-9]+)|([0-9]{3,}))$/);
    if (bare) {
      const dash = bare[1] ?? bare[2];
      const matches = index.sheets.flatMap((sheet) => withDash(sheet, dash));
      if (matches.length) return { kind: "number", matches };
      const near = index.sheets.flatMap((sheet) => similar(sheet, dash).map((part) => numberOf(sheet, part)));
      if (bare[1]) return none(`No part here has the dash number -${dash}.`, near.slice(0, MAX_SUGGESTIONS));
    }
    for (const sheet of index.sheets) {
      const found = text.match(`^${namePattern(sheet)}${GAP}(?:${REVISION})?${GAP}([0-9]*)(?:,? rev[a-z]*[ .]*[a-z])?$`);
      if (!found) continue;
      if (!found[1]) return { kind: "sheet", sheet: sheet.name };
      const matches = withDash(sheet, found[1]);
      return matches.length ? { kind: "number", matches } : noSuchPart(sheet, found[1]);
    }
    return null;
  }

  function explainUnknown(normalised) {
    const text = withoutFiller(normalised);
    for (const sheet of index.sheets) {
      const found = text.match(`^${namePattern(sheet)}(?:[a-z]?[ _./-]+|(?=[0-9]*[^0-9 _./-]))(.*[0-9].*)`);
      if (!found) continue;
      const asDigits = (letters) => letters.replace(/o/g, "0").replace(/[il]/g, "1");
      const runs = found[1].replace(/(?<=[0-9])[oil]+|[oil]+(?=[0-9])/g, asDigits).match(/[0-9]+/g);
      const near = [...new Set([runs.join(""), runs[0]])].flatMap((dash) => withDash(sheet, dash));
      return none(`${found[1].toUpperCase()} is not a dash number of ${sheet.name}.`, near);
    }
    const prefixes = index.sheets.map((sheet) => sheet.name.replace(/[0-9]/g, "").toLowerCase()).join("|");
    const digits = index.sheets.map((sheet) => sheet.name.replace(/[A-Z]/g, "")).join("|");
    const found = text.match(`^(${prefixes}|[a-z]{1,3}(?=${GAP}(?:${digits})))${GAP}([0-9]{3,})[a-z]?(?:[ _./-]+([0-9a-z]+))?$`);
    if (!found) return null;
    const name = (found[1] + found[2]).toUpperCase();
    const near = index.sheets.filter((sheet) => oneSlipApart(sheet.name, name)).flatMap((sheet) => withDash(sheet, found[3]));
    const held = index.sheets.map((sheet) => sheet.name).join(", ");
    return none(`${name} is not in this reference, which holds ${held}.`, near, "other-sheet");
  }

  return { find, explainUnknown };
})();
