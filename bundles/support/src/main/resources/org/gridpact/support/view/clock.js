// Times are epoch seconds, shown in the case's zone and never in the browser's.
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const TICK_MINUTES = [1, 5, 15, 30, 60, 120, 180, 360, 720, 1440, 2880, 10080, 20160, 43200, 86400, 262080, 525600];

/** @type {Map<string, Intl.DateTimeFormat>} */
const offsetFormats = new Map();

/** @param {number} time @param {string} zone */
function offsetSeconds(time, zone) {
  let name = zone;
  // Not every browser takes a bare offset as a zone.
  if (!/^(Z|UTC?|GMT)?([+-]\d\d:\d\d)?$/.test(zone)) {
    const format =
      offsetFormats.get(zone) ?? new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" });
    offsetFormats.set(zone, format);
    name = format.format(time * 1000);
  }
  const match = /([+-])(\d\d):(\d\d)/.exec(name);
  return match ? (match[1] === "-" ? -60 : 60) * (60 * Number(match[2]) + Number(match[3])) : 0;
}

/** A date whose UTC fields are the wall clock's. @param {number} time @param {string} zone */
const wallClock = (time, zone) => new Date((time + offsetSeconds(time, zone)) * 1000);

/** "14:30" @param {number} time @param {string} zone */
export function timeOfDay(time, zone) {
  return wallClock(time, zone).toISOString().slice(11, 16);
}

/** "15 Jun" @param {number} time @param {string} zone */
function dayOfYear(time, zone) {
  const date = wallClock(time, zone);
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
}

/** "15 Jun 2026, 14:30" @param {number} time @param {string} zone */
export function dateAndTime(time, zone) {
  return `${dayOfYear(time, zone)} ${wallClock(time, zone).getUTCFullYear()}, ${timeOfDay(time, zone)}`;
}

/**
 * At most `count` round times.
 * @param {number} from @param {number} to @param {number} count @param {string} zone
 * @returns {[number, string][]}
 */
export function timeTicks(from, to, count, zone) {
  const step = 60 * (TICK_MINUTES.find((minutes) => (to - from) / (60 * minutes) <= count) ?? 525600 * 5);
  /** @type {[number, string][]} */
  const ticks = [];
  for (let wall = Math.ceil((from + offsetSeconds(from, zone)) / step) * step; ; wall += step) {
    const time = wall - offsetSeconds(wall - offsetSeconds(wall, zone), zone);
    if (time > to) return ticks;
    // An hour that the clocks skip has no place on the axis.
    if (time < from || time + offsetSeconds(time, zone) !== wall) continue;
    const day = step > 86400 * 60 ? dateAndTime(time, zone).slice(0, -7) : dayOfYear(time, zone);
    ticks.push([time, wall % 86400 === 0 ? day : timeOfDay(time, zone)]);
  }
}
