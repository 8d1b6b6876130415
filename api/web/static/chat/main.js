// The customer's chat: sends messages, shows turns, and takes a conversation up after a reload.

import { chat, conversationPath, get } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { recall, remember } from "../lib/memory.js";
import { t } from "../lib/texts.js";
import { downloads } from "../reply/downloads.js";
import { renderReply } from "../reply/render.js";
import { closePanel } from "../reply/sources.js";
import { openHandover } from "./handover.js";
import { renderVotes } from "./votes.js";

const [turns, composer, box, sender, restart, engineer, announcer] = [
  "turns", "composer", "message", "send", "restart", "engineer", "announcer",
].map((id) => document.getElementById(id));
let conversationId = null;
let isBusy = false;

function setConversation(id) {
  conversationId = id;
  remember("conversation", id);
  restart.hidden = engineer.hidden = id === null;
}

function setBusy(busy) {
  isBusy = sender.disabled = restart.disabled = busy;
}

function addTurn(message) {
  return turns.appendChild(h("div.turn", null, message && h("p.said", null, message)));
}

function showReply(turn, reply, vote) {
  // An edit has too few words to tell its language by.
  const edit = (message, edits) => send({ message, edits, language: reply.language });
  const isStuck = reply.status === "not_in_catalog" || reply.status === "no_match";
  const onclick = () => openHandover(conversationId);
  const help = h("button.button.quiet", { type: "button", onclick }, icon("person"), t("handover.title"));
  turn.append(
    renderReply(reply, edit),
    h("div.row.actions", null, downloads(reply), isStuck && help, renderVotes(reply, vote)),
  );
  turns.querySelector(".latest")?.classList.remove("latest");
  turn.classList.add("latest");
}

function showFailure(turn, error, retry) {
  const onclick = () => {
    if (isBusy) return;
    turn.remove();
    retry();
  };
  const again = h("button.button", { type: "button", onclick }, t("chat.retry"));
  turn.append(h("div.problem.failure", { role: "alert" }, error.message, again));
}

async function send(body) {
  if (isBusy) return;
  setBusy(true);
  closePanel();
  remember("unanswered", body.message);
  const turn = addTurn(body.message);
  const progress = turn.appendChild(h("p.progress"));
  const onStage = (stage) => (announcer.textContent = progress.textContent = t(`stage.${stage}`));
  onStage("reading");
  turn.scrollIntoView();
  try {
    const reply = await chat({ ...body, conversation_id: conversationId }, onStage);
    setConversation(reply.conversation_id);
    remember("unanswered", null);
    showReply(turn, reply);
    announcer.textContent = turn.querySelector(".lead")?.textContent ?? "";
  } catch (error) {
    if (error.status === 404) {
      setConversation(null);
      error.message = t("error.gone");
    }
    showFailure(turn, error, () => send(body));
  }
  progress.remove();
  setBusy(false);
  turn.scrollIntoView();
  // On a phone this would raise the keyboard over the reply.
  if (matchMedia("(pointer: fine)").matches) box.focus();
}

async function resume() {
  const id = recall("conversation");
  let stored = [];
  setBusy(true);
  try {
    if (id) stored = (await get(conversationPath(id))).turns;
    setConversation(id);
  } catch (error) {
    setConversation(error.status === 404 ? null : id);
    if (conversationId) showFailure(addTurn(), error, () => location.reload());
  }
  for (const { message, reply, vote } of stored) showReply(addTurn(message), reply, vote);
  turns.lastElementChild?.scrollIntoView();
  const unanswered = recall("unanswered");
  if (unanswered && unanswered !== stored.at(-1)?.message) box.value ||= unanswered;
  remember("unanswered", null);
  setBusy(false);
}

composer.addEventListener("submit", (event) => {
  event.preventDefault();
  const message = box.value.trim();
  if (!message || isBusy) return;
  box.value = "";
  send({ message });
});
box.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  composer.requestSubmit();
});
for (const example of document.querySelectorAll(".example")) {
  example.addEventListener("click", () => send({ message: example.value }));
}
restart.addEventListener("click", () => {
  closePanel();
  setConversation(null);
  fill(turns);
  box.focus();
});
engineer.addEventListener("click", () => openHandover(conversationId));

sender.append(icon("send"));
restart.prepend(icon("plus"));
engineer.prepend(icon("person"));
resume();
