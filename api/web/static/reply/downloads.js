// Links to the PDFs that a reply can be had as.

import { conversationPath, withQuery } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { translator } from "../lib/texts.js";

const link = (href, label) => h("a.button.quiet", { href, download: true }, icon("download"), label);

export function serviceCardLink(size, language) {
  const label = translator(language)("reply.service_card");
  return link(withQuery("v1/service-card.pdf", { size, language }), label);
}

export function downloads(reply) {
  const isCalculation = reply.blocks.some(({ kind }) => kind === "checks" || kind === "steps");
  const sheet = `${conversationPath(reply.conversation_id)}/turns/${reply.turn}/sheet.pdf`;
  const card = reply.tool_calls.find(
    ({ name, result }) => name === "service_card" && result.status === "answered",
  );
  const size = reply.recommendation?.size ?? card?.arguments.size;
  return [
    (isCalculation || reply.recommendation) && link(sheet, translator(reply.language)("reply.sheet")),
    size && serviceCardLink(size, reply.language),
  ];
}
