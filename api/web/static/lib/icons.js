import { svg } from "./dom.js";

const THUMB = "M7 11v9H4v-9zM7 11l4-7c2 0 3 1 3 3l-.5 3H19c1 0 1.7 1 1.5 2l-1.5 6c-.3 1.2-1 2-2.2 2H7";
const PATHS = {
  send: "M12 19V5M6 11l6-6 6 6",
  plus: "M12 5v14M5 12h14",
  close: "M6 6l12 12M18 6L6 18",
  back: "M15 5l-7 7 7 7",
  tick: "M5 13l4.5 4.5L19 7",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  download: "M12 4v11M7 11l5 5 5-5M5 20h14",
  person: "M16 8a4 4 0 1 1-8 0 4 4 0 0 1 8 0zM4.5 20c1-3.5 4-5 7.5-5s6.5 1.5 7.5 5",
  search: "M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0zM15.5 15.5L20 20",
  mail: "M3 6h18v12H3zM3 7l9 7 9-7",
  inbox: "M3 13l3-8h12l3 8v6H3zM3 13h5l1 3h6l1-3h5",
  chat: "M4 5h16v11h-9l-4 4v-4H4z",
  question: "M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0zM9.5 9.5c0-3 5-3 5 0 0 2-2.5 1.5-2.5 4M12 17v.01",
  table: "M4 5h16v14H4zM4 10h16M4 14.5h16M10 5v14",
  file: "M6 3h8l4 4v14H6zM14 3v4h4M9 12h6M9 16h6",
  list: "M9 7h11M9 12h11M9 17h11M4.5 7v.01M4.5 12v.01M4.5 17v.01",
  up: THUMB,
  down: THUMB,
};

export function icon(name) {
  const attributes = { class: `icon icon-${name}`, viewBox: "0 0 24 24", "aria-hidden": "true" };
  return svg("svg", attributes, svg("path", { d: PATHS[name] }));
}
