// The namespace that the scripts share. common/for-classic-scripts.js adds to it.
globalThis.ringbook = {
  root: new URL("..", document.currentScript.src).href,

  partUrl: ({ number, size }) => `${ringbook.root}parts/${number}.html${size ? `#size-${size}` : ""}`,
};
