// The side panel that shows where a number came from, one step at a time.

import { fill, h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { translator } from "../lib/texts.js";
import { placeOf, renderCitation } from "./citation.js";

const dialog = h("dialog.panel", { "aria-labelledby": "panel-title" });
let opener = null;

document.body.append(dialog);
document.addEventListener("keydown", (event) => event.key === "Escape" && closePanel());

export function closePanel() {
  if (!dialog.open) return;
  dialog.close();
  opener.removeAttribute("aria-current");
  opener.focus({ preventScroll: true });
}

/** Each entry under its header. The row wraps, so that its keys stay in sight of the value. */
function tableRow({ title, header, entries, column }) {
  const cell = (entry, index) =>
    entry && h(index === column ? "div.cited" : "div", null, h("dt", null, header[index]), h("dd", null, entry));
  return [h("h3", null, title), h("dl.cells", null, entries.map(cell))];
}

export class SourcePanel {
  constructor(reply) {
    this.reply = reply;
    this.t = translator(reply.language);
    this.trail = [];
  }

  figureButton(span, text) {
    const trace = this.reply.traces[span.trace] ?? { ...span, text, formula: [] };
    return this.#button(`figure.${span.origin}`, text, () => this.#trace(trace));
  }

  markButton(number) {
    const button = this.#button("mark", String(number), () => this.#citation(number));
    button.setAttribute("aria-label", this.t("source.numbered", { number }));
    return button;
  }

  /** Every citation of the reply, folded away. */
  list() {
    const item = (citation, index) => {
      const label = `${citation.section} · ${placeOf(citation, this.t)}`;
      return h("li", null, this.#button("link", label, () => this.#citation(index + 1)));
    };
    const summary = h("summary", null, this.t("source.all"));
    return h("details.sources", null, summary, h("ol", null, this.reply.citations.map(item)));
  }

  #button(classes, label, view) {
    const button = h(`button.${classes}`, { type: "button", "aria-haspopup": "dialog" }, label);
    button.addEventListener("click", () => {
      if (!dialog.contains(button)) {
        opener?.removeAttribute("aria-current");
        opener = button;
        opener.setAttribute("aria-current", "true");
        this.trail = [];
      }
      this.trail.push(view);
      this.#show();
    });
    return button;
  }

  #show() {
    const [title, ...content] = this.trail.at(-1)();
    const tool = (name, onclick) =>
      h("button.button.quiet", { type: "button", "aria-label": this.t(name), onclick }, icon(name));
    const back = () => {
      this.trail.pop();
      this.#show();
    };
    const heading = h("h2", { id: "panel-title", tabindex: -1 }, title);
    dialog.lang = this.reply.language;
    fill(
      dialog,
      h("div.panel-top", null, this.trail.length > 1 && tool("back", back), heading, tool("close", closePanel)),
      h("div.panel-body", null, content),
    );
    dialog.show();
    heading.focus();
  }

  #citation(number) {
    const citation = this.reply.citations[number - 1];
    return [this.t("source.numbered", { number }), renderCitation(citation, this.t)];
  }

  #trace(trace) {
    const { t } = this;
    const citation = this.reply.citations[trace.citation - 1];
    return [
      t("source.title"),
      h(
        "div.traced",
        null,
        trace.label && h("span.caption", null, trace.label),
        h("strong", null, trace.symbol ? `${trace.symbol} = ${trace.text}` : trace.text),
        h(`span.origin.${trace.origin}`, null, t(`origin.${trace.origin}`)),
      ),
      trace.words && [h("h3", null, t("source.your_words")), h("blockquote", null, trace.words)],
      trace.reason && [h("h3", null, t("source.reason")), h("p", null, trace.reason)],
      trace.formula.length > 0 && this.#formula(trace),
      trace.row && tableRow(trace.row),
      citation && renderCitation(citation, t, { withExcerpt: !trace.row }),
    ];
  }

  #formula(trace) {
    const term = (part) => {
      if (typeof part === "string") return part;
      const inner = this.reply.traces[part];
      const button = this.#button(`figure.${inner.origin}`, inner.text, () => this.#trace(inner));
      return h("span.term", null, button, h("small", null, inner.symbol || inner.label));
    };
    return [
      h("h3", null, this.t("source.formula")),
      h("p.formula", null, trace.formula.map(term), " = ", h("strong", null, trace.text)),
    ];
  }
}
