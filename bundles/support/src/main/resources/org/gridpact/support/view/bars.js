import { h } from "./dom.js";
import { extent } from "./scale.js";

/**
 * Labelled horizontal bars from a common zero.
 * @param {[string, number][]} entries @param {(value: number) => string} format
 * @param {[string, number]} [total]
 */
export function bars(entries, format, total) {
  const [low, high] = extent([0, ...entries.map(([, value]) => value)]);
  const span = high - low || 1;
  const rows = entries.map(([label, value]) => {
    const bar = h("i", { class: value < 0 ? "negative" : "positive" });
    bar.style.marginLeft = `${(100 * (Math.min(value, 0) - low)) / span}%`;
    bar.style.width = `${(100 * Math.abs(value)) / span}%`;
    return h("div", {}, h("span", { title: label }, label), h("span", {}, bar), h("b", {}, format(value)));
  });
  const last = total && h("div", { class: "total" }, h("span", {}, total[0]), h("span"), h("b", {}, format(total[1])));
  return h("div", { class: "bars" }, ...rows, last);
}
