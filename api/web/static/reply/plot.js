// A curve from the catalog or the motion cycle, with the user's duty marked.

import { h, svg } from "../lib/dom.js";
import { formatNumber } from "../lib/texts.js";

const [WIDTH, HEIGHT] = [360, 190];
const [LEFT, RIGHT, TOP, BOTTOM] = [40, WIDTH - 16, 24, HEIGHT - 38];
const STEPS = 4;

/** Round ticks that take in zero and every value, and where a value falls between two ends. */
function axis(values, from, to) {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const rough = (high - low || 1) / STEPS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 2.5, 5, 10].find((factor) => factor * power >= rough);
  const first = Math.floor(low / step);
  const count = Math.max(Math.ceil(high / step) - first, 1);
  return {
    ticks: Array.from({ length: count + 1 }, (_, index) => (first + index) * step),
    place: (value) => from + ((value / step - first) / count) * (to - from),
  };
}

export function renderPlot(plot, t, language) {
  const all = plot.mark ? [...plot.points, plot.mark] : plot.points;
  const x = axis(all.map((point) => point[0]), LEFT, RIGHT);
  const y = axis(all.map((point) => point[1]), BOTTOM, TOP);
  const number = (value) => formatNumber(value, language);
  const text = (left, top, anchor, content) =>
    svg("text", { x: left, y: top, "text-anchor": anchor }, content);
  const dot = (point, name, r) =>
    svg("circle", { class: name, cx: x.place(point[0]), cy: y.place(point[1]), r });
  const line = plot.points.map((point) => `${x.place(point[0])},${y.place(point[1])}`).join(" ");
  const [start, end] = [plot.points[0], plot.points.at(-1)].map((p) => `${x.place(p[0])},${y.place(0)}`);
  const spoken = plot.points.map((point) => point.map(number).join(": ")).join("; ");
  return h(
    "figure.plot",
    null,
    h("figcaption", null, h("span", null, plot.title), plot.mark && h("small", null, t("reply.duty"))),
    svg(
      "svg",
      {
        viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
        role: "img",
        "aria-label": `${plot.x_label}: ${plot.y_label}. ${spoken}`,
      },
      y.ticks.map((tick) => [
        svg("path", { class: "rule", d: `M${LEFT} ${y.place(tick)}H${RIGHT}` }),
        text(LEFT - 6, y.place(tick) + 4, "end", number(tick)),
      ]),
      x.ticks.map((tick) => text(x.place(tick), BOTTOM + 15, "middle", number(tick))),
      text(0, 11, "start", plot.y_label),
      text(RIGHT, HEIGHT - 5, "end", plot.x_label),
      svg("polygon", { class: "area", points: `${start} ${line} ${end}` }),
      svg("polyline", { class: "curve", points: line }),
      plot.points.map((point) => dot(point, "point", 2.5)),
      plot.mark && dot(plot.mark, "duty", 5),
    ),
  );
}
