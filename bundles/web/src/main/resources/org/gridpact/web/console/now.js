/** @import {Column} from "./view/table.js" */
/** @import {Asset, Site, Trace, View} from "./view/types.js" */
/** @import {Connector, Dispatch, Session, Tab, Track} from "./types.js" */
import { call } from "./api.js";
import { epochSeconds, moment, noPlan, oneAtATime, operation, refresh } from "./parts.js";
import { chart } from "./view/chart.js";
import { timeOfDay } from "./view/clock.js";
import { badge, card, cards, fill, h, note, tile } from "./view/dom.js";
import { figure, money, words } from "./view/format.js";
import { warningsCard } from "./view/overview.js";
import { nthColor } from "./view/palette.js";
import { sitePicker } from "./view/picker.js";
import { heading } from "./view/plan.js";
import { figures, table } from "./view/table.js";

const HOURS_BACK = 12;
const HOURS_AHEAD = 6;

/** @type {Record<string, "good"|"warn"|"plain">} */
const MODE_TONES = { advising: "plain", controlling: "good", "handed-back": "warn" };

/** What was planned until now, what is planned next, and what was measured. @param {View} view @param {Asset} asset @param {Track|undefined} track @param {number} now @param {string} color @returns {Trace[]} */
function assetTraces(view, asset, track, now, color) {
  /** @param {number} start @param {number} step @param {(number|null)[]} values */
  const spans = (start, step, values) =>
    values.map((kw, i) => ({ from: start + i * step, to: start + (i + 1) * step, kw }));
  const recorded = (/** @type {Track["plannedKw"]|undefined} */ series) =>
    (series ? spans(epochSeconds(series.start), series.stepSeconds, series.values) : []).filter(
      ({ to, kw }) => kw !== null && to > now - 3600 * HOURS_BACK,
    );
  const past = recorded(track?.plannedKw).filter(({ from }) => from < view.start);
  const ahead = spans(view.start, view.stepSeconds, asset.series.powerKw).filter(
    ({ from, to }) => to > now - 3600 * HOURS_BACK && from < now + 3600 * HOURS_AHEAD,
  );
  const planned = [...past, ...ahead];
  if (planned.length === 0) return [];
  const measured = recorded(track?.measuredKw);
  const x = [...planned.map(({ from }) => from), planned[planned.length - 1].to];
  const at = measured.map(({ from, to }) => Math.min(now, (from + to) / 2));
  return [
    { label: asset.id, style: "step", color, x, y: planned.map(({ kw }) => kw) },
    { label: `${asset.id}, measured`, style: "points", color, x: at, y: measured.map(({ kw }) => kw), follows: true },
  ];
}

/** @param {View} view @param {Site} site @param {Track[]} tracks @param {number} now */
function trackChart(view, site, tracks, now) {
  const trackOf = (/** @type {Asset} */ asset) => tracks.find((track) => track.asset === asset.id);
  const shown = [...site.assets].sort((a, b) => Number(!trackOf(a)) - Number(!trackOf(b))).slice(0, 8);
  const traces = shown.flatMap((asset, i) => assetTraces(view, asset, trackOf(asset), now, nthColor(i)));
  const title = "Plan (lines) against measurement (dots)";
  if (traces.length === 0) return card(title, note("The active plan is not for this time."));
  return chart({ title, yLabel: "Power into the site (kW)", zone: view.zone, now, zero: true, height: 300, traces });
}

/** @param {View} view @param {Site} site @param {Dispatch} dispatch @param {number} now */
function assetsCard(view, site, dispatch, now) {
  const state = dispatch.sites[0];
  const period = Math.floor((now - view.start) / view.stepSeconds);
  const planned = (/** @type {Asset} */ asset) => asset.series.powerKw[period] ?? null;
  const measured = (/** @type {Asset} */ { id }) =>
    dispatch.measurements.find(({ asset, name }) => asset === id && name === "powerKw")?.value ?? null;
  const kw = (/** @type {number} */ value) => figure(Number(value.toFixed(1)));
  /** @type {Column<Asset>[]} */
  const columns = [
    { label: "Asset", value: (asset) => asset.id },
    figures("Planned", planned, kw),
    figures("Set-point", ({ id }) => state?.setPoints.find(({ asset }) => asset === id)?.powerKw ?? null, kw),
    figures("Measured", measured, kw),
    figures(
      "Off plan",
      (asset) => {
        const [plan, real] = [planned(asset), measured(asset)];
        return plan === null || real === null ? null : real - plan;
      },
      kw,
    ),
  ];
  const mode =
    state &&
    h("p", { class: "note" }, badge(words(state.mode).toLowerCase(), MODE_TONES[state.mode]), " ", state.reason);
  return card(`Power into ${site.id} at ${timeOfDay(now, view.zone)} (kW)`, table(columns, site.assets), mode);
}

