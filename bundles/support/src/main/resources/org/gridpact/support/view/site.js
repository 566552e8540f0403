/** @import {Asset, Site, Trace, View} from "./types.js" */
import { bars } from "./bars.js";
import { chart } from "./chart.js";
import { card, note, wide } from "./dom.js";
import { axisLabel, money, unitOf, words } from "./format.js";
import { networkCards } from "./network.js";
import { nthColor, ROLES, TRADE_COLOR } from "./palette.js";
import { added, billOf, negated, overheads, periodEdges, perPeriod, stackByRole } from "./sums.js";

/** More assets than this in one chart are added up, since their colours could not be told apart. */
const MOST_TRACES = 10;

/** Series with a chart of their own. Any other, a vendor's too, gets a plain one. */
const CHARTED = ["powerKw", "energyKwh", "reserveUpKw", "reserveDownKw", "errorLowKw", "errorHighKw"];

/** @typedef {{label: string, color: string, of: (pick: (asset: Asset) => number[]|undefined) => number[]}} Group */

/** The chosen assets one by one, or by role if there are many. @param {View} view @param {Site} site @param {(asset: Asset) => unknown} chosen */
function groupsOf(view, site, chosen) {
  const many = site.assets.filter(chosen).length > MOST_TRACES;
  return Object.entries(ROLES).flatMap(
    /** @returns {Group[]} */ ([role, { label, shades }]) => {
      const peers = site.assets.filter((asset) => asset.role === role);
      const assets = peers.filter(chosen);
      if (many) {
        return assets.length > 0 ? [{ label, color: shades[0], of: (pick) => added(view, assets.map(pick)) }] : [];
      }
      return assets.map((asset) => ({
        label: asset.id,
        color: shades[peers.indexOf(asset) % shades.length],
        of: (pick) => added(view, [pick(asset)]),
      }));
    },
  );
}

/** @param {View} view @param {Site} site */
function dispatchTraces(view, site) {
  const traces =
    site.assets.length > MOST_TRACES
      ? stackByRole(view, site.assets)
      : groupsOf(view, site, () => true).map(({ label, color, of }) =>
          perPeriod(
            view,
            "stack",
            label,
            of((asset) => asset.series.powerKw),
            { color },
          ),
        );
  const inflows = view.links
    .filter((link) => link.from === site.id || link.to === site.id)
    .map((link) => (link.to === site.id ? link.flowKw : negated(link.flowKw)));
  if (inflows.length > 0) traces.push(perPeriod(view, "stack", "Trades", added(view, inflows), { color: TRADE_COLOR }));
  return [...traces, ...overheads(view, [site])];
}

/** @param {View} view @param {Site} site @returns {Trace[]} */
function chargeTraces(view, site) {
  const x = periodEdges(view);
  return groupsOf(view, site, (asset) => asset.series.energyKwh).map(({ label, color, of }) => ({
    label,
    color,
    style: "line",
    x,
    y: [null, ...of((asset) => asset.series.energyKwh)],
  }));
}

/** @param {View} view @param {Site} site */
function reserveTraces(view, site) {
  const groups = groupsOf(view, site, ({ series }) => series.reserveUpKw ?? series.reserveDownKw);
  return groups.flatMap(({ label, color, of }) => [
    perPeriod(
      view,
      "stack",
      `${label}, up`,
      of((asset) => asset.series.reserveUpKw),
      { color },
    ),
    perPeriod(view, "stack", `${label}, down`, negated(of((asset) => asset.series.reserveDownKw)), {
      color: `${color}99`,
    }),
  ]);
}

/** @param {View} view @param {Site} site */
function bandTraces(view, site) {
  const groups = groupsOf(view, site, ({ series }) => series.errorLowKw ?? series.errorHighKw);
  return groups.flatMap(({ label, color, of }) => {
    const forecast = of((asset) => asset.inputs.powerKw ?? asset.series.powerKw.map(Math.abs));
    const low = added(view, [forecast, of((asset) => asset.series.errorLowKw)]);
    const yHigh = added(view, [forecast, of((asset) => asset.series.errorHighKw)]);
    return [
      perPeriod(view, "step", label, forecast, { color }),
      perPeriod(view, "band", `${label}, range`, low, { color, yHigh, follows: true }),
    ];
  });
}

