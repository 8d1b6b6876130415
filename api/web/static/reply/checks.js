// The checks of a reply, each with a bar for its utilisation.

import { h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";

const TIGHT_FROM = 0.9;

function bar(check) {
  if (check.utilisation === null) return null;
  const level = h("span");
  level.style.width = `${Math.min(Math.max(check.utilisation, 0), 1) * 100}%`;
  return h("span.bar", { "aria-hidden": "true" }, level);
}

function checkRow(markdown, cells, check, titles) {
  const [name, demand, limit, share, result] = cells.map((cell) => markdown.inline(cell));
  const passed = check.outcome === "passed";
  const state = passed && check.utilisation > TIGHT_FROM ? "tight" : check.outcome;
  const hasRemark = markdown.source(cells[4]).includes(":");
  const amount = (content, title) => [h("span.unseen", null, `${title} `), content];
  return h(
    `li.check.${state}`,
    null,
    icon(passed ? "tick" : "close"),
    h("span.check-name", null, name),
    check.limit !== null &&
      h("span.check-amounts", null, amount(demand, titles[1]), " / ", amount(limit, titles[2])),
    bar(check),
    check.utilisation !== null && h("span.check-share", null, amount(share, titles[3])),
    h(hasRemark ? "span.check-remark" : "span.unseen", null, result),
  );
}

/** `checks` is consumed: one entry for each row of the block. */
export function renderChecks(markdown, block, checks, t) {
  const [header, ...rows] = markdown.cells(block);
  const titles = header.map((cell) => markdown.source(cell));
  return h(
    "section.checks",
    null,
    h("h3", null, t("reply.checks"), h("small", null, `${titles[1]} / ${titles[2]}`)),
    h("ul", null, rows.map((cells) => checkRow(markdown, cells, checks.shift(), titles))),
  );
}
