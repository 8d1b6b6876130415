// A reply's Markdown: paragraphs, lists, tables, bold, code, escapes and [n] marks.
// Offsets count code points, as the reply's `figures` and `blocks` do.

import { h, row, table } from "../lib/dom.js";

const ESCAPABLE = /[!-/:-@[-`{-~]/;
const MARK = /^\[(\d+)\]/;
const LONGEST_MARK = 6;

/** A line may break on either side of a button, which would strand a comma or a mark. */
function tie(button) {
  const before = button.previousSibling;
  const group = before?.className === "tied" ? before : h("span.tied");
  if (group !== before) button.before(group);
  group.append(button);
  const after = group.nextSibling;
  const punctuation = after?.nodeType === Node.TEXT_NODE && /^[.,;:)\u00a0]+/.exec(after.data);
  if (!punctuation) return;
  group.append(punctuation[0]);
  after.deleteData(0, punctuation[0].length);
  if (!after.length) after.remove();
}

export class Markdown {
  /** `figure(span, text)` and `mark(number)` make the elements that can be clicked. */
  constructor(reply, { figure, mark }) {
    this.points = [...reply.text];
    this.values = new Map(reply.figures.filter((f) => f.origin !== "name").map((f) => [f.start, f]));
    this.citations = reply.citations.length;
    this.figure = figure;
    this.mark = mark;
  }

  source({ start, end }) {
    return this.points.slice(start, end).join("");
  }

  /** The ranges between separators that are not escaped. */
  split({ start, end }, separator) {
    const ranges = [{ start, end }];
    for (let at = start; at < end; at++) {
      if (this.points[at] === "\\" && ESCAPABLE.test(this.points[at + 1])) at++;
      else if (this.points[at] === separator) {
        ranges.at(-1).end = at;
        ranges.push({ start: at + 1, end });
      }
    }
    return ranges;
  }

  lines(range) {
    return this.split(range, "\n").filter((line) => line.end > line.start);
  }

  /** A table's rows, header first, each a list of ranges. */
  cells(range) {
    const [header, , ...rows] = this.lines(range);
    const unpadded = ({ start, end }) => ({ start: start + 1, end: Math.max(start + 1, end - 1) });
    return [header, ...rows].map((line) => this.split(line, "|").slice(1, -1).map(unpadded));
  }

  table(range, label) {
    const [header, ...rows] = this.cells(range);
    const titles = header.map((cell) => cell.end > cell.start && this.inline(cell));
    return table(label, titles, rows.map((cells) => row(cells.map((cell) => this.inline(cell)))));
  }

  /** Lines as paragraphs and lists. */
  flow(lines) {
    const elements = [];
    for (const line of lines) {
      if (!this.source(line).startsWith("- ")) {
        elements.push(h("p", null, this.inline(line)));
        continue;
      }
      if (elements.at(-1)?.tagName !== "UL") elements.push(h("ul"));
      elements.at(-1).append(h("li", null, this.inline({ start: line.start + 2, end: line.end })));
    }
    return elements;
  }

  inline({ start, end }) {
    const open = [document.createDocumentFragment()];
    const add = (node) => open.at(-1).append(node);
    const toggle = (tag) => {
      if (open.at(-1).localName === tag) open.pop();
      else open.push(open.at(-1).appendChild(h(tag)));
    };
    let at = start;
    while (at < end) {
      const sign = this.points[at];
      const span = this.values.get(at);
      const mark = sign === "[" && this.#markAt(at);
      let length = 1;
      if (span) {
        add(this.figure(span, this.source(span).replace(/\\(.)/g, "$1")));
        length = span.end - at;
      } else if (sign === "`") toggle("code");
      else if (open.at(-1).localName === "code") add(sign);
      else if (sign === "\\" && ESCAPABLE.test(this.points[at + 1])) {
        add(this.points[at + 1]);
        length = 2;
      } else if (sign === "*" && this.points[at + 1] === "*") {
        toggle("strong");
        length = 2;
      } else if (mark) {
        add(this.mark(Number(mark[1])));
        length = mark[0].length;
      } else add(sign === " " && this.#markAt(at + 1) ? "\u00a0" : sign);
      at += length;
    }
    open[0].normalize();
    open[0].querySelectorAll("button").forEach(tie);
    return open[0];
  }

  #markAt(start) {
    const mark = MARK.exec(this.source({ start, end: start + LONGEST_MARK }));
    return mark && mark[1] >= 1 && mark[1] <= this.citations ? mark : null;
  }
}
