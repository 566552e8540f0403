/** @import {Site, Trace, View} from "./types.js" */
import { bars } from "./bars.js";
import { chart } from "./chart.js";
import { card } from "./dom.js";
import { axisLabel, figure, percent, unitOf, words } from "./format.js";
import { LIMIT_COLOR, nthColor } from "./palette.js";
import { extent } from "./scale.js";
import { periodEdges, perPeriod } from "./sums.js";

/** @typedef {[string, number[]][]} Rows */

/** The lowest and highest row in each period. @param {View} view @param {Rows} rows @returns {Trace[]} */
function spreadOverTime(view, rows) {
  const spans = Array.from({ length: view.periods }, (_, t) => extent(rows.map(([, values]) => values[t])));
  return [
    perPeriod(
      view,
      "step",
      "Lowest",
      spans.map(([low]) => low),
      { color: nthColor(0) },
    ),
    perPeriod(
      view,
      "step",
      "Highest",
      spans.map(([, high]) => high),
      { color: nthColor(1) },
    ),
  ];
}

/** @param {View} view @param {Site} site @param {Rows} rows */
function voltageCards(view, site, rows) {
  const spans = rows.map(([, values]) => extent(values));
  const [lowest, highest] = extent(spans.flat());
  // A limit far from every voltage would flatten the chart.
  const limits = Object.entries(site.limits).filter(
    ([name, pu]) => /^(min|max)VoltagePu$/.test(name) && pu > lowest - 0.06 && pu < highest + 0.06,
  );
  /** @param {number[]} x @param {number} count @returns {Trace[]} */
  const limitTraces = (x, count) =>
    limits.map(([name, pu]) => {
      const label = name.startsWith("min") ? "Lower limit" : "Upper limit";
      return { label, style: "line", dashed: true, color: LIMIT_COLOR, x, y: new Array(count).fill(pu) };
    });
  const x = rows.map((_, i) => i);
  const y = spans.map(([low]) => low);
  /** @type {Trace[]} */
  const profile = [
    { label: "Range over the horizon", style: "band", x, y, yHigh: spans.map(([, high]) => high) },
    { label: "Lowest", style: "line", color: nthColor(0), x, y },
  ];
  const yLabel = "Voltage (p.u.)";
  const names = rows.map(([bus]) => bus);
  const overTime = [...spreadOverTime(view, rows), ...limitTraces(periodEdges(view), view.periods)];
  return [
    chart({
      title: "Voltage profile",
      xLabel: "Bus",
      yLabel,
      names,
      traces: [...profile, ...limitTraces(x, x.length)],
    }),
    chart({ title: "Voltage over all buses", yLabel, zone: view.zone, traces: overTime }),
  ];
}

/** Numbered buses by number, which follows each branch. Named ones stay in order from the root. @param {Rows} rows */
function alongTheFeeder(rows) {
  return rows.every(([bus]) => /^\d+$/.test(bus)) ? [...rows].sort(([a], [b]) => Number(a) - Number(b)) : rows;
}

/** @param {string} title @param {Rows} rows @param {(value: number) => string} format */
function peaksCard(title, rows, format) {
  /** @type {[string, number][]} */
  const peaks = rows.map(([line, values]) => [line, extent(values.map(Math.abs))[1]]);
  return card(title, bars(peaks.sort((a, b) => b[1] - a[1]).slice(0, 8), format));
}

/** A site's series per bus or line, whatever its network model puts out. @param {View} view @param {Site} site */
export function networkCards(view, site) {
  const tables = Object.entries(site.tables).filter(([, rows]) => rows.length > 0);
  tables.sort(([a], [b]) => Number(b === "voltagePu") - Number(a === "voltagePu"));
  return tables.flatMap(([name, rows]) => {
    if (name === "voltagePu") return voltageCards(view, site, alongTheFeeder(rows));
    if (name === "lineLoading") return [peaksCard("Most loaded lines (peak, share of the limit)", rows, percent)];
    if (name.startsWith("line")) {
      const what = name === "lineAmps" ? "line current" : words(name).toLowerCase();
      return [peaksCard(`Highest ${what} (${unitOf(name, view.currency)})`, rows, figure)];
    }
    const yLabel = axisLabel(name, view.currency);
    return [chart({ title: words(name), yLabel, zone: view.zone, traces: spreadOverTime(view, rows) })];
  });
}
