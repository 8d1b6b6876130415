// A spreadsheet of duties or order codes in, the same with result columns out.

import { request } from "../lib/api.js";
import { fill, h, row, table } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { t } from "../lib/texts.js";
import { heading, problem, progress } from "./parts.js";
import { filePicker, formWith } from "./picker.js";

async function renderResult(response) {
  const { headers } = response;
  const name = decodeURIComponent(headers.get("Content-Disposition").split("''")[1]);
  const counts = { rows: headers.get("X-Rows"), errors: headers.get("X-Errors") };
  const file = { href: URL.createObjectURL(await response.blob()), download: name };
  const link = h("a.button.primary", file, icon("download"), name);
  return h("div.row.spread", null, h("p", null, t("batch.done", counts)), link);
}

export function batch() {
  const result = h("div.log", { role: "status" });

  async function run([file]) {
    fill(result, progress(t("batch.working", { name: file.name })));
    try {
      fill(result, await renderResult(await request("POST", "v1/desk/batch", formWith({ file }))));
    } catch (error) {
      fill(result, problem(error));
    }
  }

  const picker = { label: t("batch.choose"), hint: t("batch.kinds"), accept: ".csv,.tsv,.txt,.xlsx" };
  const [header, ...rows] = t("batch.sample");
  return [
    heading("batch"),
    h("div.card.stack.padded", null, filePicker(picker, run), result),
    h("div", null, h("h3", null, t("batch.example")), h("p.muted", null, t("batch.advice"))),
    table(t("batch.example"), header, rows.map(row)),
  ];
}
