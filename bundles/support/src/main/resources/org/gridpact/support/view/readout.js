/** @import {Mark} from "./marks.js" */
/** @import {Scale} from "./scale.js" */
/** @import {ChartSpec} from "./types.js" */
import { dateAndTime, timeOfDay } from "./clock.js";
import { fill, h, svg, swatch } from "./dom.js";
import { figure } from "./format.js";
import { holds } from "./marks.js";

/** The x values that can be read, each with the end of its period. @param {Mark[]} marks */
function stopsOf(marks) {
  const periods = marks.find((mark) => holds(mark.trace))?.trace.x;
  if (periods) return periods.slice(0, -1).map((from, i) => [from, periods[i + 1]]);
  return [...new Set(marks.flatMap((mark) => mark.trace.x))].sort((a, b) => a - b).map((at) => [at, at]);
}

/** @param {Mark} mark @param {number} from @param {number} to */
function readingOf({ trace, color }, from, to) {
  // Within a period, a state or a measurement is read at the latest moment that has one.
  const i = holds(trace) ? trace.x.indexOf(from) : trace.x.findLastIndex((at) => at === to || (at > from && at < to));
  const value = trace.y[i];
  if (!trace.label || value === null || value === undefined || (value === 0 && trace.style === "stack")) return null;
  const high = trace.style === "band" ? trace.yHigh?.[i] : null;
  const text = typeof high === "number" ? `${figure(value)} to ${figure(high)}` : figure(value);
  return h("div", {}, swatch(color), h("span", {}, trace.label), h("b", {}, text));
}

/** @param {ChartSpec} spec @param {number} from @param {number} to */
function stopTitle(spec, from, to) {
  if (spec.zone) return dateAndTime(from, spec.zone) + (to > from ? `–${timeOfDay(to, spec.zone)}` : "");
  return `${spec.xLabel ?? ""} ${spec.names?.[from] ?? figure(from)}`;
}

/**
 * Lets a pointer or the arrow keys read a chart's values.
 * @param {SVGSVGElement} plot @param {ChartSpec} spec @param {Mark[]} marks @param {Scale} x
 * @param {number} top @param {number} bottom
 * @returns {HTMLElement} the box that shows them
 */
export function readout(plot, spec, marks, x, top, bottom) {
  const stops = stopsOf(marks);
  const middles = stops.map(([from, to]) => (x.at(from) + x.at(to)) / 2);
  const box = h("div", { class: "readout", role: "status", hidden: true });
  const cursor = svg("rect", { class: "cursor", y: top, height: bottom - top, width: 0 });
  let current = 0;
  /** @param {number} index */
  function read(index) {
    if (stops.length === 0) return;
    current = Math.max(0, Math.min(stops.length - 1, index));
    const [from, to] = stops[current];
    const width = Math.max(2, x.at(to) - x.at(from));
    cursor.setAttribute("x", String(middles[current] - width / 2));
    cursor.setAttribute("width", String(width));
    const readings = marks.map((mark) => readingOf(mark, from, to));
    fill(box, h("strong", {}, stopTitle(spec, from, to)), h("small", {}, spec.yLabel), ...readings);
    box.hidden = false;
    const after = middles[current] + width / 2 + 8;
    const left = after + box.offsetWidth < plot.clientWidth ? after : after - width - 16 - box.offsetWidth;
    box.style.left = `${Math.max(0, left)}px`;
  }
  function hide() {
    box.hidden = true;
    cursor.setAttribute("width", "0");
  }
  /** @param {PointerEvent} event */
  function follow(event) {
    const at = event.clientX - plot.getBoundingClientRect().left;
    read(middles.reduce((best, middle, i) => (Math.abs(middle - at) < Math.abs(middles[best] - at) ? i : best), 0));
  }
  plot.append(cursor);
  plot.addEventListener("pointermove", follow);
  plot.addEventListener("pointerdown", follow);
  plot.addEventListener("pointerleave", (event) => event.pointerType === "touch" || hide());
  plot.addEventListener("focus", () => read(current));
  plot.addEventListener("blur", hide);
  plot.addEventListener("keydown", (event) => {
    const target = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: stops.length }[event.key];
    if (event.key === "Escape") hide();
    if (target === undefined) return;
    event.preventDefault();
    read(target);
  });
  return box;
}
