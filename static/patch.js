// Brings a region up to date node by node, so that focus stays and transitions
// run. This is JavaScript because each call from Go costs more than a node does.

/** @type {WeakMap<Element, string | undefined>} */
const styled = new WeakMap();

/**
 * The markup inside each layer, which is a group of shapes or a row of a table, as it was last patched.
 * @type {WeakMap<Element, string>}
 */
const layers = new WeakMap();

const LAYER = /<(g|tr) data-layer id="([^"]*)"([^>]*)>(.*?)<\/\1>/gs;

/**
 * @param {Element} region
 * @param {string} html its new content
 */
function patch(region, html) {
  const template = document.createElement("template");
  /** @type {Map<string, string>} */
  const contents = new Map();
  // Parsing takes most of a patch's time, so a layer that has not changed is left out.
  template.innerHTML = html.replace(LAYER, (layer, tag, id, attributes, content) => {
    contents.set(id, content);
    const shown = document.getElementById(id);
    return shown && layers.get(shown) === content ? `<${tag} data-layer id="${id}"${attributes} data-keep></${tag}>` : layer;
  });
  patchChildren(region, template.content);
  for (const layer of region.querySelectorAll("[data-layer]")) {
    const content = contents.get(layer.id) ?? "";
    const isRemade = layer.hasAttribute("data-keep") && !layers.has(layer);
    if (isRemade) layer.innerHTML = content;
    layers.set(layer, content);
  }
  for (const element of region.querySelectorAll("[data-style]")) {
    const { style, dataset } = /** @type {HTMLElement} */ (element);
    // Setting it afresh would restyle every cell.
    if (styled.get(element) !== dataset.style) style.cssText = dataset.style ?? "";
    styled.set(element, dataset.style);
  }
}

/**
 * Pairs children by id where they have one, and otherwise by position.
 * @param {Node} shown
 * @param {Node} wanted
 */
function patchChildren(shown, wanted) {
  let old = shown.firstChild;
  const wantedIds = new Set([...wanted.childNodes].map(idOf));
  const ahead = new Map([...shown.childNodes].map((node) => [idOf(node), node]));
  for (const fresh of [...wanted.childNodes]) {
    while (old && idOf(old) && !wantedIds.has(idOf(old))) old = removeOne(old);
    const named = ahead.get(idOf(fresh));
    const match = idOf(fresh) ? named?.parentNode === shown && named : old;
    if (!match || match.nodeName !== fresh.nodeName || idOf(match) !== idOf(fresh)) {
      shown.insertBefore(fresh, old);
      continue;
    }
    removeUpTo(old, match);
    old = match.nextSibling;
    if (match.isEqualNode(fresh)) continue;
    if (match instanceof Element && fresh instanceof Element) patchElement(match, fresh);
    else match.nodeValue = fresh.nodeValue;
  }
  removeUpTo(old, null);
}

/** @param {Node} node */
function idOf(node) {
  return node instanceof Element ? node.id : "";
}

/**
 * @param {ChildNode | null} node
 * @param {ChildNode | null} end
 */
function removeUpTo(node, end) {
  while (node && node !== end) node = removeOne(node);
}

/**
 * @param {ChildNode} node
 * @returns {ChildNode | null} the one after it
 */
function removeOne(node) {
  const next = node.nextSibling;
  node.remove();
  return next;
}

/**
 * What the user typed or opened stays, unless the page has a new value for it.
 * @param {Element} shown
 * @param {Element} wanted
 */
function patchElement(shown, wanted) {
  const keep = wanted.hasAttribute("data-keep");
  // A slider's value is cut to its range, so a new range may need the value again.
  const revalued = ["value", "min", "max", "step"].some((name) => shown.getAttribute(name) !== wanted.getAttribute(name));
  const reselected = shown.hasAttribute("selected") !== wanted.hasAttribute("selected");
  const rechecked = shown.hasAttribute("checked") !== wanted.hasAttribute("checked");
  for (const name of shown.getAttributeNames()) {
    const browsers = name === "open" || name === "style" || shown instanceof HTMLCanvasElement;
    if (!browsers && !wanted.hasAttribute(name)) shown.removeAttribute(name);
  }
  for (const name of wanted.getAttributeNames()) {
    const value = wanted.getAttribute(name) ?? "";
    if (shown.getAttribute(name) !== value) shown.setAttribute(name, value);
  }
  if (revalued && shown instanceof HTMLInputElement) shown.value = shown.defaultValue;
  if (rechecked && shown instanceof HTMLInputElement) shown.checked = shown.defaultChecked;
  if (reselected && shown instanceof HTMLOptionElement && shown.defaultSelected) shown.selected = true;
  if (!keep) patchChildren(shown, wanted);
}
