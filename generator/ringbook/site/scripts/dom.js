// The namespace that the scripts share, and the one way in which they make elements.
globalThis.ringbook = {
  root: new URL("..", document.currentScript.src).href,

  // Children that are strings become text, so nothing typed or in the address can become markup.
  element(tag, attributes = {}, ...children) {
    const node = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
    node.append(...children.flat().filter(Boolean));
    return node;
  },

  partUrl: ({ number, size }) => `${ringbook.root}parts/${number}.html${size ? `#size-${size}` : ""}`,
};
