/** @import {Link, View} from "./types.js" */
import { timeOfDay } from "./clock.js";
import { card, fill, h, note, svg } from "./dom.js";
import { counted, energy, figure } from "./format.js";
import { sum, tradedKwh } from "./sums.js";

const MOST_SITES = 6;
const MOST_PARTNERS = 8;
const MAP = { width: 520, height: 270, radius: 15 };

/** Sites around an ellipse. @param {string[]} ids @param {number} turn where the first stands, in radians */
function ring(ids, turn, lift = 0, reach = 96) {
  return new Map(
    ids.map((id, i) => {
      const angle = turn + (2 * Math.PI * i) / ids.length;
      return [id, [MAP.width / 2 + 205 * Math.cos(angle), MAP.height / 2 + lift + reach * Math.sin(angle)]];
    }),
  );
}

/** Every site if they fit, or else the chosen one amid its busiest partners. @param {View} view @param {string} chosen */
function layOut(view, chosen) {
  const ids = view.sites.map((site) => site.id);
  if (ids.length === 3) return { links: view.links, places: ring(ids, -Math.PI / 2, 30, 122) };
  if (ids.length <= MOST_SITES)
    return { links: view.links, places: ring(ids, ids.length === 4 ? -0.75 * Math.PI : Math.PI) };
  const links = view.links
    .filter(({ from, to }) => from === chosen || to === chosen)
    .sort((a, b) => tradedKwh(view, b) - tradedKwh(view, a))
    .slice(0, MOST_PARTNERS);
  const partners = new Set(links.map(({ from, to }) => (from === chosen ? to : from)));
  return { links, places: ring([...partners], -2.6).set(chosen, [MAP.width / 2, MAP.height / 2]) };
}

/** @param {number[]} a @param {number[]} b @param {number} amount from a to b @param {number} most @param {string} text */
function drawFlow(a, b, amount, most, text) {
  const [[x1, y1], [x2, y2]] = amount < 0 ? [b, a] : [a, b];
  if (Math.abs(amount) < 0.05) return svg("path", { class: "idle", d: `M${x1},${y1}L${x2},${y2}` });
  const length = Math.hypot(x2 - x1, y2 - y1);
  const width = 1.5 + (6 * Math.abs(amount)) / most;
  const [tip, head] = [length - MAP.radius - 4, 8 + width];
  const turn = `translate(${x1},${y1}) rotate(${(180 * Math.atan2(y2 - y1, x2 - x1)) / Math.PI})`;
  const [x, y, half] = [x1 + 0.44 * (x2 - x1), y1 + 0.44 * (y2 - y1), 6 + 3.6 * text.length];
  const arrow = `M0,${-width / 2}H${tip - head}V${-head / 2}L${tip},0L${tip - head},${head / 2}V${width / 2}H0Z`;
  return svg(
    "g",
    {},
    svg("path", { class: "flow", transform: turn, d: arrow }),
    svg("rect", { x: x - half, y: y - 10, width: 2 * half, height: 20, rx: 10 }),
    svg("text", { class: "amount", x, y: y + 4.5 }, text),
  );
}

/** @param {string} id @param {number[]} place @param {boolean} chosen @param {(id: string) => void} choose */
function drawSite(id, [x, y], chosen, choose) {
  const onkeydown = (/** @type {KeyboardEvent} */ event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    choose(id);
  };
  const labelY = y + (y < MAP.height / 2 ? -MAP.radius - 7 : MAP.radius + 16);
  return svg(
    "g",
    { class: chosen ? "node chosen" : "node", role: "button", tabindex: 0, onclick: () => choose(id), onkeydown },
    svg("title", {}, id),
    svg("circle", { cx: x, cy: y, r: MAP.radius }),
    svg("path", { transform: `translate(${x},${y})`, d: "M1.5,-8L-5,1.5H-0.5L-1.5,8L5,-1.5H0.5Z" }),
    svg("text", { x, y: labelY }, id.length > 20 ? `${id.slice(0, 19)}…` : id),
  );
}

/**
 * The sites and what flows between them, over the horizon or in one period.
 * @param {View} view @param {(id: string) => void} choose
 * @returns {{element: HTMLElement, centre: (id: string) => void}}
 */
export function tradeMap(view, choose) {
  const picture = svg("svg", {
    class: "map",
    viewBox: `0 0 ${MAP.width} ${MAP.height}`,
    role: "group",
    "aria-label": "Map of trades",
  });
  const slider = h("input", { type: "range", min: -1, max: view.periods - 1, value: -1, oninput: redraw });
  const when = h("span");
  let chosen = "";
  function redraw() {
    const t = Number(slider.value);
    when.textContent =
      t < 0 ? "Net energy, whole horizon" : `Power at ${timeOfDay(view.start + t * view.stepSeconds, view.zone)}`;
    const { links, places } = layOut(view, chosen);
    const amountOf = (/** @type {Link} */ link) =>
      t < 0 ? (sum(link.flowKw) * view.stepSeconds) / 3600 : link.flowKw[t];
    const most = Math.max(...links.map((link) => Math.abs(amountOf(link))));
    const flows = links.map((link) => {
      const size = Math.abs(amountOf(link));
      const text = t < 0 ? energy(size) : `${figure(size)} kW`;
      return drawFlow(places.get(link.from) ?? [], places.get(link.to) ?? [], amountOf(link), most, text);
    });
    const focused = picture.contains(document.activeElement);
    fill(picture, ...flows, ...[...places].map(([id, place]) => drawSite(id, place, id === chosen, choose)));
    if (focused) /** @type {SVGElement|null} */ (picture.querySelector(".chosen"))?.focus();
  }
  const partly =
    view.sites.length > MOST_SITES &&
    note(`The chosen site and its partners, out of ${counted(view.sites.length, "site")}.`);
  return {
    element: card("Sites and trades", picture, h("label", { class: "slider" }, when, slider), partly),
    centre(id) {
      chosen = id;
      redraw();
    },
  };
}