/** @param {Session} session @param {Connector[]} connectors */
function connectorsCard(session, connectors) {
  /** @type {Column<Connector>[]} */
  const columns = [
    { label: "Connector", value: ({ name }) => name },
    {
      label: "State",
      value: ({ healthy }) => String(healthy),
      show: ({ healthy }) => (healthy ? badge("healthy", "good") : badge("failing", "bad")),
    },
    {
      label: "Last contact",
      value: ({ lastContact }) => lastContact,
      show: ({ lastContact }) => (lastContact ? moment(session, lastContact) : "never"),
    },
    { label: "Message", value: ({ message }) => message || "–" },
  ];
  return card(
    "Connectors",
    connectors.length > 0
      ? table(columns, connectors)
      : note("None is configured, so nothing is measured or controlled."),
  );
}

/** @param {Session} session @param {Dispatch} dispatch */
function stateTiles(session, { enabled, connectors }) {
  const { status, view } = session;
  const run = status.activeRun;
  async function toggle() {
    if (enabled || confirm("Equipment will follow the plan from now on. Take control?")) {
      await call("PUT", "dispatch", { enabled: !enabled });
    }
  }
  const next = status.nextRun && view ? timeOfDay(epochSeconds(status.nextRun), view.zone) : "On a change";
  const healthy = connectors.filter((connector) => connector.healthy).length;
  return [
    view &&
      run &&
      tile(
        "Cost of the active plan",
        money(view.objective, view.currency),
        `planned ${moment(session, run.started)}, in ${figure(Number(run.seconds.toFixed(1)))} s`,
      ),
    tile(
      "Next run",
      status.state === "planning" ? "Under way" : next,
      operation(session, "Plan now", () => call("POST", "runs"), "link"),
    ),
    tile(
      "Dispatch",
      enabled ? "In control" : "Advice only",
      operation(session, enabled ? "Hand control back" : "Take control", toggle, "link"),
    ),
    tile(
      "Connectors",
      connectors.length > 0 ? `${healthy} of ${connectors.length} healthy` : "None",
      connectors
        .slice(0, 3)
        .map(({ name }) => name)
        .join(", "),
    ),
  ];
}

/** @param {Session} session @returns {Tab} */
export function nowTab(session) {
  const tiles = h("div", { class: "tiles" });
  const [top, graph, assets, connectors] = [0, 1, 2, 3].map(() => h("div", { class: "slot" }));
  let drawn = "";
  const load = oneAtATime(async () => {
    const { view } = session;
    const site = view?.sites.find(({ id }) => id === session.site);
    const query = `?site=${encodeURIComponent(site?.id ?? "")}`;
    /** @type {[Dispatch, Track[], Session["status"]]} */
    const [dispatch, tracks, status] = await Promise.all([
      call("GET", `dispatch${query}`),
      call("GET", `tracks${query}`),
      call("GET", "status"),
    ]);
    session.status = status;
    const now = epochSeconds(status.now);
    const state = stateTiles(session, dispatch).filter((element) => element !== null);
    if (state.map((element) => element.textContent).join("") !== tiles.textContent) fill(tiles, ...state);
    refresh(connectors, connectorsCard(session, dispatch.connectors));
    if (!view || !site) return;
    refresh(assets, assetsCard(view, site, dispatch, now));
    // Redrawing resets the legend, so it waits for something worth seeing.
    const worth = [site.id, status.activeRun?.id, tracks.length, Math.floor(now / 60)].join();
    if (worth !== drawn) fill(graph, trackChart(view, site, tracks, now));
    drawn = worth;
  });
  function layOut() {
    const { view } = session;
    const choose = (/** @type {Site} */ site) => {
      session.site = site.id;
      load();
    };
    if (view)
      fill(top, cards(warningsCard(view.warnings)), heading("Live", sitePicker(view, choose, session.site).element));
    else fill(top, noPlan(session));
    drawn = "";
    load();
  }
  layOut();
  return {
    element: h("div", { class: "page" }, tiles, top, cards(graph, assets), connectors),
    hear(kind) {
      if (kind === "plan" || (kind === "status" && !session.view)) layOut();
      else if (["tick", "open", "status", "dispatch", "change"].includes(kind)) load();
    },
  };
}
