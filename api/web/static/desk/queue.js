// The requests that customers have handed to an engineer.

import { request } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { formatNumber, formatTime, t } from "../lib/texts.js";
import { conversationLink, heading, paged, reporting, tabs } from "./parts.js";

const ADDRESS = /^[\w.+-]+@[\w.-]+$/;

function renderInput({ label, value, unit, options }, language) {
  const chosen = options.find((option) => option.value === value)?.label ?? value;
  const shown = typeof value === "number" ? `${formatNumber(value, language)} ${unit}` : chosen;
  return h("div", null, h("dt", null, label), h("dd", null, shown));
}

function renderHandover(handover) {
  const { id, name, contact, note, status, title, inputs, language } = handover;
  const other = status === "open" ? "done" : "open";
  const failure = h("div");
  const mark = reporting(failure, async () => {
    await request("PATCH", `v1/desk/handovers/${id}`, { status: other });
    dispatchEvent(new Event("hashchange"));
  });
  const button = h("button.button", { type: "button", onclick: mark }, t(`queue.mark_${other}`));
  if (other === "done") button.prepend(icon("tick"));
  return h(
    "article.card.stack.padded.handover",
    null,
    h(
      "div.row",
      null,
      h("h3", null, name || t("queue.nameless")),
      ADDRESS.test(contact) ? h("a", { href: `mailto:${contact}` }, contact) : h("span", null, contact),
      h("span.muted.when", null, `${formatTime(handover.created_at)} · ${language.toUpperCase()}`),
    ),
    note && h("blockquote", null, note),
    h("p.muted", { lang: language }, title),
    inputs.length > 0 && h("dl.facts", { lang: language }, inputs.map((input) => renderInput(input, language))),
    fill(failure, h("div.row.spread", null, conversationLink(handover.conversation_id, t("queue.conversation")), button)),
  );
}

export async function queue(status = "open") {
  const links = ["open", "done"].map((each) => [`#/queue/${each}`, t(`queue.${each}`)]);
  const render = (handovers) => handovers.map(renderHandover);
  return [
    heading("queue", tabs(links, `#/queue/${status}`)),
    await paged("v1/desk/handovers", { status }, render, t(`queue.none_${status}`)),
  ];
}
