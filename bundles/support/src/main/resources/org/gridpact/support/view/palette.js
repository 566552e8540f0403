/** @import {Role} from "./types.js" */

/** Tells neighbours apart on light and dark backgrounds, also without red-green vision. */
const COLORS = ["#2f7ed8", "#f08c2e", "#1fa392", "#9467d6", "#e0607e", "#86a832", "#c9a227", "#6c7f99"];

/**
 * In the order of stacking. Assets of one role take its shades in turn.
 * @type {Record<Role, {label: string, shades: string[]}>}
 */
export const ROLES = {
  DEMAND: { label: "Demand", shades: ["#a3aebf", "#7f8ca3", "#c3cbd8"] },
  FLEXIBLE_DEMAND: { label: "Flexible demand", shades: ["#e88aa5", "#cf5f82", "#f3b9ca"] },
  RENEWABLE: { label: "Renewables", shades: ["#f2c230", "#7cbf5a", "#3f9448"] },
  GENERATOR: { label: "Generators", shades: ["#e07b39", "#b3541e", "#f0a878"] },
  STORAGE: { label: "Storage", shades: ["#9467d6", "#6b43ad", "#bda1e8"] },
  GRID: { label: "Grid", shades: ["#3f83d1", "#245a9c", "#8ab6e8"] },
};

export const TRADE_COLOR = "#1fa392";
export const LIMIT_COLOR = "#d6453d";

/** @param {number} index */
export function nthColor(index) {
  return COLORS[index % COLORS.length];
}
