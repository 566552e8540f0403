/** @import {Choice, Service, Setting} from "./types.js" */
import { fill, h, note } from "./view/dom.js";
import { words } from "./view/format.js";

/** @typedef {{element: HTMLElement, read: () => unknown}} Field */

/** Settings beyond these are folded away, unless they are required. */
const FIELDS_IN_SIGHT = 2;

/** @param {Setting} setting */
function rangeText({ minimum, maximum, exclusiveMinimum, exclusiveMaximum }) {
  if (minimum !== undefined && maximum !== undefined) return `From ${minimum} to ${maximum}.`;
  /** @type {[string, number|undefined][]} */
  const ends = [
    ["at least", minimum],
    ["above", exclusiveMinimum],
    ["at most", maximum],
    ["below", exclusiveMaximum],
  ];
  const text = ends
    .filter(([, end]) => end !== undefined)
    .map((end) => end.join(" "))
    .join(", ");
  return text && `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}

/** Numbers, lists and objects are typed as JSON. The server says what is wrong with anything else. @param {string} text */
function typedValue(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** @param {Setting} setting @param {unknown} value @returns {Field} */
function control(setting, value) {
  const choices = setting.kind === "flag" ? [true, false] : setting.choices;
  if (choices) {
    const offered = setting.default === undefined ? [undefined, ...choices] : choices;
    const label = (/** @type {unknown} */ choice) =>
      typeof choice === "boolean" ? (choice ? "yes" : "no") : String(choice ?? "–");
    const element = h(
      "select",
      {},
      ...offered.map((choice) => h("option", { selected: choice === (value ?? setting.default) }, label(choice))),
    );
    return { element, read: () => offered[element.selectedIndex] };
  }
  const text = setting.kind === "text";
  const element = h("input", {
    type: "text",
    autocomplete: "off",
    value: value === undefined ? "" : text ? String(value) : JSON.stringify(value),
    placeholder: setting.required ? "required" : String(setting.default ?? "not set"),
    readonly: setting.localOnly,
  });
  return {
    element,
    read: () => (element.value.trim() === "" ? undefined : text ? element.value : typedValue(element.value)),
  };
}

/** @param {Setting} setting @param {any} value @param {string} path @param {string} currency @returns {Field} */
function field(setting, value, path, currency) {
  const grouped =
    setting.kind === "group" ||
    (setting.kind === "series-or-group" && value?.constructor === Object && !value.file && !value.daily);
  const group =
    setting.kind.endsWith("group") && fields(setting.children ?? [], grouped ? value : {}, path, currency, 0, grouped);
  // Defaults alone do not make a group wanted.
  const blank = group && JSON.stringify(fields(setting.children ?? [], {}, path, currency, 0).read());
  const readGroup = () => (group && JSON.stringify(group.read()) !== blank ? group.read() : undefined);
  if (group && setting.kind === "group") {
    const element = h(
      "fieldset",
      { class: "field whole" },
      h("legend", {}, words(setting.name)),
      note(setting.summary),
      group.element,
    );
    return { element, read: () => (value ? group.read() : readGroup()) };
  }
  const input = control(setting, grouped ? undefined : value);
  input.element.setAttribute("name", path);
  const unit = setting.unit && setting.unit !== "share" ? ` (${setting.unit.replace("¤", currency)})` : "";
  const help = [setting.summary, rangeText(setting), setting.localOnly ? "It can be set only on the server." : ""].join(
    " ",
  );
  const label = h("label", {}, h("span", {}, words(setting.name) + unit), input.element, h("small", {}, help));
  return {
    element: h("div", { class: "field" }, label, group ? group.element : null),
    read: () => readGroup() ?? input.read(),
  };
}

/**
 * @param {Setting[]} settings @param {Record<string, unknown>|undefined} values @param {string} path
 * @param {string} currency @param {number} inSight @param {boolean} [open]
 */
function fields(settings, values, path, currency, inSight, open) {
  const all = settings.map((setting, i) => ({
    name: setting.name,
    folded: i >= inSight && !setting.required,
    ...field(setting, values?.[setting.name], `${path}.${setting.name}`, currency),
  }));
  const grid = (/** @type {Field[]} */ some) =>
    some.length > 0 && h("div", { class: "fields" }, ...some.map(({ element }) => element));
  const folded = all.filter((entry) => entry.folded);
  const names = folded.map(({ name }) => words(name).toLowerCase()).join(", ");
  const more =
    folded.length > 0 &&
    h("details", { open }, h("summary", {}, inSight > 0 ? `More: ${names}` : `In parts: ${names}`), grid(folded));
  return {
    element: h("div", { class: "settings" }, grid(all.filter((entry) => !entry.folded)), more),
    read: () =>
      Object.fromEntries(all.map(({ name, read }) => [name, read()]).filter(([, value]) => value !== undefined)),
  };
}

/**
 * The form of one part of a strategy, made from its providers' own descriptions.
 * @param {string} part @param {Service[]} services @param {Choice|undefined} current @param {Choice|undefined} draft
 * @param {string} currency @param {() => void} changed
 * @returns {{element: HTMLElement, read: () => Choice|undefined, edited: () => boolean}}
 */
export function partForm(part, services, current, draft, currency, changed) {
  const body = h("div", { class: "settings" });
  const formOf = (/** @type {Choice|undefined} */ choice) => {
    const service = services.find(({ type }) => type === choice?.type);
    const settings = service && fields(service.settings, choice, part, currency, FIELDS_IN_SIGHT);
    const absent = choice ? `${choice.type} is not installed.` : "Not set.";
    return {
      parts: [note(service?.summary ?? absent), settings?.element],
      read: () => (service ? { type: service.type, ...settings?.read() } : choice),
    };
  };
  const untouched = JSON.stringify(formOf(current).read());
  let form = formOf(draft ?? current);
  const options = services.map(({ type }) => {
    const onchange = () => {
      form = formOf(type === current?.type ? current : { type });
      fill(body, ...form.parts);
      changed();
    };
    const radio = h("input", {
      type: "radio",
      name: part,
      value: type,
      checked: type === (draft ?? current)?.type,
      onchange,
    });
    return h("label", {}, radio, h("span", {}, type));
  });
  fill(body, ...form.parts);
  body.addEventListener("input", changed);
  const head = h(
    "div",
    { class: "part" },
    h("h3", {}, words(part)),
    h("div", { class: "options", role: "radiogroup", "aria-label": words(part) }, ...options),
  );
  return {
    element: h("section", { class: "card" }, head, body),
    read: () => form.read(),
    edited: () => JSON.stringify(form.read()) !== untouched,
  };
}
