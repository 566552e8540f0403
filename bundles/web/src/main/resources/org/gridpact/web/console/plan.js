/** @import {Session} from "./types.js" */
import { download } from "./api.js";
import { action, epochSeconds, planBound } from "./parts.js";
import { card, cards, fill, h, note, tile } from "./view/dom.js";
import { counted, energy, money } from "./view/format.js";
import { tradeMap } from "./view/map.js";
import { horizonText } from "./view/overview.js";
import { sitePicker } from "./view/picker.js";
import { heading, planPage } from "./view/plan.js";
import { savingOf, sum, tradedKwh } from "./view/sums.js";
import { accountsCard, flowsCard, linksCard, statementCard } from "./view/trading.js";

/** Buttons that save a plan. @param {string} path @param {string} [style] */
export function downloads(path, style) {
  const forms = [
    ["Report", "html", "report.html"],
    ["CSV", "csv", "schedule.csv"],
    ["JSON", "json", "plan.json"],
  ];
  const buttons = forms.map(([label, format, file]) =>
    action(label, () => download(`${path}?format=${format}`, file), style),
  );
  return h("div", { class: "buttons", role: "group", "aria-label": "Download" }, ...buttons);
}

/** @param {Session} session */
export function planTab(session) {
  const onSite = (/** @type {string} */ id) => {
    session.site = id;
  };
  return planBound(session, (view) => [
    h("div", { class: "toolbar" }, note(horizonText(view)), downloads("plan")),
    planPage(view, { now: epochSeconds(session.status.now), site: session.site, onSite }),
  ]);
}

/** @param {Session} session */
export function settlementTab(session) {
  return planBound(session, (view) => {
    if (view.links.length === 0) return [card("Nothing to settle", note("This case has no links between sites."))];
    const detail = cards();
    const map = tradeMap(view, (id) => picker.choose(id));
    const picker = sitePicker(
      view,
      (site) => {
        session.site = site.id;
        map.centre(site.id);
        fill(detail, statementCard(view, site), flowsCard(view, site));
      },
      session.site,
    );
    const savings = view.sites.map(savingOf).filter((saving) => saving !== null);
    const paid = sum(view.sites.map((site) => Math.max(0, site.statement?.payment ?? 0)));
    const rule = view.strategy.find(({ part }) => part === "settlement")?.type ?? "none";
    return [
      h(
        "div",
        { class: "tiles" },
        savings.length > 0 &&
          tile("Saved by trading", money(sum(savings), view.currency), "beside each site planning alone"),
        savings.length > 0 && tile("Paid between sites", money(paid, view.currency), "net, over the horizon"),
        tile(
          "Traded",
          energy(sum(view.links.map((link) => tradedKwh(view, link)))),
          counted(view.links.length, "link"),
        ),
        tile("Settlement", rule, savings.length === 0 && "This plan is not settled."),
      ),
      cards(accountsCard(view, picker.choose)),
      heading("Statements", picker.element),
      detail,
      cards(map.element, linksCard(view)),
    ];
  });
}
