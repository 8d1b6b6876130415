// The catalogs' tables, errata and gaps: #/catalog/FAMILY/PART, or #/catalog/FAMILY/tables/KEY.

import { get, withQuery } from "../lib/api.js";
import { h, row, table } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { language, t } from "../lib/texts.js";
import { placeOf } from "../reply/citation.js";
import { empty, heading, tabs } from "./parts.js";

const PARTS = ["tables", "errata", "gaps"];

function renderFinding({ title, text, source, printed, used, grade }) {
  const fact = (name, value) => value && h("div", null, h("dt", null, t(`catalog.${name}`)), h("dd", null, value));
  return h(
    "article.card.padded.finding",
    null,
    h("div.row", null, h("h3", null, title), h("span.muted.when", null, placeOf(source, t))),
    h("p", null, text),
    (printed || used || grade) &&
      h("dl.facts", null, fact("printed", printed), fact("used", used), fact("grade", grade && t(`catalog.${grade}`))),
  );
}

/** Neighbouring titles such as "speed: 50" and "speed: 250" get one "speed" above their values. */
function groupTitles(head) {
  const titles = [...head.rows[0].cells];
  const parts = titles.map((cell) => /^(.+): (.+)$/.exec(cell.textContent));
  const above = h("tr");
  for (const [column, cell] of titles.entries()) {
    const [, stem, value] = parts[column] ?? [];
    const isShared = (step) => stem && parts[column + step]?.[1] === stem;
    if (isShared(-1)) above.lastChild.colSpan++;
    else above.append(isShared(1) ? h("th", { scope: "colgroup" }, stem) : h("td"));
    if (isShared(-1) || isShared(1)) cell.textContent = value;
  }
  if (above.cells.length < titles.length) head.prepend(above);
}

function renderPart({ caption, header, rows }, title) {
  const line = ({ lines, entries, errata }) =>
    row([
      ...entries.map((entry, column) => (errata[column] ? h("mark", null, entry) : entry)),
      h("span.muted", null, [...new Set(lines)].join("–")),
    ]);
  const grid = table(caption || title, [...header, t("catalog.lines")], rows.map(line));
  groupTitles(grid.querySelector("thead"));
  return [caption && h("h4", null, caption), grid];
}

async function renderTable(family, key) {
  const view = await get(withQuery(`v1/desk/catalog/tables/${key}`, { language }));
  const marked = new Set(view.parts.flatMap((part) => part.rows.flatMap((each) => Object.values(each.errata))));
  const entry = ({ symbol, label, unit }) =>
    h("div", null, h("dt", null, unit ? `${label} (${unit})` : label), h("dd", null, symbol));
  return [
    h("a.row", { href: `#/catalog/${family.key}` }, icon("back"), t("catalog.all_tables")),
    h("div", null, h("h3", null, view.title), h("p.muted", null, `${view.section} · ${view.document}`)),
    h("div.stack.figures", null, view.parts.map((part) => renderPart(part, view.title))),
    h("dl.facts", null, view.legend.map(entry)),
    marked.size > 0 && h("p", null, h("mark", null, t("catalog.marked"))),
    family.errata.filter((erratum) => marked.has(erratum.key)).map(renderFinding),
  ];
}

function renderList(family, part) {
  if (!family[part].length) return empty(t("catalog.none"));
  if (part !== "tables") return family[part].map(renderFinding);
  const line = ({ key, title, rows }) => row([h("a", { href: `#/catalog/${family.key}/tables/${key}` }, title), rows]);
  return table(t("catalog.tables"), t("catalog.columns"), family.tables.map(line));
}

export async function catalog(familyKey, wantedPart, tableKey) {
  const families = await get(withQuery("v1/desk/catalog", { language }));
  const family = families.find(({ key }) => key === familyKey) ?? families[0];
  const part = PARTS.includes(wantedPart) ? wantedPart : PARTS[0];
  const address = (each) => `#/catalog/${family.key}/${each}`;
  const familyLink = ({ key, name, maker, kind }) =>
    h(
      "a.card.family",
      { href: `#/catalog/${key}/${part}`, "aria-current": key === family.key && "true" },
      h("span.caption", null, maker),
      h("strong", null, name),
      h("span.muted", null, kind),
    );
  return [
    heading("catalog"),
    h("div.families", null, families.map(familyLink)),
    tabs(PARTS.map((each) => [address(each), `${t(`catalog.${each}`)} (${family[each].length})`]), address(part)),
    tableKey ? await renderTable(family, tableKey) : renderList(family, part),
  ];
}
