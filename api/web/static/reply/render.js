// Lays out a reply object. Parts marked `live` take input; `past` ones stand in for them later.

import { copyButton } from "../lib/copy.js";
import { h } from "../lib/dom.js";
import { translator } from "../lib/texts.js";
import { renderChecks } from "./checks.js";
import { renderInputs, renderQuestions } from "./inputs.js";
import { Markdown } from "./markdown.js";
import { renderPlot } from "./plot.js";
import { SourcePanel } from "./sources.js";

const ANSWER = new Set(["lead", "grid", "details", "prose", "question"]);

function titled(markdown, block, wrapper, heading) {
  const [title, ...items] = markdown.lines(block);
  const name = markdown.inline(title).textContent;
  return h(wrapper, null, h(heading, null, name), markdown.flow(items));
}

function understood(block, context) {
  const { reply, markdown, t, send } = context;
  const sentence = h("div.understood", null, markdown.flow([block]));
  if (!send || !reply.inputs.length) return sentence;
  const form = renderInputs(reply.inputs, context);
  if (!reply.checks.length) {
    return [sentence, h("details.edit.live", null, h("summary", null, t("reply.edit")), form)];
  }
  sentence.classList.add("past");
  return [sentence, h("section.live", null, h("h3", null, t("reply.inputs")), form)];
}

function renderBlock(block, context) {
  const { reply, markdown, checks, t, send } = context;
  switch (block.kind) {
    case "lead": {
      const lead = h("div.lead", null, markdown.flow(markdown.lines(block)));
      const code = reply.status === "answered" && !reply.recommendation && lead.querySelector("code");
      return [lead, code && h("div", null, copyButton(t, () => code.textContent, t("reply.copy_code")))];
    }
    case "grid":
      return markdown.table(block, t("reply.table"));
    case "checks":
      return renderChecks(markdown, block, checks, t);
    case "steps": {
      const steps = titled(markdown, block, "details.steps", "summary");
      steps.open = !reply.checks.length;
      return steps;
    }
    case "not_checked":
    case "assumptions":
    case "warnings":
      return titled(markdown, block, `section.remarks.${block.kind}`, "h3");
    case "understood":
      return understood(block, context);
    case "question":
      return h(send ? "div.past" : "div", null, markdown.flow(markdown.lines(block)));
    default:
      return h(`div.${block.kind}`, null, markdown.flow(markdown.lines(block)));
  }
}

function nameplate({ size, order_code: code }, caption, t) {
  return h(
    "div.nameplate",
    null,
    h("div", null, h("span.caption", null, caption), h("strong.size", null, size)),
    code &&
      h(
        "div.order-code",
        null,
        h("div", null, h("span.caption", null, t("reply.order_code")), h("code", null, code)),
        copyButton(t, () => code),
      ),
  );
}

function badge(reply, t) {
  if (reply.status === "needs_input" || (reply.status === "answered" && reply.verdict === null)) {
    return null;
  }
  const state = reply.status === "answered" ? (reply.verdict ? "yes" : "no") : reply.status;
  return h(`p.badge.${state}`, null, t(`status.${state}`));
}

/** `send(message, edits)` makes inputs and questions interactive; without it they are text. */
export function renderReply(reply, send = null) {
  const { language, recommendation } = reply;
  const t = translator(language);
  const panel = new SourcePanel(reply);
  const markdown = new Markdown(reply, {
    figure: (span, text) => panel.figureButton(span, text),
    mark: (number) => panel.markButton(number),
  });
  const context = { reply, markdown, checks: [...reply.checks], t, language, send };
  const blocks = (wanted) =>
    reply.blocks.filter(({ kind }) => wanted(kind)).map((block) => renderBlock(block, context));
  // After a "no" the checks are those of the size that failed, so the one to take comes after them.
  const isReplacement = reply.verdict === false;
  const plots = reply.plots.filter((plot) => plot.points.length > 1);
  const caveats = blocks((kind) => kind === "not_checked" || kind === "assumptions");
  return h(
    "article.reply",
    { lang: language },
    h("h2.unseen", null, t("reply.title")),
    recommendation && !isReplacement && nameplate(recommendation, t("reply.selection"), t),
    h("div.answer", null, !(recommendation && reply.verdict) && badge(reply, t), blocks((kind) => ANSWER.has(kind))),
    send && reply.questions.length > 0 && h("div.live", null, renderQuestions(reply.questions, context)),
    blocks((kind) => kind === "checks"),
    blocks((kind) => kind === "warnings"),
    h(
      "div.beside",
      null,
      plots.map((plot) => renderPlot(plot, t, language)),
      caveats.length > 0 && h("div.caveats", null, caveats),
    ),
    blocks((kind) => kind === "unused" || kind === "notice"),
    blocks((kind) => kind === "understood"),
    blocks((kind) => kind === "steps"),
    reply.citations.length > 0 && panel.list(),
    recommendation && isReplacement && nameplate(recommendation, t("reply.instead"), t),
  );
}
