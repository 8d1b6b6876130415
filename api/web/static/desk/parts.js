// What the desk's views share.

import { get, withQuery } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { t } from "../lib/texts.js";

const PAGE = 50;

export const heading = (view, ...beside) => [
  h("div.row.heading", null, h("h2", { tabindex: -1 }, t(`${view}.title`)), beside),
  h("p.muted.purpose", null, t(`${view}.purpose`)),
];

export const empty = (text) => h("p.empty", null, text);

export const progress = (text) => h("p.progress", null, text);

export const problem = (error) => h("p.problem", { role: "alert" }, error.message);

export const conversationLink = (id, label) => h("a", { href: `#/conversations/${id}` }, label);

/** Links that switch between variants of a view. `links` are [address, label] pairs. */
export function tabs(links, current) {
  const link = ([href, label]) => h("a", { href, "aria-current": href === current && "page" }, label);
  return h("div.tabs", null, links.map(link));
}

/** A click handler whose failure is shown in `holder`. */
export const reporting = (holder, action) => () => action().catch((error) => fill(holder, problem(error)));

/** The first page of a list, as `render(items)` shows it, with a button for more. */
export async function paged(path, query, render, nothing) {
  const [holder, status, items] = [h("div.stack"), h("div"), []];
  async function load() {
    const page = await get(withQuery(path, { ...query, limit: PAGE, offset: items.length }));
    items.push(...page);
    const more = h("button.button", { type: "button", onclick: reporting(status, load) }, t("desk.more"));
    fill(holder, items.length ? render(items) : empty(nothing), page.length === PAGE && fill(status, more));
  }
  await load();
  return holder;
}
