/** @import {ChartSpec} from "./types.js" */
import { timeTicks } from "./clock.js";
import { figure } from "./format.js";
import { holds } from "./marks.js";

/**
 * @typedef {object} Scale
 * @property {(value: number) => number} at a value's pixel
 * @property {[number, string][]} ticks
 */

/** @param {Iterable<number|null>} values @returns {[number, number]} */
export function extent(values) {
  let low = Number.POSITIVE_INFINITY;
  let high = Number.NEGATIVE_INFINITY;
  for (const value of values) {
    if (value === null) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return low <= high ? [low, high] : [0, 1];
}

/** 1, 2 or 5 times a power of ten. @param {number} least */
function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** @param {number} low @param {number} high @param {number} step */
function multiples(low, high, step) {
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step);
}

/** As many digits as tell it from its neighbours. @param {number} value @param {number} step */
function tickText(value, step) {
  if (Math.abs(value) < 1000 * step || step >= 1) return figure(value);
  return value.toFixed(Math.min(12, Math.ceil(-Math.log10(step))));
}

/** @param {ChartSpec} spec @param {number[]} values @param {number} bottom @param {number} top @returns {Scale} */
export function yScale(spec, values, bottom, top) {
  const count = Math.max(2, (bottom - top) / 34);
  if (spec.log) {
    const [least, most] = extent(values.filter((value) => value > 0).map(Math.log10));
    const low = Math.floor(least);
    const high = Math.max(Math.ceil(most), low + 1);
    return {
      at: (value) => bottom + ((top - bottom) * (value > 0 ? Math.log10(value) - low : 0)) / (high - low),
      ticks: multiples(low, high, Math.ceil((high - low) / (1.5 * count))).map((power) => [
        10 ** power,
        figure(10 ** power),
      ]),
    };
  }
  let [low, high] = extent(spec.zero ? [0, ...values] : values);
  if (high - low <= 1e-6 * Math.abs(high)) {
    const room = Math.abs(high) * 0.05 || 1;
    [low, high] = [low === 0 ? 0 : low - room, high + room];
  }
  const step = Math.max(roundStep((high - low) / count), values.every(Number.isInteger) ? 1 : 0);
  low = Math.floor(low / step + 1e-9) * step;
  high = Math.ceil(high / step - 1e-9) * step;
  return {
    at: (value) => bottom + ((top - bottom) * (value - low)) / (high - low),
    ticks: multiples(low, high, step).map((value) => [value, tickText(value, step)]),
  };
}

/** @param {ChartSpec} spec @param {number} left @param {number} right @returns {Scale} */
export function xScale(spec, left, right) {
  const values = spec.traces.flatMap((trace) => trace.x);
  let [low, high] = extent(values);
  const loose = spec.traces.some((trace) => trace.style === "points") && !spec.traces.some(holds);
  // Too short a span would have no round value to label.
  const least = spec.zone ? 240 : low === high ? Math.abs(low) * 0.1 || 2 : 0;
  const room = Math.max((least - (high - low)) / 2, loose ? 0.03 * (high - low) : 0);
  [low, high] = [low - room, high + room];
  const count = Math.max(2, (right - left) / 62);
  const at = (/** @type {number} */ value) => left + ((right - left) * (value - low)) / (high - low);
  if (spec.zone) return { at, ticks: timeTicks(low, high, count, spec.zone) };
  const step = Math.max(roundStep((high - low) / count), values.every(Number.isInteger) ? 1 : 0);
  const label = (/** @type {number} */ value) =>
    spec.names ? (spec.names[value] ?? "").slice(0, 11) : tickText(value, step);
  return { at, ticks: multiples(low, high, step).map((value) => [value, label(value)]) };
}
