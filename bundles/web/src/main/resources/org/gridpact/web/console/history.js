/** @import {Column} from "./view/table.js" */
/** @import {Change, Run, Session, Tab} from "./types.js" */
import { call } from "./api.js";
import { costChange, epochSeconds, moment, oneAtATime, operation } from "./parts.js";
import { downloads } from "./plan.js";
import { chart } from "./view/chart.js";
import { badge, card, fill, h, note } from "./view/dom.js";
import { money, words } from "./view/format.js";
import { nthColor } from "./view/palette.js";
import { figures, table } from "./view/table.js";

/** The keys whose values differ. @param {any} before @param {any} after */
function differingKeys(before, after) {
  return Object.keys({ ...before, ...after }).filter(
    (key) => JSON.stringify(before[key]) !== JSON.stringify(after[key]),
  );
}

/** @param {Change} change */
function whatChanged({ subject, before, after }) {
  if (subject === "dispatch") return after ? "Dispatch took control" : "Dispatch handed control back";
  if (subject === "case") return before && before !== after ? `Case: ${before} → ${after}` : `Case: ${after}`;
  const shown = (/** @type {unknown} */ value) => (typeof value === "object" ? "{…}" : String(value ?? "not set"));
  const parts = differingKeys(before, after).map((part) => {
    const [was, is] = [before[part] ?? {}, after[part] ?? {}];
    if (was.type !== is.type) return `${words(part)}: ${shown(was.type)} → ${shown(is.type)}`;
    return `${words(part)}: ${differingKeys(was, is)
      .map((key) => `${key} ${shown(was[key])} → ${shown(is[key])}`)
      .join(", ")}`;
  });
  return parts.join("; ") || "Strategy set again, unchanged";
}

/** @param {Session} session @param {Change[]} changes @param {string} currency */
function changesCard(session, changes, currency) {
  const effect = (/** @type {Change} */ { costBefore, costAfter }) =>
    costBefore === null || costAfter === null ? null : costAfter - costBefore;
  /** @type {Column<Change>[]} */
  const columns = [
    { label: "When", value: ({ id }) => id, show: ({ time }) => moment(session, time) },
    { label: "What", value: whatChanged },
    { label: "Who", value: ({ who }) => who },
    figures(`Cost after (${currency})`, ({ costAfter }) => costAfter, money),
    {
      label: "Effect",
      numeric: true,
      value: effect,
      show: (change) => (effect(change) === null ? "–" : costChange(effect(change) ?? 0)),
    },
    {
      label: "",
      value: () => "",
      show: ({ id, subject }) =>
        subject === "strategy" && operation(session, "Go back", () => call("POST", `changes/${id}/undo`), "link"),
    },
  ];
  return card("Changes", changes.length > 0 ? table(columns, changes, 8) : note("Nothing has been changed yet."));
}

/** @param {Session} session @param {Run[]} runs @param {string} currency */
function runsCard(session, runs, currency) {
  const outcome = (/** @type {Run} */ run) =>
    h(
      "div",
      {},
      badge(words(run.outcome).toLowerCase(), run.outcome === "planned" ? "good" : "bad"),
      run.message && h("p", { class: "note prose" }, run.message),
    );
  /** @type {Column<Run>[]} */
  const columns = [
    { label: "Started", value: ({ id }) => id, show: ({ started }) => moment(session, started) },
    { label: "Why", value: ({ trigger }) => trigger },
    {
      label: "Strategy",
      value: ({ strategy }) =>
        ["uncertainty", "hedge", "coordinator"].flatMap((part) => strategy?.[part]?.type ?? []).join(" · "),
    },
    { label: "Outcome", value: (run) => run.outcome, show: outcome },
    figures(
      "Took (s)",
      ({ seconds }) => seconds,
      (seconds) => seconds.toFixed(1),
    ),
    figures(`Cost (${currency})`, ({ objective }) => objective, money),
    {
      label: "",
      value: () => "",
      show: ({ id, objective }) => objective !== null && downloads(`runs/${id}/plan`, "link"),
    },
  ];
  return card("Runs", table(columns, runs));
}

/** @param {Run[]} runs @param {string} currency @param {string} zone */
function costChart(runs, currency, zone) {
  const planned = runs.filter(({ objective }) => objective !== null).reverse();
  const trace = {
    color: nthColor(0),
    x: planned.map(({ started }) => epochSeconds(started)),
    y: planned.map(({ objective }) => objective),
  };
  return (
    planned.length > 1 &&
    chart({
      title: "Cost of each plan",
      yLabel: `Cost (${currency})`,
      zone,
      height: 200,
      traces: [
        { label: "Cost", style: "line", ...trace },
        { label: "", style: "points", follows: true, ...trace },
      ],
    })
  );
}

/** @param {Session} session @returns {Tab} */
export function historyTab(session) {
  const element = h("div", { class: "page" });
  const load = oneAtATime(async () => {
    const [runs, changes] = await Promise.all([call("GET", "runs?limit=500"), call("GET", "changes?limit=500")]);
    const { currency, zone } = session.view ?? { currency: "¤", zone: "UTC" };
    fill(
      element,
      costChart(runs, currency, zone),
      changesCard(session, changes, currency),
      runsCard(session, runs, currency),
    );
  });
  load();
  return { element, hear: (kind) => (kind === "status" || kind === "change") && load() };
}
