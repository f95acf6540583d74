// The namespace that the scripts share. common/for-classic-scripts.js adds to it.
globalThis.ringbook = {
  root: new URL("..", document.currentScript.src).href,

  partUrl({ number, size }, carried = {}) {
    const query = String(new URLSearchParams(carried));
    return `${ringbook.root}parts/${number}.html${query && `?${query}`}${size ? `#size-${size}` : ""}`;
  },
};
