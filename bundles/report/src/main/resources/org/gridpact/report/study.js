/** @import {ChartSpec} from "./view/types.js" */
import { chart } from "./view/chart.js";
import { card, fill, h } from "./view/dom.js";
import { table } from "./view/table.js";

/**
 * @typedef {{kind: "text", title: string, text: string}} TextBlock
 * @typedef {{kind: "table", title: string, header: string[], rows: string[][]}} TableBlock
 * @typedef {TextBlock|TableBlock|({kind: "chart"} & ChartSpec)} Block
 */

/** The number that a cell such as "−1,234.5 kWh" starts with. @param {string} [cell] */
function leadingNumber(cell = "") {
  const match = /^[-+]?\d[\d,]*(\.\d+)?(e[-+]?\d+)?(?=$|[\s%])/i.exec(cell.replace("−", "-"));
  return match ? Number(match[0].replaceAll(",", "")) : null;
}

/** @param {TableBlock} block */
function studyTable({ header, rows }) {
  const columns = header.map((label, i) => {
    const numeric = i > 0 && 2 * rows.filter((row) => leadingNumber(row[i]) !== null).length >= rows.length;
    const show = (/** @type {string[]} */ row) => row[i];
    return { label, numeric, show, value: numeric ? (/** @type {string[]} */ row) => leadingNumber(row[i]) : show };
  });
  return table(columns, rows, 40);
}

/** @param {Block} block */
function drawBlock(block) {
  if (block.kind === "chart") return chart({ ...block, height: 340 });
  if (block.kind === "table") return card(block.title, studyTable(block));
  return h("section", {}, block.title && h("h2", {}, block.title), h("p", { class: "prose" }, block.text));
}

/** @type {{title: string, blocks: Block[]}} */
const study = JSON.parse(document.getElementById("data")?.textContent ?? "");

fill(
  document.body,
  h(
    "main",
    {},
    h("header", { class: "title" }, h("span", {}, "Gridpact study"), h("h1", {}, study.title)),
    h("div", { class: "page" }, ...study.blocks.map(drawBlock)),
  ),
);
