/** @import {Insight, View} from "./types.js" */
import { bars } from "./bars.js";
import { chart } from "./chart.js";
import { dateAndTime } from "./clock.js";
import { badge, card, foldedList, h, tile } from "./dom.js";
import { counted, energy, money, percent } from "./format.js";
import { billOf, overheads, periodEdges, roleKwh, savingOf, stackByRole, sum, tradedKwh } from "./sums.js";

/** @param {View} view */
export function horizonText(view) {
  const end = periodEdges(view)[view.periods];
  const span = `${dateAndTime(view.start, view.zone)} to ${dateAndTime(end, view.zone)} (${view.zone})`;
  return `${span} · ${counted(view.periods, "period")} of ${view.stepSeconds / 60} min · ${counted(view.sites.length, "site")}`;
}

/** @param {View} view */
function statusBadge({ status, gap }) {
  if (status === "OPTIMAL") return badge("optimal", "good");
  return badge(gap === null ? "feasible, gap unknown" : `feasible, within ${percent(gap)}`, "warn");
}

/** @param {View} view */
export function headline(view) {
  const demand = roleKwh(view, "DEMAND", -1) + roleKwh(view, "FLEXIBLE_DEMAND", -1);
  const renewable = roleKwh(view, "RENEWABLE", 1);
  const savings = view.sites.map(savingOf).filter((saving) => saving !== null);
  const traded = `${energy(sum(view.links.map((link) => tradedKwh(view, link))))}`;
  const hedge = view.strategy.filter(({ part }) => part === "hedge" || part === "uncertainty");
  const local = view.sites.some((site) => site.cost !== null);
  const hedged = hedge.map(({ type }) => type).reverse();
  return h(
    "div",
    { class: "tiles" },
    tile("Total cost", money(view.objective, view.currency), statusBadge(view)),
    view.recourseCost !== 0 &&
      tile("Of which for real time", money(view.recourseCost, view.currency), hedged.join(", ")),
    savings.length > 0 && tile("Saved by trading", money(sum(savings), view.currency), `${traded} traded`),
    savings.length === 0 && view.links.length > 0 && tile("Traded", traded, counted(view.links.length, "link")),
    local && tile("Demand served", energy(demand), demand > 0 && `renewables give ${percent(renewable / demand)}`),
    local && tile("From the grid", energy(roleKwh(view, "GRID", 1)), `${energy(roleKwh(view, "GRID", -1))} exported`),
  );
}

/** @param {string[]} warnings */
export function warningsCard(warnings) {
  if (warnings.length === 0) return null;
  const element = card(counted(warnings.length, "warning"), foldedList(warnings, 4));
  element.classList.add("warning", "wide");
  return element;
}

/** @param {View} view */
export function costCard(view) {
  const bill = billOf(view.sites, view.recourseCost, view.objective);
  return card(`Where the money goes (${view.currency})`, bars(bill, money, ["Total", view.objective]));
}

/** @param {View} view @param {number} [now] */
export function totalDispatch(view, now, title = "Dispatch of all sites") {
  const assets = view.sites.flatMap((site) => site.assets);
  const yLabel = "Power (kW), supply above zero and use below";
  return chart({
    title,
    yLabel,
    zone: view.zone,
    now,
    traces: [...stackByRole(view, assets), ...overheads(view, view.sites)],
  });
}

/** @param {View} view @param {Insight["kind"]} kind @param {string} title */
export function insightsCard(view, kind, title) {
  const insights = view.insights.filter((insight) => insight.kind === kind);
  insights.sort((a, b) => Math.abs(b.worth) - Math.abs(a.worth));
  const items = insights.map(({ site, subject, text }) =>
    h("span", {}, h("b", {}, [site, subject].filter(Boolean).join(" · ")), " ", text),
  );
  return items.length > 0 && card(title, foldedList(items, 5));
}

/** @param {View} view */
export function strategyCard(view) {
  const rows = view.strategy.flatMap(({ part, type, settings }) => {
    const used =
      part === "solver" && view.solvers.some((solver) => solver !== type) ? ` → ${view.solvers.join(", ")}` : "";
    const details = settings.map(([name, value]) => `${name} ${value}`).join(", ");
    return [h("dt", {}, part), h("dd", {}, h("b", {}, type + used), " ", h("small", {}, details))];
  });
  const proof = view.gap === null ? "not known" : view.gap < 1e-9 ? "0%" : percent(view.gap);
  return card("Strategy", h("dl", { class: "facts" }, ...rows, h("dt", {}, "proven gap"), h("dd", {}, proof)));
}
