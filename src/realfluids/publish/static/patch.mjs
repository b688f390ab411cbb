// Finds the parts of an element, and replaces its content.

const latest = new WeakMap();

/** Finds an element that the markup always has. @type {<S extends string>(root: ParentNode, selector: S) => Part<S>} */
export function part(root, selector) {
  const found = root.querySelector(selector);
  if (!found) throw new Error(`The page lacks ${selector}`);
  return /** @type {Part<typeof selector>} */ (found);
}

// The nodes that can stay are kept: that is quicker, and a table keeps its scroll.
export function patch(/** @type {Element} */ element, /** @type {string} */ html) {
  if (latest.get(element) === html) return;
  latest.set(element, html);
  const parsed = Object.assign(document.createElement("template"), { innerHTML: html });
  matchChildren(element, parsed.content);
}

function matchChildren(/** @type {Element} */ own, /** @type {Node} */ wanted) {
  const nodes = [...wanted.childNodes];
  while (own.childNodes.length > nodes.length) own.lastChild?.remove();
  for (const [i, node] of nodes.entries()) {
    if (own.childNodes[i]) match(own.childNodes[i], node);
    else own.append(node);
  }
  // A menu that the reader has used no longer follows its attributes.
  if (own instanceof HTMLSelectElement) own.selectedIndex = [...own.options].findIndex((one) => one.defaultSelected);
}

function match(/** @type {ChildNode} */ own, /** @type {Node} */ wanted) {
  if (own.isEqualNode(wanted)) return;
  if (own instanceof Text && wanted instanceof Text) return own.replaceData(0, own.length, wanted.data);
  const alike = own instanceof Element && wanted instanceof Element && own.nodeName === wanted.nodeName;
  if (!alike) return own.replaceWith(wanted);
  for (const name of own.getAttributeNames()) {
    // What the reader has unfolded stays so.
    if (name !== "open" && !wanted.hasAttribute(name)) own.removeAttribute(name);
  }
  for (const { name, value } of wanted.attributes) if (own.getAttribute(name) !== value) own.setAttribute(name, value);
  matchChildren(own, wanted);
}
