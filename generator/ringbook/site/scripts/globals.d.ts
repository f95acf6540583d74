/** What the modules use of the classic scripts, and the data that the build puts ahead of them. */
declare const ringbook: {
  root: string;
  book: import("./design/book.js").Book;
  showUnits(units: import("./design/book.js").System): void;
  lookUp(query: string): {
    matches: { number: string; size: string }[];
    suggestions: { number: string }[];
    message: string;
    carried: Record<string, string>;
  };
};
