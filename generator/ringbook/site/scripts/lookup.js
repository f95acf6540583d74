// The answer to a query. Suggestions are never matches: nothing may go to one unasked.
ringbook.lookUp = (query) => {
  const MAX_QUERY_LENGTH = 200;
  const blank = { kind: "text", matches: [], suggestions: [], message: "", sheet: "", carried: {} };
  if (query.length > MAX_QUERY_LENGTH) return { ...blank, message: `A search may have at most ${MAX_QUERY_LENGTH} characters.` };
  const text = ringbook.sizes.normalise(query);
  const marked = ringbook.findByFingerprint(ringbook.lookupIndex, text, ringbook.lookupNumber.find);
  const answer = marked ?? ringbook.lookupNumber.find(text) ?? ringbook.lookupDescription(text) ?? ringbook.lookupNumber.explainUnknown(text);
  return ringbook.withRevisionWarning(ringbook.lookupIndex, text, { ...blank, ...answer });
};
