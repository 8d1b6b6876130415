// A citation: its place, our passage or the document's words, and the maker's lines if ingested.

import { get, withQuery } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";

export function placeOf({ document: name, lines, page }, t) {
  if (page) return `${name}, ${t("source.page", { page })}`;
  if (!lines) return name;
  const [first, last] = lines;
  return `${name}, ${t(first === last ? "source.line" : "source.lines", { first, last })}`;
}

/** The makers' columns lie so far apart that the cited value would be out of sight. */
const narrowed = (line) => line.trim().replace(/\s{4,}/g, "   ");

async function showOriginal(holder, { document: name, lines: [first, last] }, t) {
  try {
    const original = await get(withQuery(`v1/originals/${encodeURIComponent(name)}`, { first, last }));
    if (!original.available) return;
    const line = ({ number, text, cited }) => h(cited ? "mark" : "span", { "data-line": number }, narrowed(text));
    const frame = { tabindex: 0, role: "group", "aria-label": t("source.original") };
    fill(holder, h("h3", null, t("source.original")), h("div.scroll.original", frame, original.lines.map(line)));
  } catch (error) {
    fill(holder, h("h3", null, t("source.original")), h("p.problem", null, error.message));
  }
}

export function renderCitation(citation, t, { withExcerpt = true } = {}) {
  const original = h("div");
  if (citation.lines && !citation.quoted) showOriginal(original, citation, t);
  const kind = citation.quoted ? "quotation" : citation.table ? "row" : "summary";
  return h(
    "div.citation",
    null,
    h("strong", null, citation.section),
    h("p.muted", null, placeOf(citation, t)),
    withExcerpt && [
      h("h3", null, t(`source.${kind}`)),
      h(citation.quoted ? "blockquote" : "p", null, citation.excerpt),
    ],
    original,
  );
}
