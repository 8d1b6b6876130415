// "Ask an engineer": hands the conversation and a contact to the desk.

import { conversationPath, post } from "../lib/api.js";
import { field, fill, h } from "../lib/dom.js";
import { t } from "../lib/texts.js";

export function openHandover(conversationId) {
  const dialog = h("dialog.card.modal", { "aria-labelledby": "handover-title" });
  const title = (key) => h("h2", { id: "handover-title" }, t(key));
  const closer = (classes, key) => h(classes, { type: "button", onclick: () => dialog.close() }, t(key));
  const problem = h("p.problem", { role: "alert" });
  const submit = h("button.button.primary", null, t("handover.send"));

  async function onsubmit(event) {
    event.preventDefault();
    const details = Object.fromEntries(new FormData(event.target));
    submit.disabled = true;
    try {
      await post(`${conversationPath(conversationId)}/handover`, details);
      const done = closer("button.button.primary", "close");
      const thanks = h("p", null, t("handover.thanks", details));
      fill(dialog, h("div.stack", null, title("handover.sent"), thanks, h("div.row", null, done)));
      done.focus();
    } catch (error) {
      problem.textContent = error.message;
      submit.disabled = false;
    }
  }

  const contact = { name: "contact", required: true, minlength: 3, maxlength: 200, autocomplete: "email" };
  const form = h(
    "form.stack",
    { onsubmit },
    title("handover.title"),
    h("p.muted", null, t("handover.explanation")),
    field(t("handover.name"), h("input", { name: "name", maxlength: 200, autocomplete: "name" })),
    field(t("handover.contact"), h("input", contact)),
    field(t("handover.note"), h("textarea", { name: "note", rows: 3, maxlength: 2000 })),
    problem,
    h("div.row", null, closer("button.button", "cancel"), submit),
  );
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(fill(dialog, form));
  dialog.showModal();
}
