/** @import {Child} from "./dom.js" */
import { fill, h } from "./dom.js";
import { counted } from "./format.js";

const PAGE_ROWS = 12;

/**
 * @template R
 * @typedef {object} Column
 * @property {string} label
 * @property {(row: R) => string|number|null} value what is sorted and searched
 * @property {(row: R) => Child} [show] by default, the value
 * @property {boolean} [numeric]
 */

/**
 * A column of figures.
 * @template R
 * @param {string} label @param {(row: R) => number|null} value @param {(value: number) => string} format
 * @returns {Column<R>}
 */
export function figures(label, value, format) {
  const show = (/** @type {R} */ row) => {
    const number = value(row);
    return number === null ? "–" : format(number);
  };
  return { label, value, show, numeric: true };
}

/** @param {string|number|null} a @param {string|number|null} b */
function compareCells(a, b) {
  if (typeof a === "number" && typeof b === "number") return a - b;
  return String(a ?? "").localeCompare(String(b ?? ""), "en", { numeric: true });
}

/**
 * A table that sorts by any column. A long one gets pages and a search box.
 * @template R
 * @param {Column<R>[]} columns @param {R[]} rows @param {number} [pageRows]
 */
export function table(columns, rows, pageRows = PAGE_ROWS) {
  const sorted = [...rows];
  const body = h("tbody");
  const place = h("span", { role: "status" });
  const search = h("input", { type: "search", placeholder: "Search", "aria-label": "Search", oninput: () => turn(0) });
  const back = h("button", { type: "button", onclick: () => turn(page - 1) }, "Previous");
  const forward = h("button", { type: "button", onclick: () => turn(page + 1) }, "Next");
  let page = 0;
  /** @param {R} row @param {Column<R>} column */
  const cell = (row, column) =>
    h("td", { class: column.numeric && "numeric" }, column.show ? column.show(row) : String(column.value(row) ?? ""));
  /** @param {number} wanted */
  function turn(wanted) {
    const text = search.value.toLowerCase();
    const matches = (/** @type {R} */ row) =>
      columns.some((column) => !column.numeric && String(column.value(row)).toLowerCase().includes(text));
    const found = text ? sorted.filter(matches) : sorted;
    const pages = Math.max(1, Math.ceil(found.length / pageRows));
    page = wanted;
    const shown = found.slice(page * pageRows, (page + 1) * pageRows);
    fill(body, ...shown.map((row) => h("tr", {}, ...columns.map((column) => cell(row, column)))));
    place.textContent = `${counted(found.length, "row")}, page ${page + 1} of ${pages}`;
    back.disabled = page === 0;
    forward.disabled = page === pages - 1;
  }
  const heads = columns.map((column) => {
    const onclick = () => {
      const sign = head.getAttribute("aria-sort") === "descending" ? 1 : -1;
      for (const other of heads) other.removeAttribute("aria-sort");
      head.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      sorted.sort((a, b) => sign * compareCells(column.value(a), column.value(b)));
      turn(0);
    };
    const head = h("th", { scope: "col", class: column.numeric && "numeric" });
    fill(head, column.label && h("button", { type: "button", onclick }, column.label));
    return head;
  });
  turn(0);
  return h(
    "div",
    {},
    h("div", { class: "scroll" }, h("table", {}, h("thead", {}, h("tr", {}, ...heads)), body)),
    rows.length > pageRows && h("div", { class: "pager" }, search, place, back, forward),
  );
}
