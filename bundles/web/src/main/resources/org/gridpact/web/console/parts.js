/** @import {Child} from "./view/dom.js" */
/** @import {Session} from "./types.js" */
import { dateAndTime } from "./view/clock.js";
import { card, fill, h, note } from "./view/dom.js";
import { money } from "./view/format.js";

/** @param {string} iso */
export function epochSeconds(iso) {
  return Date.parse(iso) / 1000;
}

/** @param {Session} session @param {string} iso */
export function moment({ view }, iso) {
  return dateAndTime(epochSeconds(iso), view?.zone ?? "UTC") + (view ? "" : " UTC");
}

/** A change of cost, green if it fell. @param {number} amount @param {string} [currency] */
export function costChange(amount, currency) {
  if (Math.abs(amount) < 0.005) return h("span", { class: "plain" }, "no change");
  return h("span", { class: amount < 0 ? "good" : "warn" }, (amount > 0 ? "+" : "") + money(amount, currency));
}

/** Shows a failure until it is dismissed. @param {unknown} error */
export function complain(error) {
  const box = h("div", { class: "alert", role: "alert" });
  const text = h("p", { class: "prose" }, error instanceof Error ? error.message : String(error));
  fill(box, text, h("button", { type: "button", onclick: () => box.remove() }, "Dismiss"));
  document.querySelector(".alert")?.remove();
  document.body.append(box);
}

/** A button whose failure is shown. @param {string} label @param {() => Promise<unknown>} work @param {string} [style] */
export function action(label, work, style) {
  return h("button", { type: "button", class: style, onclick: () => work().catch(complain) }, label);
}

/** As `action`, for the operator alone. @param {Session} session @param {Parameters<typeof action>} parameters */
export function operation(session, ...parameters) {
  const button = action(...parameters);
  button.disabled = session.status.role !== "operator";
  if (button.disabled) button.title = "This needs the operator's token.";
  return button;
}

/** Redraws something that changes by itself, unless the keyboard is in it. @param {HTMLElement} element @param {...Child} children */
export function refresh(element, ...children) {
  if (!element.querySelector(":focus-visible")) fill(element, ...children);
}

/** @param {Session} session */
export function noPlan({ status }) {
  return card("There is no plan yet", note(status.reason));
}

/**
 * A tab that depends on the active plan alone.
 * @param {Session} session @param {(view: import("./view/types.js").View) => Child[]} draw
 * @returns {import("./types.js").Tab}
 */
export function planBound(session, draw) {
  const element = h("div", { class: "page" });
  const redraw = () => fill(element, ...(session.view ? draw(session.view) : [noPlan(session)]));
  redraw();
  return { element, hear: (kind) => (kind === "plan" || (kind === "status" && !session.view)) && redraw() };
}

/** Runs one call at a time, and one more afterwards if asked meanwhile. @param {() => Promise<unknown>} work */
export function oneAtATime(work) {
  /** @type {Promise<unknown>} */
  let running = Promise.resolve();
  let waiting = false;
  return () => {
    if (!waiting) {
      waiting = true;
      const next = () => {
        waiting = false;
        return work();
      };
      // The bar shows a lost connection, and everything is loaded again once it is back.
      running = running.then(next).catch((error) => error?.status === 0 || complain(error));
    }
    return running;
  };
}
