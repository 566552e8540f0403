import { fill, h, note } from "./view/dom.js";
import { horizonText } from "./view/overview.js";
import { planPage } from "./view/plan.js";

/** @type {import("./view/types.js").View} */
const reported = JSON.parse(document.getElementById("data")?.textContent ?? "");

fill(
  document.body,
  h(
    "main",
    {},
    h(
      "header",
      { class: "title" },
      h("span", {}, "Gridpact plan"),
      h("h1", {}, reported.name),
      reported.description && h("p", {}, reported.description),
      note(horizonText(reported)),
    ),
    planPage(reported, { accounts: true }),
  ),
);
