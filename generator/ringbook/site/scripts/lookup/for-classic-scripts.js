// What the classic scripts of the search use of these modules.
import { lookUp } from "./look-up.js";

ringbook.lookUp = (query) => lookUp(ringbook.lookupIndex, query);
