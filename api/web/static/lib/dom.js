// Builds elements. A string child always becomes a text node, so no text can turn into markup.

const SVG = "http://www.w3.org/2000/svg";

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value != null) element.setAttribute(name, value);
  }
  element.append(...present(children));
  return element;
}

/** `h("p.note", {id: "x"}, "text")`. Children that are null, false or empty are left out. */
export function h(selector, attributes, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = build(document.createElement(tag), attributes, children);
  if (classes.length) element.classList.add(...classes);
  return element;
}

export function svg(tag, attributes, ...children) {
  return build(document.createElementNS(SVG, tag), attributes, children);
}

export function fill(element, ...children) {
  element.replaceChildren(...present(children));
  return element;
}

/** A table in a frame that scrolls sideways, by keyboard too. `rows` are `tr` elements. */
export function table(label, header, rows) {
  const titles = header.map((title) => (title ? h("th", { scope: "col" }, title) : h("td")));
  const grid = h("table", null, h("thead", null, h("tr", null, titles)), h("tbody", null, rows));
  return h("div.scroll", { tabindex: 0, role: "group", "aria-label": label }, grid);
}

export const row = (cells) => h("tr", null, cells.map((cell) => h("td", null, cell)));

export const field = (label, control) => h("label.field", null, h("span", null, label), control);
