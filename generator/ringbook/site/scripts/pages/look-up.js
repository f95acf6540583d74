// Makes the index ready, and gives lookup to the classic scripts of the search.
import { withPhrasesSplit } from "../../../core/lookup/index.js";
import { lookUp } from "../../../core/lookup/look-up.js";

ringbook.lookupIndex = withPhrasesSplit(ringbook.lookupIndex);
ringbook.lookUp = (query) => lookUp(ringbook.lookupIndex, query);
