/** @import {Asset, Link, Role, Site, Trace, View} from "./types.js" */
import { words } from "./format.js";
import { LIMIT_COLOR, ROLES } from "./palette.js";

/** @param {number[]} values */
export function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}

/** Adds series period by period. A missing one is zero. @param {View} view @param {(number[]|undefined)[]} all */
export function added(view, all) {
  const total = new Array(view.periods).fill(0);
  for (const values of all) for (let t = 0; values && t < total.length; t++) total[t] += values[t];
  return /** @type {number[]} */ (total);
}

/** @param {number[]} values */
export function negated(values) {
  return values.map((value) => 0 - value);
}

/** The energy of the positive part of a power. @param {View} view @param {number[]} kw */
export function positiveKwh(view, kw) {
  return (sum(kw.map((value) => Math.max(0, value))) * view.stepSeconds) / 3600;
}

/** Each period's start, and the horizon's end. @param {View} view */
export function periodEdges(view) {
  return Array.from({ length: view.periods + 1 }, (_, t) => view.start + t * view.stepSeconds);
}

/**
 * A trace with one value per period.
 * @param {View} view @param {Trace["style"]} style @param {string} label @param {number[]} y
 * @param {Partial<Trace>} [more]
 * @returns {Trace}
 */
export function perPeriod(view, style, label, y, more) {
  return { label, style, x: periodEdges(view), y, ...more };
}

/** One stacked trace for each role that the assets have. @param {View} view @param {Asset[]} assets */
export function stackByRole(view, assets) {
  return Object.entries(ROLES).flatMap(([role, { label, shades }]) => {
    const powers = assets.filter((asset) => asset.role === role).map((asset) => asset.series.powerKw);
    return powers.length > 0 ? [perPeriod(view, "stack", label, added(view, powers), { color: shades[0] })] : [];
  });
}

/** What sites supply beyond their assets' use, as stacked traces. @param {View} view @param {Site[]} sites */
export function overheads(view, sites) {
  /** @param {string} label @param {string} color @param {(number[]|undefined)[]} all */
  const trace = (label, color, all) =>
    all.some(Boolean) ? [perPeriod(view, "stack", label, negated(added(view, all)), { color })] : [];
  const losses = sites.map((site) => site.series.lossKw);
  const margins = sites.map((site) => site.protection.marginKw);
  return [...trace("Losses", LIMIT_COLOR, losses), ...trace("Margin", "#5b677d", margins)];
}

/** @param {View} view @param {Role} role @param {1|-1} sign 1 for what they give, -1 for what they take */
export function roleKwh(view, role, sign) {
  const assets = view.sites.flatMap((site) => site.assets).filter((asset) => asset.role === role);
  return sum(assets.map(({ series }) => positiveKwh(view, sign > 0 ? series.powerKw : negated(series.powerKw))));
}

/** What a link carries either way. @param {View} view @param {Link} link */
export function tradedKwh(view, link) {
  return positiveKwh(view, link.flowKw.map(Math.abs));
}

/** What trading saves a site; null without a settlement. @param {Site} site */
export function savingOf({ statement }) {
  return statement?.saving ?? null;
}

/**
 * The sites' bill by category, dearest first, adding up to the total.
 * @param {Site[]} sites @param {number} recourseCost @param {number} total
 */
export function billOf(sites, recourseCost, total) {
  const amounts = new Map([["Real-time balancing", recourseCost]]);
  for (const asset of sites.flatMap((site) => site.assets)) {
    for (const [category, amount] of Object.entries(asset.costs)) {
      amounts.set(words(category), (amounts.get(words(category)) ?? 0) + amount);
    }
  }
  const remote = sites.some((site) => site.cost === null);
  amounts.set(remote ? "Link fees and other sites" : "Link fees", total - sum([...amounts.values()]));
  return [...amounts].filter(([, amount]) => Math.abs(amount) >= 0.005).sort((a, b) => b[1] - a[1]);
}
