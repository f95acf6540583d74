// The words that lookup knows apart from any sheet.

export const RING_WORDS = "ring rings retaining retainer circlip circlips snap snapring clip".split(" ");

/** Words that fit every ring, and so narrow nothing. */
export const FILLER = [
  ...RING_WORDS,
  ..."a an the and for fits with to on of in inch inches per x".split(" "),
  ..."part pn no number dash size dia diam diameter id od inside outside nominal nom".split(" "),
  ..."type style series section material finish plating coating bearing bearings ms mil spec military".split(" "),
];

/** @type {Record<string, string[]>} */
export const MOUNT_WORDS = { bore: ["bore", "housing", "hole", "internal"], shaft: ["shaft", "external"] };
