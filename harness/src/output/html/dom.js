// Building the page. Text only ever becomes text nodes and attribute values, never markup.

/** @typedef {Node | string | number | false | null | undefined | Child[]} Child */

/** @param {Element} element @param {Record<string, any>} attributes @param {Child[]} children */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) {
    if (child !== false && child != null) element.append(child);
  }
  return element;
}

/** @param {string} tag such as `td.number` @param {...(Child | Record<string, any>)} children */
function h(tag, ...children) {
  const [name, ...classes] = tag.split(".");
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  const element = fill(document.createElement(name), attributes, children);
  if (classes.length > 0) element.classList.add(...classes);
  return element;
}

/** @param {string} tag @param {Record<string, any>} attributes @param {...Child} children */
function svg(tag, attributes, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** The address of a view. @param {Record<string, string | number | null | undefined>} place */
function link(place) {
  const given = Object.entries(place).filter(([, value]) => value != null && value !== "");
  return "#" + new URLSearchParams(given);
}

/**
 * Draws `step` items at a time, so that no list is too long to be quick.
 * @template T
 * @param {Element} parent @param {T[]} items @param {number} step @param {(item: T) => Child} draw
 * @returns {Child[]}
 */
function paged(parent, items, step, draw) {
  let shown = 0;
  const some = h("button.more", { onclick: () => reveal(step) });
  const all = h("button.more.all", { onclick: () => reveal(Infinity) }, "Show all");
  const buttons = h("p.controls", some, all);
  function add(/** @type {number} */ count) {
    fill(parent, {}, items.slice(shown, (shown += count)).map((item) => draw(item)));
    buttons.hidden = shown >= items.length;
    some.textContent = `Show more (${number(Math.max(0, items.length - shown))} left)`;
  }
  /** The buttons may go, so the focus moves to the first new item. */
  function reveal(/** @type {number} */ count) {
    const last = parent.lastElementChild;
    add(count);
    focus(last?.nextElementSibling);
  }
  add(step);
  return [parent.closest(".scroll") ?? parent, buttons];
}

/** Also for what the Tab key does not stop at. @param {?Element} [element] */
function focus(element) {
  if (element?.tabIndex < 0) element.tabIndex = -1;
  element?.focus({ preventScroll: true });
}

/** A name that may break after each slash, and nowhere else. @param {string} name */
const breakable = (name) => name.split(/(?<=\/)/).map((part, at) => [at > 0 && h("wbr"), part]);

/** A link to the part of the page that it is in. @param {string} href @param {string} what */
const permalink = (href, what) => h("a.permalink", { href, "aria-label": `Link to this ${what}` }, "link");

/** A table that scrolls sideways when it must. @param {string} kind @param {...Child} head */
function table(kind, ...head) {
  const body = h("tbody");
  h("div.scroll", h(`table.${kind}`, h("thead", head), body));
  return body;
}

/** @param {number} value */
const number = (value) => value.toLocaleString("en");

/** @param {number} count @param {string} noun */
const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;

/** @param {number} size */
function bytes(size) {
  if (size < 1000) return `${size} B`;
  return size < 1e6 ? `${(size / 1e3).toFixed(1)} kB` : `${(size / 1e6).toFixed(2)} MB`;
}

/** Rounded down, so that 100% means all. @param {number} part @param {number} whole */
const percent = (part, whole) => `${whole ? Math.floor((1000 * part) / whole) / 10 : 100}%`;

/** @type {Map<string, Promise<any>>} */
const requested = new Map();
/** @type {any} What the last data file held. */
let loaded;

/** A data file is a script, since a page opened from disk may fetch nothing. @param {string} file */
function load(file) {
  if (!requested.has(file)) {
    requested.set(file, new Promise((resolve, reject) => {
      const onerror = () => reject(new Error(`${file} is missing: keep the report's folder together.`));
      document.head.append(h("script", { src: file, onload: () => resolve(loaded), onerror }));
    }));
  }
  return requested.get(file);
}
