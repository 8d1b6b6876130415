// Thumbs up or down. A second click takes the vote back.

import { conversationPath, request } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { t } from "../lib/texts.js";

export function renderVotes(reply, vote = null) {
  const path = `${conversationPath(reply.conversation_id)}/turns/${reply.turn}/vote`;
  const problem = h("span.problem", { role: "alert" });
  const buttons = ["up", "down"].map((value) => {
    const label = t(`chat.vote_${value}`);
    const attributes = { type: "button", value, title: label, "aria-label": label };
    return h("button.button.quiet", { ...attributes, onclick: () => cast(value) }, icon(value));
  });
  const show = () => buttons.forEach((button) => (button.ariaPressed = String(button.value === vote)));

  async function cast(value) {
    const wanted = value === vote ? null : value;
    try {
      await request("PUT", path, { vote: wanted });
      vote = wanted;
      problem.textContent = "";
      show();
    } catch (error) {
      problem.textContent = error.message;
    }
  }

  show();
  return h("div.row.votes", null, problem, buttons);
}
