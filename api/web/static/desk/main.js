// The support desk: asks for the key, and shows the view that the address names.

import { get, useDeskKey } from "../lib/api.js";
import { field, fill, h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { recall, remember } from "../lib/memory.js";
import { t } from "../lib/texts.js";
import { closePanel } from "../reply/sources.js";
import { batch } from "./batch.js";
import { catalog } from "./catalog.js";
import { conversations, questions } from "./conversations.js";
import { documents } from "./documents.js";
import { email } from "./email.js";
import { problem } from "./parts.js";
import { queue } from "./queue.js";
import { search } from "./search.js";

const VIEWS = {
  search: [search, "search"],
  email: [email, "mail"],
  queue: [queue, "inbox"],
  conversations: [conversations, "chat"],
  questions: [questions, "question"],
  catalog: [catalog, "table"],
  documents: [documents, "file"],
  batch: [batch, "list"],
};
const KEY_IN_LINK = "#key=";
const [nav, main, lock] = ["nav", "main", "#lock"].map((selector) => document.querySelector(selector));
let visits = 0;

function setKey(key) {
  remember("desk_key", key);
  useDeskKey(key);
  nav.hidden = lock.hidden = key === null;
}

function askForKey(error) {
  setKey(null);
  const input = h("input", { type: "password", required: true, autocomplete: "current-password" });
  const onsubmit = (event) => {
    event.preventDefault();
    unlock(input.value.trim());
  };
  const form = h(
    "form.card.stack.gate",
    { onsubmit },
    h("h2", null, t("desk.title")),
    h("p.muted", null, t("desk.key_help")),
    field(t("desk.key"), input),
    error && problem(error),
    h("button.button.primary", null, t("desk.unlock")),
  );
  fill(main, form);
  input.focus();
}

async function unlock(key) {
  useDeskKey(key);
  try {
    await get("v1/desk/handovers?limit=1");
  } catch (error) {
    return askForKey(error);
  }
  setKey(key);
  return showView();
}

async function showView() {
  const [wanted, ...path] = location.hash.slice("#/".length).split("/");
  const name = Object.hasOwn(VIEWS, wanted) ? wanted : "search";
  const visit = ++visits;
  closePanel();
  for (const link of nav.children) link.ariaCurrent = link.hash === `#/${name}` ? "page" : null;
  nav.querySelector("[aria-current]").scrollIntoView({ block: "nearest", inline: "center" });
  let content;
  try {
    content = await VIEWS[name][0](...path);
  } catch (error) {
    if (error.status === 401) return askForKey(error);
    content = problem(error);
  }
  if (visit !== visits) return;
  fill(main, h(`div.stack.view.view-${name}`, null, content));
  main.scrollTo(0, 0);
  (main.querySelector("[data-focus]") ?? main.querySelector("h2"))?.focus({ preventScroll: true });
}

function start() {
  if (!location.hash.startsWith(KEY_IN_LINK)) {
    if (!nav.hidden) return showView();
    return recall("desk_key") ? unlock(recall("desk_key")) : askForKey();
  }
  const key = decodeURIComponent(location.hash.slice(KEY_IN_LINK.length));
  history.replaceState(null, "", location.pathname + location.search);
  return unlock(key);
}

const link = ([name, [, sign]]) => h("a", { href: `#/${name}` }, icon(sign), t(`${name}.title`));
fill(nav, Object.entries(VIEWS).map(link));
lock.addEventListener("click", () => {
  setKey(null);
  location.reload();
});
document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || nav.hidden || event.target.matches("input, textarea, select")) return;
  event.preventDefault();
  const box = main.querySelector("[type=search]");
  if (box) box.select();
  else location.hash = "/search";
});
addEventListener("hashchange", start);
start();
