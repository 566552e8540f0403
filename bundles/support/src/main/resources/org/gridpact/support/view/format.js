// Figures read the same on every machine, whatever its locale.
const CENTS = new Intl.NumberFormat("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const WHOLE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
const DIGITS = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 4 });

/** The unit that ends a series' name, longest first. ¤ is the currency. */
const SUFFIX_UNITS = [
  ["KwPerHour", "kW/h"],
  ["Seconds", "s"],
  ["Hours", "h"],
  ["Kvar", "kvar"],
  ["Kwh", "kWh"],
  ["Kw", "kW"],
  ["Pu", "p.u."],
  ["Celsius", "°C"],
];

/** @param {string} text */
const trueMinus = (text) => text.replace(/^-/, "−");

/** About four significant digits. @param {number} value */
export function figure(value) {
  const size = Math.abs(value);
  if (size === 0) return "0";
  if (size < 1e-3) return trueMinus(Number(value.toPrecision(2)).toExponential());
  return trueMinus((size >= 1000 ? WHOLE : DIGITS).format(value));
}

/** @param {number} value @param {string} [currency] */
export function money(value, currency) {
  const text = trueMinus(CENTS.format(Math.abs(value) < 0.005 ? 0 : value));
  return currency ? `${text} ${currency}` : text;
}

/** @param {number} share */
export function percent(share) {
  const value = 100 * share;
  return `${figure(Number(Math.abs(value) < 1 ? value.toPrecision(2) : value.toFixed(1)))}%`;
}

/** @param {number} kwh */
export function energy(kwh) {
  return Math.abs(kwh) >= 1e4 ? `${figure(kwh / 1000)} MWh` : `${figure(Number(kwh.toFixed(1)))} kWh`;
}

/** "reserveUpKw" as "Reserve up". @param {string} name */
export function words(name) {
  const suffix = SUFFIX_UNITS.find(([ending]) => name.endsWith(ending))?.[0] ?? "";
  const text = name
    .slice(0, name.length - suffix.length)
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[_-]/g, " ")
    .toLowerCase();
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The unit that a name carries, or "". @param {string} name @param {string} currency */
export function unitOf(name, currency) {
  if (name.endsWith("Price")) return `${currency}/kWh`;
  if (name.endsWith("Amps")) return "A";
  return SUFFIX_UNITS.find(([ending]) => name.endsWith(ending))?.[1] ?? "";
}

/** "lossKw" as "Loss (kW)". @param {string} name @param {string} currency */
export function axisLabel(name, currency) {
  return `${words(name)} (${unitOf(name, currency) || "no unit"})`;
}

/** @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${WHOLE.format(count)} ${noun}${count === 1 ? "" : "s"}`;
}
