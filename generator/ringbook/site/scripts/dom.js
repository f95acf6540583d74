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

  // Gives `parent` these children, touching only what differs: laying out every formula again would lag behind typing.
  update(parent, children) {
    const fresh = children.filter(Boolean).map((child) => (child instanceof Node ? child : new Text(child)));
    fresh.forEach((node, index) => {
      const old = parent.childNodes[index];
      if (!old) parent.append(node);
      else if (old.isEqualNode(node)) return;
      // A button is replaced whole, because its listener belongs to its text.
      else if (node.firstChild && node.localName !== "button" && old.cloneNode().isEqualNode(node.cloneNode())) ringbook.update(old, [...node.childNodes]);
      else old.replaceWith(node);
    });
    while (parent.childNodes.length > fresh.length) parent.lastChild.remove();
  },

  partUrl: ({ number, size }) => `${ringbook.root}parts/${number}.html${size ? `#size-${size}` : ""}`,
};