/** @param {View} view @param {Site} site */
function priceTraces(view, site) {
  const priced = site.assets.filter((asset) => Object.keys(asset.inputs).some((name) => name.endsWith("Price")));
  const tariffs = priced.flatMap(({ id, inputs }) =>
    Object.entries(inputs)
      .filter(([name]) => name.endsWith("Price"))
      .map(([name, y]) =>
        perPeriod(view, "step", words(name) + (priced.length > 1 ? ` (${id})` : ""), y, { dashed: true }),
      ),
  );
  const marginal = site.series.marginalPrice;
  const own = marginal ? [perPeriod(view, "step", "Marginal price", marginal, { color: nthColor(3) })] : [];
  return [...tariffs.slice(0, MOST_TRACES), ...own];
}

/** What the hedge covers, one chart for each unit. @param {View} view @param {Site} site */
function protectionCharts(view, site) {
  const entries = Object.entries(site.protection);
  return [...new Set(entries.map(([name]) => unitOf(name, view.currency)))].map((unit) => {
    const traces = entries
      .filter(([name]) => unitOf(name, view.currency) === unit)
      .map(([name, y]) => perPeriod(view, "step", words(name), y));
    const yLabel = `${traces.length > 1 ? "Covered" : traces[0].label} (${unit || "no unit"})`;
    return chart({ title: "What the hedge covers", yLabel, zone: view.zone, zero: true, traces });
  });
}

/** @param {View} view @param {Site} site */
function otherCharts(view, site) {
  const names = new Set(site.assets.flatMap((asset) => Object.keys(asset.series)));
  const ofAssets = [...names]
    .filter((name) => !CHARTED.includes(name))
    .filter((name) => name !== "on" || site.assets.some(({ series }) => series.on?.includes(0)))
    .map((name) => ({
      name,
      traces: groupsOf(view, site, (asset) => asset.series[name]).map(({ label, color, of }) =>
        // Only powers and switches can be added up; a temperature, say, cannot.
        perPeriod(
          view,
          /^on$|Kw$|Kvar$/.test(name) ? "stack" : "step",
          label,
          of((asset) => asset.series[name]),
          { color },
        ),
      ),
    }));
  const ofSite = Object.entries(site.series)
    .filter(([name]) => name !== "marginalPrice")
    .map(([name, y]) => ({ name, traces: [perPeriod(view, "step", words(name), y)] }));
  const titles = new Map([
    ["on", "Units running"],
    ["lossKw", "Losses"],
    ["reactiveKvar", "Reactive power"],
  ]);
  return [...ofSite, ...ofAssets].map(({ name, traces }) => {
    const title = titles.get(name) ?? words(name);
    const only = ofAssets.some((entry) => entry.traces === traces) && traces.length === 1 ? `: ${traces[0].label}` : "";
    const yLabel = name === "on" ? "Running (units)" : axisLabel(name, view.currency);
    return chart({ title: title + only, yLabel, zone: view.zone, zero: /Kw$/.test(name), traces });
  });
}

/** Everything about one site. @param {View} view @param {Site} site @param {number} [now] */
export function siteCards(view, site, now) {
  if (site.cost === null) {
    return [wide(card(site.id, note("This site plans on its own machine. Only its trades are known here.")))];
  }
  /** @param {string} title @param {string} yLabel @param {Trace[]} traces @param {number} [height] */
  const over = (title, yLabel, traces, height) =>
    traces.length > 0 && chart({ title, yLabel, zone: view.zone, zero: true, now, traces, height });
  const charge = chargeTraces(view, site);
  const dispatch = over(
    `Dispatch of ${site.id}`,
    "Power (kW), supply above zero and use below",
    dispatchTraces(view, site),
    320,
  );
  return [
    dispatch && wide(dispatch),
    over(charge.length === 1 ? `Charge: ${charge[0].label}` : "Charge", "Stored energy (kWh)", charge),
    over("Prices", `Price (${view.currency}/kWh)`, priceTraces(view, site)),
    over("Forecasts and their uncertainty", "Power (kW)", bandTraces(view, site)),
    over("Reserves", "Reserve (kW), up above zero and down below", reserveTraces(view, site)),
    ...protectionCharts(view, site),
    card(
      `Bill of ${site.id} (${view.currency})`,
      bars(billOf([site], site.recourseCost, site.cost), money, ["Before payments", site.cost]),
    ),
    ...networkCards(view, site),
    ...otherCharts(view, site),
  ];
}
