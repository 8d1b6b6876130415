// Past conversations, and the questions in them that were not answered well.

import { conversationPath, get } from "../lib/api.js";
import { h, row, table } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { formatTime, t } from "../lib/texts.js";
import { downloads } from "../reply/downloads.js";
import { renderReply } from "../reply/render.js";
import { conversationLink, empty, heading, paged } from "./parts.js";

const LONGEST_TITLE = 200;

function renderTurn({ message, reply, vote }) {
  const verdict = vote && h(`span.badge.${vote === "up" ? "yes" : "no"}`, null, t(`chat.vote_${vote}`));
  return h(
    "div.turn",
    null,
    message && h("p.said", null, message),
    renderReply(reply),
    h("div.row", null, downloads(reply), verdict),
  );
}

async function conversation(id) {
  const { created_at: started, turns } = await get(conversationPath(id));
  const file = { href: `${conversationPath(id)}/export?format=md`, download: true };
  return [
    h(
      "div.row.heading",
      null,
      h("h2", { tabindex: -1 }, t("conversations.one", { time: formatTime(started) })),
      h("a.button", file, icon("download"), t("conversations.export")),
    ),
    turns.map(renderTurn),
  ];
}

export async function conversations(id) {
  if (id) return conversation(id);
  const line = (each) =>
    row([
      conversationLink(each.id, each.title || "…"),
      each.language.toUpperCase(),
      each.turn_count,
      h("time", null, formatTime(each.updated_at)),
    ]);
  const render = (all) => table(t("conversations.title"), t("conversations.columns"), all.map(line));
  return [heading("conversations"), await paged("v1/conversations", {}, render, t("conversations.none"))];
}

export async function questions() {
  const all = await get("v1/desk/questions");
  const shortened = (text) => (text.length > LONGEST_TITLE ? `${text.slice(0, LONGEST_TITLE)}…` : text);
  const line = (each) =>
    row([
      conversationLink(each.conversation_id, shortened(each.message)),
      h("strong", null, each.count),
      each.unanswered,
      each.voted_down,
      h("time", null, formatTime(each.last_asked_at)),
    ]);
  return [
    heading("questions"),
    all.length ? table(t("questions.title"), t("questions.columns"), all.map(line)) : empty(t("questions.none")),
  ];
}
