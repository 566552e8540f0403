/** @import {Session, Status, Tab} from "./types.js" */
import { call, follow, setToken } from "./api.js";
import { historyTab } from "./history.js";
import { nowTab } from "./now.js";
import { oneAtATime } from "./parts.js";
import { planTab, settlementTab } from "./plan.js";
import { strategyTab } from "./strategy.js";
import { badge, fill, h } from "./view/dom.js";
import { money } from "./view/format.js";

/** @type {[string, (session: Session) => Tab][]} */
const TABS = [
  ["Now", nowTab],
  ["Plan", planTab],
  ["Strategy", strategyTab],
  ["Settlement", settlementTab],
  ["History", historyTab],
];

/** @type {Record<string, "good"|"warn"|"bad"|"plain">} */
const STATE_TONES = { idle: "plain", planning: "warn", ready: "good", blocked: "bad", failed: "bad" };

function signOut() {
  setToken(null);
  location.reload();
}

/** The bar and the tabs, kept up to date by the server's events. @param {Status} first */
export async function openShell(first) {
  /** @type {Session} */
  const session = { status: first, view: null };
  const links = TABS.map(([name]) => h("a", { href: `#${name.toLowerCase()}` }, name));
  const summary = h("div", { class: "summary", role: "status" });
  const trouble = h("p", { class: "trouble", role: "alert", hidden: true });
  const content = h("div");
  /** @type {Tab|undefined} */
  let tab;
  let shownRun = "";
  let connected = true;

  function drawState() {
    const { status, view } = session;
    const state = connected ? badge(status.state, STATE_TONES[status.state]) : badge("offline", "bad");
    fill(
      summary,
      view && h("span", { class: "case-name" }, view.name),
      view && h("b", { id: "cost" }, money(view.objective, view.currency)),
      state,
    );
    trouble.hidden = connected && STATE_TONES[status.state] !== "bad";
    trouble.textContent = connected ? status.reason : "The server cannot be reached. What you see may be out of date.";
  }

  const load = oneAtATime(async () => {
    session.status = await call("GET", "status");
    const run = session.status.activeRun;
    if (run && `${run.id} ${run.started}` !== shownRun) {
      session.view = await call("GET", "plan?format=view");
      shownRun = `${run.id} ${run.started}`;
      tab?.hear("plan");
    }
    drawState();
    tab?.hear("status");
  });

  function openTab() {
    const index = Math.max(
      0,
      links.findIndex((link) => link.hash === location.hash),
    );
    for (const link of links) link.setAttribute("aria-current", link === links[index] ? "page" : "false");
    document.title = `${TABS[index][0]} · Gridpact`;
    tab?.leave?.();
    tab = TABS[index][1](session);
    fill(content, h("h1", { class: "unseen" }, TABS[index][0]), tab.element);
    scrollTo(0, 0);
  }

  await load();
  const brand = h("span", { class: "brand" }, h("img", { src: "icon.svg", alt: "", width: 26 }), "Gridpact");
  const readOnly = first.role !== "operator" && badge("read-only", "plain");
  const leave = h("button", { type: "button", class: "link", onclick: signOut }, "Sign out");
  fill(
    document.body,
    h("header", { class: "bar" }, h("div", {}, brand, h("nav", {}, ...links), summary, readOnly, leave)),
    h("main", {}, trouble, content),
  );
  addEventListener("hashchange", openTab);
  openTab();
  setInterval(() => connected && !document.hidden && tab?.hear("tick"), 5000);
  follow((kind, data) => {
    if (kind === "lost" && data?.status === 401) signOut();
    if (kind === "open" || kind === "lost") {
      connected = kind === "open";
      drawState();
    }
    if (kind === "open" || kind === "plan" || kind === "status") load();
    if (kind !== "plan" && kind !== "status") tab?.hear(kind, data);
  });
}
