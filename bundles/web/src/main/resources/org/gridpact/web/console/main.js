import { ApiError, call, hasToken, setToken } from "./api.js";
import { openShell } from "./shell.js";
import { fill, h, note } from "./view/dom.js";

/** @param {string} message */
function askForToken(message) {
  const token = h("input", { id: "token", type: "password", autocomplete: "current-password", required: true });
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    setToken(token.value.trim());
    signIn();
  };
  fill(
    document.body,
    h(
      "form",
      { class: "card sign-in", onsubmit },
      h("img", { src: "icon.svg", alt: "", width: 44 }),
      h("h1", {}, "Gridpact"),
      h("label", { for: "token" }, "Token"),
      token,
      message && h("p", { class: "bad", role: "alert" }, message),
      h("button", { class: "primary" }, "Sign in"),
      note("It is in the files token (operator) and viewer-token (read-only) of the server's data folder."),
    ),
  );
  token.focus();
}

async function signIn() {
  if (!hasToken()) return askForToken("");
  try {
    await openShell(await call("GET", "status"));
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    if (error.status === 401) setToken(null);
    askForToken(error.status === 401 ? "The server does not know this token." : error.message);
  }
}

/** A link may carry the token after its #, which browsers never send. It is removed at once. */
function takeTokenFromLink() {
  if (!location.hash.startsWith("#token=")) return false;
  setToken(location.hash.slice("#token=".length));
  history.replaceState(null, "", location.pathname);
  return true;
}

addEventListener("hashchange", () => takeTokenFromLink() && location.reload());
takeTokenFromLink();
signIn();
