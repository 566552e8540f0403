/** @import {Mark} from "./marks.js" */
/** @import {ChartSpec} from "./types.js" */
import { card, fill, h, svg, swatch } from "./dom.js";
import { arrange, drawMark } from "./marks.js";
import { nthColor } from "./palette.js";
import { readout } from "./readout.js";
import { xScale, yScale } from "./scale.js";

/** @param {ChartSpec} spec @param {Mark[]} marks @param {number} width @param {number} height */
function drawPlot(spec, marks, width, height) {
  const [top, bottom, right] = [28, height - 38, width - 20];
  const values = marks.flatMap((mark) => [...mark.low, ...(mark.high ?? [])]).filter((value) => value !== null);
  const y = yScale(spec, values, bottom, top);
  const left = 12 + 7 * Math.max(3, ...y.ticks.map(([, text]) => text.length));
  const x = xScale(spec, left, right);
  const label = `${spec.title}, ${spec.yLabel}. The arrow keys read its values.`;
  const plot = svg("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", tabindex: 0, "aria-label": label });
  for (const [value, text] of y.ticks) {
    const at = Math.round(y.at(value)) + 0.5;
    plot.append(
      svg("path", { class: value === 0 ? "axis" : "gridline", d: `M${left},${at}H${right}` }),
      svg("text", { x: left - 7, y: at + 4, "text-anchor": "end" }, text),
    );
  }
  for (const [value, text] of x.ticks) {
    plot.append(
      svg("path", { class: "axis", d: `M${x.at(value)},${bottom}v4` }),
      svg("text", { x: x.at(value), y: bottom + 17, "text-anchor": "middle" }, text),
    );
  }
  const xLabel = spec.zone ? `${spec.xLabel || "Time"} (${spec.zone})` : spec.xLabel;
  plot.append(
    svg("text", { x: 0, y: 12 }, spec.yLabel),
    svg("text", { x: right, y: height - 4, "text-anchor": "end" }, xLabel),
    ...[...marks].sort((a, b) => Number(!a.high) - Number(!b.high)).map((mark) => drawMark(mark, x, y)),
  );
  const now = spec.now === undefined ? -1 : x.at(spec.now);
  if (now >= left && now <= right) {
    plot.append(
      svg("path", { class: "now", d: `M${now},${top}V${bottom}` }),
      svg("text", { x: now + 5, y: top + 12 }, "now"),
    );
  }
  return [plot, readout(plot, spec, marks, x, top, bottom)];
}

/**
 * A chart in a card. It follows its card's width, and its legend switches traces off and on.
 * @param {ChartSpec} spec
 */
export function chart(spec) {
  const height = spec.height ?? 240;
  const entries = spec.traces.map((trace, i) => ({ trace, color: trace.color ?? nthColor(i), shown: true }));
  const frame = h("div", { class: "plot" });
  frame.style.height = `${height}px`;
  function redraw() {
    const width = frame.clientWidth;
    if (width > 0) fill(frame, ...drawPlot(spec, arrange(entries.filter((entry) => entry.shown)), width, height));
  }
  const keys = entries.flatMap((entry, i) => {
    if (entry.trace.follows) return [];
    const onclick = () => {
      entry.shown = !entry.shown;
      if (entries[i + 1]?.trace.follows) entries[i + 1].shown = entry.shown;
      key.setAttribute("aria-pressed", String(entry.shown));
      redraw();
    };
    const kind = entry.trace.dashed ? "dashed" : entry.trace.style;
    const key = h("button", { type: "button", class: kind, "aria-pressed": "true", onclick });
    fill(key, swatch(entry.color), entry.trace.label);
    return key;
  });
  new ResizeObserver(redraw).observe(frame);
  return card(spec.title, frame, keys.length > 1 && h("div", { class: "legend" }, ...keys));
}
