/** @import {View} from "./view/types.js" */
/** @import {Change, Job, Problem, Service, Session, Strategy, Tab} from "./types.js" */
import { ApiError, call } from "./api.js";
import { comparison, dispatchesOf, liveConvergence } from "./comparison.js";
import { partForm } from "./form.js";
import { complain, oneAtATime, operation } from "./parts.js";
import { card, cards, fill, h } from "./view/dom.js";

const PARTS = ["uncertainty", "coordinator", "hedge", "settlement", "solver", "forecaster"];

/** Marks the fields that a problem names. @param {HTMLElement} within @param {Problem|null} problem */
function markFaults(within, problem) {
  for (const input of within.querySelectorAll("[name*='.']")) {
    const wrong = problem?.faults?.some(({ path }) => path.endsWith(input.getAttribute("name") ?? "")) ?? false;
    input.setAttribute("aria-invalid", String(wrong));
    if (wrong) input.closest("details")?.setAttribute("open", "");
  }
}

/** @param {Session} session @returns {Tab} */
export function strategyTab(session) {
  const currency = session.view?.currency ?? "¤";
  const left = h("fieldset", { class: "page", disabled: session.status.role !== "operator" });
  const message = h("p", { class: "note prose", role: "status" });
  const figures = h("div");
  const charts = cards();
  const live = liveConvergence(currency);
  /** @type {Map<string, ReturnType<typeof partForm>>} */
  let forms = new Map();
  /** @type {Change|undefined} */
  let lastChange;
  /** @type {number|null} the preview that is under way */
  let job = null;
  /** @type {View|null} */
  let previewed = null;
  /** @type {View|null} the plan that was active before this one */
  let earlier = null;
  let active = session.view;

  /** @returns {Strategy} */
  const edits = () =>
    Object.fromEntries(
      [...forms].filter(([, form]) => form.edited()).map(([part, form]) => [part, form.read() ?? { type: "" }]),
    );

  /** @param {string} text @param {Problem|null} [problem] */
  function say(text, problem = null) {
    message.textContent = problem?.detail ?? text;
    message.classList.toggle("bad", problem !== null);
    markFaults(left, problem);
  }

  function draw() {
    const allowed = session.status.role === "operator";
    const edited = Object.keys(edits()).length > 0;
    previewButton.textContent = job === null ? "Preview" : "Cancel preview";
    previewButton.disabled = !allowed || !(edited || job !== null);
    applyButton.disabled = !allowed || !edited;
    backButton.disabled = !allowed || !lastChange;
    /** @type {[string, View|null][]} */
    const columns = [
      ["Before", previewed ? null : earlier],
      ["Active", active],
      ["Preview", previewed],
    ];
    const plans = columns.filter(/** @returns {column is [string, View]} */ (column) => column[1] !== null);
    fill(figures, plans.length > 0 && comparison(plans));
    fill(charts, ...(plans.length > 1 ? dispatchesOf(plans) : []));
  }

  function dropPreview() {
    // A job that has gone needs no cancelling.
    if (job !== null) call("DELETE", `jobs/${job}`).catch(() => {});
    job = null;
    previewed = null;
  }

  function changed() {
    dropPreview();
    say(Object.keys(edits()).length > 0 ? "A preview leaves the active plan as it is." : "");
    draw();
  }

  const load = oneAtATime(async () => {
    /** @type {[Record<string, Service[]>, Strategy, Change[]]} */
    const [services, strategy, changes] = await Promise.all([
      call("GET", "services"),
      call("GET", "strategy"),
      call("GET", "changes"),
    ]);
    const drafts = edits();
    const parts = PARTS.filter((part) => services[part]?.length > 0 || strategy[part]);
    forms = new Map(
      parts.map((part) => [
        part,
        partForm(part, services[part] ?? [], strategy[part], drafts[part], currency, changed),
      ]),
    );
    lastChange = changes.find(({ subject }) => subject === "strategy");
    fill(left, ...[...forms.values()].map(({ element }) => element));
    draw();
  });

  const checkJob = oneAtATime(async () => {
    const id = job;
    /** @type {Job|null} */
    const state = id === null ? null : await call("GET", `jobs/${id}`);
    const view = state?.state === "done" ? await call("GET", `jobs/${id}/plan?format=view`) : null;
    if (!state || job !== id || state.state === "queued" || state.state === "running") return;
    job = null;
    previewed = view;
    if (view) live.show(view);
    say(view ? "This is a preview. Nothing has changed yet." : "The preview was cancelled.", state.problem);
    draw();
  });

  /** @param {() => Promise<unknown>} work */
  const explained = (work) => () =>
    work().catch((error) => (error instanceof ApiError ? say("", error.problem) : complain(error)));

  async function preview() {
    const cancelling = job !== null;
    changed();
    if (cancelling) return;
    job = (await call("POST", "jobs", { strategy: edits() })).id;
    say("Planning a preview…");
    draw();
    await checkJob();
  }

  /** @param {string} method @param {string} path @param {Strategy} [body] */
  async function change(method, path, body) {
    await call(method, path, body);
    dropPreview();
    forms = new Map();
    say("Planning. The active plan stays in force until the new one is valid.");
    await load();
  }

  const previewButton = operation(session, "Preview", explained(preview));
  const applyButton = operation(
    session,
    "Apply",
    explained(() => change("PUT", "strategy", edits())),
    "primary",
  );
  const backButton = operation(
    session,
    "Go back",
    explained(() => change("POST", `changes/${lastChange?.id}/undo`)),
  );
  const buttons = h("div", { class: "buttons" }, previewButton, applyButton, backButton);
  say(session.status.role === "operator" ? "Choose other algorithms or settings, then preview or apply them." : "");
  if (active) live.show(active);
  draw();
  load();
  const side = h("aside", { class: "page" }, card("", buttons, message, figures), live.element);
  return {
    element: h("div", { class: "page" }, h("div", { class: "split" }, left, side), charts),
    leave: dropPreview,
    hear(kind, data) {
      if (kind === "providers" || kind === "change" || (kind === "open" && forms.size === 0)) load();
      if (kind === "progress" && job === null && !previewed) live.add(data.figures);
      if (kind === "job" && data.id === job) live.add(data.figures);
      if (kind === "tick" || (kind === "job" && data.state !== "running")) checkJob();
      if (kind === "status" && session.status.state !== "planning" && message.textContent?.startsWith("Planning. "))
        say("");
      if (kind === "plan" && session.view) {
        [earlier, active] = [active, session.view];
        if (job === null && !previewed) live.show(active);
        draw();
      }
    },
  };
}
