/** @import {Problem} from "./types.js" */

// The token lives in this browser tab alone. Without a cookie, no other site can borrow it.
const TOKEN_KEY = "gridpact-token";

export class ApiError extends Error {
  /** @param {number} status @param {Problem} problem */
  constructor(status, problem) {
    super(problem.detail);
    this.status = status;
    this.problem = problem;
  }
}

export function hasToken() {
  return sessionStorage.getItem(TOKEN_KEY) !== null;
}

/** @param {string|null} token */
export function setToken(token) {
  if (token === null) sessionStorage.removeItem(TOKEN_KEY);
  else sessionStorage.setItem(TOKEN_KEY, token);
}

/** @param {string} method @param {string} path @param {unknown} [body] */
async function request(method, path, body) {
  const response = await fetch(`api/v1/${path}`, {
    method,
    headers: { Authorization: `Bearer ${sessionStorage.getItem(TOKEN_KEY)}`, "Content-Type": "application/json" },
    body: body === undefined ? undefined : JSON.stringify(body),
  }).catch(() => {
    throw new ApiError(0, { detail: "The server cannot be reached." });
  });
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({ detail: `The server answered ${response.status}.` }));
  throw new ApiError(response.status, problem);
}

/** @param {string} method @param {string} path @param {unknown} [body] @returns {Promise<any>} */
export async function call(method, path, body) {
  const text = await (await request(method, path, body)).text();
  return text ? JSON.parse(text) : null;
}

/** Saves an answer as a file. A plain link could not carry the token. @param {string} path @param {string} name */
export async function download(path, name) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await (await request("GET", path)).blob());
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * Follows the server's events for good, with "open" and "lost" as the connection comes and goes.
 * @param {(kind: string, data?: any) => unknown} hear
 */
export async function follow(hear) {
  for (;;) {
    try {
      const reader = (await request("GET", "events")).body?.pipeThrough(new TextDecoderStream()).getReader();
      hear("open");
      let rest = "";
      for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
        const messages = (rest + chunk.value).split("\n\n");
        rest = messages.pop() ?? "";
        for (const match of messages.map((message) => /^event: (.*)\ndata: (.*)$/s.exec(message))) {
          if (match) hear(match[1], JSON.parse(match[2]));
        }
      }
      hear("lost");
    } catch (error) {
      hear("lost", error);
    }
    await new Promise((resolve) => setTimeout(resolve, 2000));
  }
}
