/** @import {Site, View} from "./types.js" */
import { h } from "./dom.js";

/**
 * Chooses one site: buttons for a few, a list for many.
 * @param {View} view @param {(site: Site) => void} show called at once, and on every change
 * @param {string} [first] the site to start with, if the plan has it
 * @returns {{element: HTMLElement, choose: (id: string) => void}}
 */
export function sitePicker(view, show, first) {
  const ids = view.sites.map((site) => site.id);
  const buttons = ids.length > 8 ? [] : ids.map((id) => h("button", { type: "button", onclick: () => choose(id) }, id));
  /** @type {HTMLSelectElement} */
  const list = h("select", { "aria-label": "Site", onchange: () => choose(list.value) });
  if (buttons.length === 0) list.append(...ids.map((id) => h("option", { value: id }, id)));
  /** @param {string|undefined} id @returns {void} */
  function choose(id) {
    const site = view.sites.find((candidate) => candidate.id === id) ?? view.sites[0];
    if (!site) return;
    for (const [i, button] of buttons.entries()) button.setAttribute("aria-pressed", String(ids[i] === site.id));
    list.value = site.id;
    show(site);
  }
  choose(first);
  const choices = buttons.length > 0 ? buttons : [list];
  return {
    element: h("div", { class: "choices", role: "group", "aria-label": "Site", hidden: ids.length < 2 }, ...choices),
    choose,
  };
}
