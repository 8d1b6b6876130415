// Adding, listing and removing the operator's own documents.

import { get, post, request } from "../lib/api.js";
import { fill, h, row, table } from "../lib/dom.js";
import { language, t } from "../lib/texts.js";
import { empty, heading, problem, progress, reporting } from "./parts.js";
import { filePicker, formWith } from "./picker.js";

const PATH = "v1/desk/documents";
const ACCEPTED = ".pdf,.md,.markdown,.txt,.html,.htm";

export async function documents() {
  const [list, log] = [h("div"), h("div.log", { role: "status" })];
  const isPublic = h("input", { type: "checkbox" });

  function line({ name, public: shown, chunks, size_bytes: bytes, recognised_as: original }) {
    const remove = reporting(log, async () => {
      if (!confirm(t("documents.confirm", { name }))) return;
      await request("DELETE", `${PATH}/${encodeURIComponent(name)}`);
      fill(log, h("p", null, t("documents.removed", { name })));
      await refresh();
    });
    const label = `${t("documents.remove")}: ${name}`;
    return row([
      [h("strong", null, name), original && h("p.muted", null, t("documents.recognised", { original }))],
      h(shown ? "span.badge.yes" : "span.badge", null, t(shown ? "documents.everyone" : "documents.desk_only")),
      chunks,
      `${Math.ceil(bytes / 1000).toLocaleString(language)}\u00a0kB`,
      h("button.link", { type: "button", "aria-label": label, onclick: remove }, t("documents.remove")),
    ]);
  }

  async function refresh() {
    const all = await get(PATH);
    const listed = table(t("documents.title"), t("documents.columns"), all.map(line));
    fill(list, all.length ? listed : empty(t("documents.none")));
  }

  async function upload(files) {
    const visibility = isPublic.checked;
    fill(log);
    for (const [index, file] of files.entries()) {
      const place = { name: file.name, number: index + 1, count: files.length };
      const entry = log.appendChild(progress(t("documents.adding", place)));
      try {
        const outcome = await post(PATH, formWith({ file, public: visibility }));
        await refresh();
        entry.replaceWith(h("p", null, t(outcome.replaced ? "documents.replaced" : "documents.added", outcome)));
      } catch (error) {
        entry.replaceWith(problem(error));
      }
    }
  }

  await refresh();
  const picker = { label: t("documents.choose"), hint: t("documents.kinds"), accept: ACCEPTED, multiple: true };
  const visibility = h("label.row.option", null, isPublic, t("documents.public"));
  return [heading("documents"), h("div.card.stack.padded", null, visibility, filePicker(picker, upload), log), list];
}
