/** @typedef {Node|string|null|undefined|false} Child */
/** @typedef {Record<string, string|number|boolean|undefined|((event: any) => unknown)>} Attributes */

/**
 * Strings become text nodes, never markup: this is what keeps users' names as text.
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function furnish(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== undefined && value !== false) element.setAttribute(name, String(value));
  }
  for (const child of children) if (child) element.append(child);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} [attributes] a function under "onclick" listens for "click"
 * @param {...Child} children
 */
export function h(tag, attributes = {}, ...children) {
  return furnish(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} [attributes]
 * @param {...Child} children
 */
export function svg(tag, attributes = {}, ...children) {
  return furnish(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Replaces an element's children. @param {Element} element @param {...Child} children */
export function fill(element, ...children) {
  element.replaceChildren();
  furnish(element, {}, children);
}

/** @param {string} title @param {...Child} children */
export function card(title, ...children) {
  return h("section", { class: "card" }, title && h("h3", {}, title), ...children);
}

/** Makes a card span its whole row. @param {HTMLElement} element */
export function wide(element) {
  element.classList.add("wide");
  return element;
}

/** @param {...Child} children */
export function cards(...children) {
  return h("div", { class: "cards" }, ...children);
}

/** @param {string} text */
export function note(text) {
  return h("p", { class: "note" }, text);
}

/** @param {string} text @param {"good"|"warn"|"bad"|"plain"} tone */
export function badge(text, tone) {
  return h("span", { class: `badge ${tone}` }, text);
}

/** A headline figure. @param {string} label @param {Child} value @param {Child} [detail] */
export function tile(label, value, detail) {
  return h("div", { class: "tile" }, h("span", {}, label), h("strong", {}, value), h("small", {}, detail));
}

/** @param {string} color */
export function swatch(color) {
  const element = h("i", { class: "swatch" });
  element.style.background = color;
  return element;
}

/** A list that shows its first items, and more on request. @param {Child[]} items @param {number} first */
export function foldedList(items, first) {
  const list = h("ul", { class: "sentences" });
  const more = h("button", { type: "button", class: "link", onclick: () => extend(100) });
  /** @param {number} count */
  function extend(count) {
    const shown = list.childElementCount;
    list.append(...items.slice(shown, shown + count).map((item) => h("li", {}, item)));
    more.textContent = `Show more (${items.length - list.childElementCount})`;
    more.hidden = list.childElementCount === items.length;
  }
  extend(first);
  return h("div", {}, list, more);
}
