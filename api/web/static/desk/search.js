// One box for a model, an order code or a few words. Cards follow each key; passages, a pause.

import { get, withQuery } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { language, t } from "../lib/texts.js";
import { placeOf, renderCitation } from "../reply/citation.js";
import { serviceCardLink } from "../reply/downloads.js";
import { renderReply } from "../reply/render.js";
import { closePanel } from "../reply/sources.js";
import { empty, heading, problem, progress } from "./parts.js";

const [TYPING_MS, PAUSE_MS] = [60, 300];
const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
let lastQuery = "";

function renderCard({ kind, subject, reply }, index) {
  const hasPdf = kind === "service_card" && reply.status === "answered";
  return h(
    "details.card.result",
    { open: index === 0 },
    h("summary", null, h("strong", null, subject), h("span.muted", null, t(`search.${kind}`))),
    renderReply(reply),
    hasPdf && h("div.result-foot", null, serviceCardLink(subject, reply.language)),
  );
}

function renderPassage({ title, citation, confident }, isOpen) {
  const body = h("div.result-body");
  const result = h(
    "details.card.result",
    { open: isOpen && confident, ontoggle: () => body.hasChildNodes() || fill(body, renderCitation(citation, t)) },
    h(
      "summary",
      null,
      h("strong", null, title),
      h("span.muted", null, placeOf(citation, t)),
      !confident && h("span.badge", null, t("search.weak")),
    ),
    body,
  );
  return result;
}

/** The arrow keys walk from the box through the results' titles. */
function walk(event) {
  const stops = [...event.currentTarget.querySelectorAll("[type=search], .result > summary")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || !stops.includes(event.target)) return;
  event.preventDefault();
  stops[stops.indexOf(event.target) + step]?.focus();
}

export function search() {
  const [cards, passages, status] = [h("div.results"), h("div.results"), h("div", { role: "status" })];
  const box = h("input", {
    type: "search",
    value: lastQuery,
    maxlength: 300,
    autocomplete: "off",
    placeholder: t("search.placeholder"),
    "aria-label": t("search.title"),
    "data-focus": true,
    oninput: find,
  });
  let searches = 0;

  async function find() {
    const q = (lastQuery = box.value.trim());
    const own = ++searches;
    // Null once a newer search has begun.
    const ask = async (delay, withPassages) => {
      await wait(delay);
      const path = withQuery("v1/desk/search", { q, language, passages: withPassages });
      const found = own === searches && (await get(path));
      return own === searches ? found : null;
    };
    closePanel();
    if (!q) return [cards, passages, status].forEach((part) => fill(part));
    try {
      const quick = await ask(TYPING_MS, false);
      if (!quick) return;
      fill(cards, quick.cards.map(renderCard));
      fill(passages);
      fill(status, progress(t("stage.searching")));
      const full = await ask(PAUSE_MS, true);
      if (!full) return;
      const isFirst = (index) => index === 0 && !full.cards.length;
      fill(passages, full.passages.map((passage, index) => renderPassage(passage, isFirst(index))));
      const count = full.cards.length + full.passages.length;
      fill(status, count ? h("p.unseen", null, t("search.count", { count })) : empty(t("search.nothing")));
    } catch (error) {
      if (own === searches) fill(status, problem(error));
    }
  }

  find();
  const bar = h("div.search-box", null, icon("search"), box, h("kbd", { "aria-hidden": "true" }, "/"));
  return [heading("search"), h("div.stack", { onkeydown: walk }, bar, cards, passages, status)];
}
