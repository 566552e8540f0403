/** @import {Rounds, View} from "./view/types.js" */
import { costChange } from "./parts.js";
import { fill, h } from "./view/dom.js";
import { energy, figure, money, words } from "./view/format.js";
import { totalDispatch } from "./view/overview.js";
import { roleKwh, sum, tradedKwh } from "./view/sums.js";
import { convergenceCards } from "./view/trading.js";

/** Plans side by side, the first being the one that the last is measured against. @param {[string, View][]} plans */
export function comparison(plans) {
  const views = plans.map(([, view]) => view);
  const { currency } = views[0];
  const typeOf = (/** @type {View} */ view, /** @type {string} */ name) =>
    view.strategy.find(({ part }) => part === name)?.type ?? "–";
  const differing = [...new Set(views.flatMap((view) => view.strategy.map(({ part }) => part)))].filter(
    (part) =>
      part === "uncertainty" ||
      part === "coordinator" ||
      views.some((view) => typeOf(view, part) !== typeOf(views[0], part)),
  );
  /** @param {string} label @param {(view: View) => string} cell */
  const row = (label, cell) =>
    h("tr", {}, h("th", { scope: "row" }, label), ...views.map((view) => h("td", { class: "numeric" }, cell(view))));
  const head = h("tr", {}, h("td"), ...plans.map(([name]) => h("th", { scope: "col", class: "numeric" }, name)));
  const body = h(
    "tbody",
    {},
    row(`Total cost (${currency})`, (view) => money(view.objective)),
    row("of which real time", (view) => money(view.recourseCost)),
    ...differing.map((part) => row(words(part), (view) => typeOf(view, part))),
    row("Rounds", (view) => (view.coordination.rounds > 0 ? figure(view.coordination.rounds) : "–")),
    row("Traded", (view) => energy(sum(view.links.map((link) => tradedKwh(view, link))))),
    row("From the grid", (view) => energy(roleKwh(view, "GRID", 1))),
    row("Status", (view) => view.status.toLowerCase()),
  );
  const [first, last] = [views[0], views[views.length - 1]];
  const comparable = first.start === last.start ? "" : " The two plans start at different times.";
  const verdict =
    first !== last &&
    h(
      "p",
      { class: "verdict" },
      "Change of cost: ",
      h("b", {}, costChange(last.objective - first.objective, currency)),
      comparable,
    );
  return h("div", {}, h("table", { class: "comparison" }, h("thead", {}, head), body), verdict);
}

/** @param {[string, View][]} plans */
export function dispatchesOf(plans) {
  return plans.map(([name, view]) => totalDispatch(view, undefined, `${name}: dispatch of all sites`));
}

/** Charts the rounds of a run while it is under way. @param {string} currency */
export function liveConvergence(currency) {
  const element = h("div", { class: "slot" });
  /** @type {Rounds} */
  let trace = {};
  let lastRound = 0;
  let pending = 0;
  function draw() {
    clearTimeout(pending);
    pending = 0;
    const first = Object.entries(trace).sort(([a], [b]) => Number(b === "mismatchKw") - Number(a === "mismatchKw"));
    const [latest] = convergenceCards(Object.fromEntries(first), currency);
    // A run needs two rounds for a line. Until then the last chart keeps its place.
    if (latest || lastRound === Number.POSITIVE_INFINITY) fill(element, latest);
  }
  return {
    element,
    /** @param {Record<string, number|null>} figures */
    add({ round, ...figures }) {
      if (!round) return;
      if (round < lastRound) trace = {};
      lastRound = round;
      for (const [name, value] of Object.entries(figures)) {
        const known = trace[name] ?? [];
        trace[name] = Array.from({ length: round }, (_, i) => (i === round - 1 ? value : known[i]) ?? null);
      }
      pending ||= setTimeout(draw, 200);
    },
    /** Shows a finished run. @param {View} view */
    show(view) {
      trace = { ...view.coordination.trace };
      lastRound = Number.POSITIVE_INFINITY;
      draw();
    },
  };
}
