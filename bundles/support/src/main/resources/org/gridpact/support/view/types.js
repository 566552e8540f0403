// The shape of what PlanView.java writes. A series that is zero throughout is left out.

/**
 * @typedef {Record<string, number[]>} Series
 * @typedef {Record<string, (number|null)[]>} Rounds figures with one value per round
 * @typedef {"DEMAND"|"FLEXIBLE_DEMAND"|"RENEWABLE"|"GENERATOR"|"STORAGE"|"GRID"} Role
 *
 * @typedef {object} Asset
 * @property {string} id
 * @property {string} type
 * @property {Role} role
 * @property {Series} series what was planned; always has powerKw
 * @property {Series} inputs its forecast and prices, from the case
 * @property {Record<string, number>} costs
 *
 * @typedef {object} Statement
 * @property {number|null} standaloneCost
 * @property {number} payment
 * @property {number|null} finalCost
 * @property {number} saving
 * @property {[string, number][]} linkPayments
 *
 * @typedef {object} Site
 * @property {string} id
 * @property {number|null} cost null for a site on another machine
 * @property {number} recourseCost
 * @property {Asset[]} assets
 * @property {Series} series
 * @property {Series} protection
 * @property {Record<string, [string, number[]][]>} tables series per bus or line
 * @property {Record<string, number>} limits the numbers among its network's settings
 * @property {Statement|null} statement
 *
 * @typedef {{id: string, from: string, to: string, flowKw: number[], payment: number|null}} Link
 * @typedef {{kind: "DECISION"|"LIMIT", site: string, subject: string, text: string, worth: number}} Insight
 * @typedef {{part: string, type: string, settings: [string, string][]}} Choice
 *
 * @typedef {object} View
 * @property {string} name
 * @property {string} description
 * @property {string} currency
 * @property {string} zone
 * @property {number} start epoch seconds
 * @property {number} stepSeconds
 * @property {number} periods
 * @property {"OPTIMAL"|"FEASIBLE"} status
 * @property {number|null} gap
 * @property {number} objective
 * @property {number} recourseCost
 * @property {Choice[]} strategy
 * @property {string[]} solvers
 * @property {string[]} warnings
 * @property {Insight[]} insights
 * @property {Site[]} sites
 * @property {Link[]} links
 * @property {{rounds: number, bytes: number, trace: Rounds}} coordination
 */

/**
 * @typedef {object} Trace
 * @property {string} label
 * @property {"stack"|"step"|"line"|"points"|"band"} style a stack or step holds until the next x
 * @property {number[]} x ascending, except for points; one longer than y where values hold
 * @property {(number|null)[]} y null is a gap
 * @property {(number|null)[]} [yHigh] the upper edge of a band
 * @property {string} [color]
 * @property {boolean} [dashed]
 * @property {boolean} [follows] whether it shares the legend entry of the trace before it
 *
 * @typedef {object} ChartSpec
 * @property {string} title
 * @property {string} yLabel with its unit
 * @property {Trace[]} traces
 * @property {string} [xLabel]
 * @property {string|null} [zone] if set, x is in epoch seconds
 * @property {string[]} [names] if set, x is an index into these
 * @property {boolean} [log] whether y is logarithmic
 * @property {boolean} [zero] whether y must include 0
 * @property {number} [now] an x to mark
 * @property {number} [height]
 */
export {};
