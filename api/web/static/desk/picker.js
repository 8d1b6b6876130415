// An area that takes files by click, keyboard or drop.

import { h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";

export function filePicker({ label, hint, accept, multiple = false }, onFiles) {
  // The input covers the whole area, so the browser does the dropping.
  const input = h("input", { type: "file", accept, multiple, title: "" });
  input.addEventListener("change", async () => {
    const files = [...input.files];
    input.value = "";
    input.disabled = true;
    if (files.length) await onFiles(files);
    input.disabled = false;
  });
  return h("label.picker", null, icon("file"), h("strong", null, label), h("span.muted", null, hint), input);
}

export function formWith(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  return form;
}
