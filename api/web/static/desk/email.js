// A customer's e-mail in, a reply ready to send out.

import { post } from "../lib/api.js";
import { copyButton } from "../lib/copy.js";
import { field, fill, h } from "../lib/dom.js";
import { t } from "../lib/texts.js";
import { downloads } from "../reply/downloads.js";
import { renderReply } from "../reply/render.js";
import { heading, problem, progress } from "./parts.js";

let view = null; // Kept, so that a draft outlasts a look at another view.

function renderDraft({ email: text, reply }) {
  const draft = h("textarea", { rows: 16, lang: reply.language }, text);
  const tools = h("div.row", null, copyButton(t, () => draft.value, t("email.copy")), downloads(reply));
  return [h("div.card.stack.padded", null, field(t("email.draft"), draft), tools), renderReply(reply)];
}

function build() {
  const letter = h("textarea", { rows: 8, required: true, "data-focus": true });
  const followUp = h("input", { type: "checkbox" });
  const followUpLabel = h("label.row", { hidden: true }, followUp, t("email.follow_up"));
  const submit = h("button.button.primary", null, t("email.write"));
  const result = h("div.stack");
  let conversationId = null;

  async function onsubmit(event) {
    event.preventDefault();
    submit.disabled = true;
    fill(result, progress(t("stage.reading")));
    try {
      const body = { text: letter.value, conversation_id: followUp.checked ? conversationId : null };
      const answer = await post("v1/desk/email", body);
      conversationId = answer.reply.conversation_id;
      followUpLabel.hidden = followUp.checked = false;
      fill(result, renderDraft(answer)).querySelector("textarea").focus();
    } catch (error) {
      fill(result, problem(error));
    }
    submit.disabled = false;
  }

  const controls = [field(t("email.letter"), letter), h("div.row.spread", null, submit, followUpLabel)];
  return [heading("email"), h("form.card.stack.padded", { onsubmit }, controls), result];
}

export const email = () => (view ??= build());
