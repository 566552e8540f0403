// The parts of openapi.json that the console reads, and what its tabs share.

/**
 * @typedef {{type: string} & Record<string, unknown>} Choice
 * @typedef {Record<string, Choice>} Strategy
 * @typedef {{detail: string, faults?: {path: string, problem: string, mend: string}[]}} Problem
 * @typedef {{id: number, started: string, seconds: number, trigger: string, outcome: string, strategy: Strategy, objective: number|null, message: string}} Run
 * @typedef {{id: number, time: string, who: string, subject: string, before: any, after: any, costBefore: number|null, costAfter: number|null}} Change
 * @typedef {{state: string, reason: string, now: string, nextRun: string|null, activeRun: Run|null, role: string}} Status
 * @typedef {{id: number, state: string, stage: string, figures: Record<string, number|null>, problem: Problem|null}} Job
 * @typedef {{type: string, summary: string, settings: Setting[]}} Service
 *
 * @typedef {object} Setting
 * @property {string} name
 * @property {string} kind
 * @property {string} unit
 * @property {string} summary
 * @property {boolean} required
 * @property {number|boolean|string} [default]
 * @property {number} [minimum]
 * @property {number} [maximum]
 * @property {number} [exclusiveMinimum]
 * @property {number} [exclusiveMaximum]
 * @property {string[]} [choices]
 * @property {Setting[]} [children]
 * @property {boolean} [localOnly]
 *
 * @typedef {{start: string, stepSeconds: number, values: (number|null)[]}} TimeSeries
 * @typedef {{asset: string, plannedKw: TimeSeries, measuredKw: TimeSeries}} Track
 * @typedef {{name: string, healthy: boolean, message: string, lastContact: string|null}} Connector
 *
 * @typedef {object} Dispatch
 * @property {string} time
 * @property {boolean} enabled
 * @property {Connector[]} connectors
 * @property {{mode: string, reason: string, setPoints: {asset: string, powerKw: number}[]}[]} sites
 * @property {{asset: string, name: string, value: number, time: string}[]} measurements
 */

/**
 * @typedef {object} Session
 * @property {Status} status
 * @property {import("./view/types.js").View|null} view the active plan
 * @property {string} [site] the site last chosen in any tab
 *
 * @typedef {object} Tab
 * @property {HTMLElement} element
 * @property {(kind: string, data?: any) => unknown} hear takes the server's events, and "tick" every few seconds
 * @property {() => unknown} [leave]
 */
export {};
