/** @import {Child} from "./dom.js" */
/** @import {View} from "./types.js" */
import { cards, fill, h, note } from "./dom.js";
import { counted, figure } from "./format.js";
import { tradeMap } from "./map.js";
import { costCard, headline, insightsCard, strategyCard, totalDispatch, warningsCard } from "./overview.js";
import { sitePicker } from "./picker.js";
import { siteCards } from "./site.js";
import { accountsCard, convergenceCards, flowsCard, linksCard, statementCard } from "./trading.js";

/** @param {string} title @param {Child} control */
export function heading(title, control) {
  return h("div", { class: "heading" }, h("h2", {}, title), control);
}

/**
 * A whole plan, as the report and the console show it. Only the chosen site is drawn.
 * @param {View} view
 * @param {{accounts?: boolean, now?: number, site?: string, onSite?: (id: string) => void}} options
 */
export function planPage(view, { accounts, now, site: first, onSite }) {
  const detail = cards();
  const map = tradeMap(view, (id) => picker.choose(id));
  const picker = sitePicker(
    view,
    (site) => {
      fill(detail, ...siteCards(view, site, now), flowsCard(view, site), accounts && statementCard(view, site));
      map.centre(site.id);
      onSite?.(site.id);
    },
    first,
  );
  const several = view.sites.length > 1;
  // Sites on other machines keep their schedules and costs to themselves.
  const local = view.sites.filter((site) => site.cost !== null).length;
  const whole = local === view.sites.length ? undefined : "Dispatch of the local sites";
  const siteHeading = heading(several ? "Site by site" : "Schedule", picker.element);
  const jump = (/** @type {string} */ id) => {
    picker.choose(id);
    siteHeading.scrollIntoView();
  };
  const { rounds, bytes, trace } = view.coordination;
  const agreed = `The sites agreed in ${counted(rounds, "round")}${bytes > 0 ? `, sending ${figure(bytes / 1000)} kB` : ""}.`;
  return h(
    "div",
    { class: "page" },
    headline(view),
    cards(
      warningsCard(view.warnings),
      local > 1 && totalDispatch(view, now, whole),
      view.links.length > 0 && map.element,
      local > 1 && costCard(view),
      strategyCard(view),
      insightsCard(view, "DECISION", "Why the plan does this"),
      insightsCard(view, "LIMIT", "Limits that are worth most"),
    ),
    siteHeading,
    detail,
    accounts && several && heading("Trading and settlement", null),
    accounts && several && cards(accountsCard(view, jump), linksCard(view)),
    rounds > 1 && heading("Convergence", note(agreed)),
    rounds > 1 && cards(...convergenceCards(trace, view.currency)),
  );
}
