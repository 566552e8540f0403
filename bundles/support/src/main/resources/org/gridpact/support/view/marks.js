/** @import {Scale} from "./scale.js" */
/** @import {Trace} from "./types.js" */
import { svg } from "./dom.js";

/**
 * A trace as it is drawn: a line along `low`, or the area between `low` and `high`.
 * @typedef {{trace: Trace, color: string, low: (number|null)[], high?: (number|null)[]}} Mark
 */

/** Whether each value lasts from its x to the next. @param {Trace} trace */
export function holds(trace) {
  return trace.x.length > trace.y.length;
}

/** Piles stacked traces up from 0, positive and negative values apart. @param {{trace: Trace, color: string}[]} shown */
export function arrange(shown) {
  /** @type {number[]} */
  const above = [];
  /** @type {number[]} */
  const below = [];
  return shown.map(
    /** @returns {Mark} */ ({ trace, color }) => {
      if (trace.style !== "stack") {
        return { trace, color, low: trace.y, high: trace.style === "band" ? trace.yHigh : undefined };
      }
      const low = trace.y.map((value, t) => ((value ?? 0) < 0 ? below : above)[t] ?? 0);
      const high = trace.y.map((value, t) => {
        const pile = (value ?? 0) < 0 ? below : above;
        pile[t] = low[t] + (value ?? 0);
        return pile[t];
      });
      return { trace, color, low, high };
    },
  );
}

/** The indices of each stretch without a gap. @param {Mark} mark */
function stretches({ low, high }) {
  /** @type {number[][]} */
  const runs = [[]];
  for (let i = 0; i < low.length; i++) {
    if (low[i] === null || high?.[i] === null) runs.push([]);
    else runs[runs.length - 1].push(i);
  }
  return runs.filter((run) => run.length > 0);
}

/** @param {Mark} mark @param {Scale} x @param {Scale} y */
export function drawMark(mark, x, y) {
  const { trace, color, low, high } = mark;
  const point = (/** @type {number} */ i, /** @type {number|null} */ value) =>
    `${x.at(trace.x[i]).toFixed(1)},${y.at(value ?? 0).toFixed(1)}`;
  const edge = (/** @type {number[]} */ run, /** @type {(number|null)[]} */ values) =>
    run.flatMap((i) => (holds(trace) ? [point(i, values[i]), point(i + 1, values[i])] : [point(i, values[i])]));
  const runs = stretches(mark);
  if (trace.style === "points") {
    const dots = runs.flat().map((i) => `M${point(i, low[i])}h0`);
    return svg("path", { class: dots.length > 150 ? "dots many" : "dots", stroke: color, d: dots.join("") });
  }
  if (high) {
    // One outline per period keeps a stack that changes sign from crossing its neighbours.
    const parts = trace.style === "stack" ? runs.flat().map((i) => [i]) : runs;
    const d = parts.map((run) => `M${[...edge(run, low), ...edge(run, high).reverse()].join("L")}Z`).join("");
    return svg("path", { class: trace.style, fill: color, d });
  }
  const d = runs.map((run) => `M${edge(run, low).join("L")}h0`).join("");
  return svg("path", { class: trace.dashed ? "line dashed" : "line", stroke: color, d });
}
