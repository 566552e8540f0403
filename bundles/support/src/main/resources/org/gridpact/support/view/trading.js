/** @import {Column} from "./table.js" */
/** @import {Link, Rounds, Site, View} from "./types.js" */
import { bars } from "./bars.js";
import { chart } from "./chart.js";
import { card, h, note, wide } from "./dom.js";
import { axisLabel, energy, money, percent, words } from "./format.js";
import { nthColor } from "./palette.js";
import { negated, perPeriod, positiveKwh, savingOf, sum, tradedKwh } from "./sums.js";
import { figures, table } from "./table.js";

/** @param {View} view @param {Site} site */
export function flowsCard(view, site) {
  const links = view.links.filter((link) => link.from === site.id || link.to === site.id);
  const traces = links
    .sort((a, b) => tradedKwh(view, b) - tradedKwh(view, a))
    .slice(0, 8)
    .map(({ from, to, flowKw }) =>
      to === site.id ? perPeriod(view, "stack", from, flowKw) : perPeriod(view, "stack", to, negated(flowKw)),
    );
  const yLabel = "Power (kW), bought above zero and sold below";
  const title = `Trades of ${site.id}${traces.length === 1 ? ` with ${traces[0].label}` : ""}`;
  return traces.length > 0 && chart({ title, yLabel, zone: view.zone, traces });
}

/** The link turned so that it runs from its net seller. @param {Link} link @returns {Link} */
function fromSeller(link) {
  const { id, from, to, flowKw, payment } = link;
  return sum(flowKw) >= 0 ? link : { id, from: to, to: from, flowKw: negated(flowKw), payment: payment && -payment };
}

/** @param {View} view */
export function linksCard(view) {
  /** @type {Column<Link>[]} */
  const columns = [
    { label: "Seller", value: (link) => link.from, show: ({ id, from }) => h("span", { title: `Link ${id}` }, from) },
    { label: "Buyer", value: (link) => link.to },

    figures("Sold", (link) => positiveKwh(view, link.flowKw), energy),
    figures("Bought back", (link) => positiveKwh(view, negated(link.flowKw)), energy),
    figures(`Buyer pays (${view.currency})`, (link) => link.payment, money),
  ];
  const busiest = view.links.map((link) => ({ link, kwh: tradedKwh(view, link) })).sort((a, b) => b.kwh - a.kwh);
  const links = busiest.map(({ link }) => fromSeller(link));
  return links.length > 0 && card("Who traded with whom", table(columns, links));
}

/** @param {View} view @param {(id: string) => void} choose */
export function accountsCard(view, choose) {
  const settled = view.sites.some((site) => site.statement);
  const share = (/** @type {Site} */ site) => {
    const [saving, alone] = [savingOf(site), site.statement?.standaloneCost];
    return saving !== null && alone && alone > 0 ? saving / alone : null;
  };
  /** @type {Column<Site>[]} */
  const settlement = [
    figures("Pays other sites", (site) => site.statement?.payment ?? null, money),
    figures("Final cost", (site) => site.statement?.finalCost ?? null, money),
    figures("Cost alone", (site) => site.statement?.standaloneCost ?? null, money),
    figures("Saving", savingOf, money),
    figures("Share saved", share, percent),
  ];
  /** @type {Column<Site>[]} */
  const columns = [
    {
      label: "Site",
      value: (site) => site.id,
      show: ({ id }) => h("button", { type: "button", class: "link", onclick: () => choose(id) }, id),
    },
    figures("Own cost", (site) => site.cost, money),
    ...(settled ? settlement : []),
  ];
  const known = columns.filter((column) => view.sites.some((site) => column.value(site) !== null));
  const title = `${settled ? "Each site's saving" : "Each site's cost"} (${view.currency})`;
  return wide(card(title, table(known, view.sites)));
}

/** @param {View} view @param {Site} site */
export function statementCard(view, site) {
  if (!site.statement) return null;
  const { linkPayments, payment, finalCost, standaloneCost } = site.statement;
  const partners = new Map(view.links.map(({ id, from, to }) => [id, from === site.id ? to : from]));
  /** @type {[string, number][]} */
  const lines = linkPayments.map(([link, amount]) => [
    `${amount < 0 ? "Received from" : "Paid to"} ${partners.get(link) ?? link}`,
    amount,
  ]);
  if (lines.length === 0 && payment !== 0) lines.push(["Payment to other sites", payment]);
  if (finalCost !== null) lines.unshift(["Own cost", finalCost - payment]);
  const saving = savingOf(site);
  return card(
    `Statement of ${site.id} (${view.currency})`,
    bars(lines, money, finalCost === null ? ["Net payment", payment] : ["Final cost", finalCost]),
    saving !== null &&
      standaloneCost !== null &&
      note(
        `Alone it would pay ${money(standaloneCost, view.currency)}, so trading saves it ${money(saving, view.currency)}.`,
      ),
  );
}

/** One chart for each figure that a coordinator logs per round. @param {Rounds} trace @param {string} currency */
export function convergenceCards(trace, currency) {
  return Object.entries(trace)
    .filter(([, y]) => y.length > 1 && y.some((value) => value))
    .map(([name, logged]) => {
      // A round that only proves a bound, say, logs no mismatch.
      const x = logged.flatMap((value, i) => (value === null ? [] : [i + 1]));
      const y = x.map((round) => logged[round - 1] ?? 0);
      const sizes = y.filter((value) => value > 0);
      const log = y.every((value) => value >= 0) && Math.max(...sizes) > 100 * Math.min(...sizes);

      const dots = x.length <= 20;
      const known = new Map([
        ["gap", "Gap (share of the cost)"],
        ["bytes", "Sent (bytes)"],
        ["priceChange", `Price change (${currency}/kWh)`],
      ]);
      const yLabel =
        known.get(name) ??
        (/cost|bound|objective/i.test(name) ? `${words(name)} (${currency})` : axisLabel(name, currency));
      return chart({
        title: `${words(name)} per round`,
        xLabel: "Round",
        yLabel,
        log,
        zero: true,
        height: 200,
        traces: [
          { label: words(name), style: "line", x, y },
          { label: "", style: "points", color: nthColor(0), follows: true, x: dots ? x : [], y: dots ? y : [] },
        ],
      });
    });
}
