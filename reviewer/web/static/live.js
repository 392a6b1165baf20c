// Sends a form to the server as it is edited, and shows the page that comes back.
import { morph } from "./morph.js";

// Half of "5/16" is an error, so one is shown only when the typing pauses.
const PAUSE_BEFORE_ERROR = 700;

export const CONTROLS = "input, select, textarea";

const waiting = new Set(); // forms whose last edit has not been taken
let running = null;
let errorTimer = null;
let last = null; // the newest edit

function fieldsOf(form) {
  return new URLSearchParams([...new FormData(form)].filter(([, value]) => value !== ""));
}

// The address holds a GET form, so that a reload keeps it. So does the way back from another page.
function remember() {
  const link = document.querySelector("#to-ask");
  if (location.pathname === link.pathname) sessionStorage.setItem("ask", location.search);
  link.search = sessionStorage.getItem("ask") ?? "";
}

function putInAddress(form) {
  try {
    history.replaceState(null, "", `?${fieldsOf(form)}`);
  } catch {
    // Safari limits how often this may be done. The next edit catches up.
  }
  remember();
}

// Typing can start before this script does.
function isEdited(control) {
  if (control.matches("select")) {
    return control.selectedIndex !== Math.max(0, [...control.options].findIndex((each) => each.defaultSelected));
  }
  const isTicked = control.matches("[type=radio], [type=checkbox]");
  return isTicked ? control.checked !== control.defaultChecked : control.value !== control.defaultValue;
}

async function fetchPage(form) {
  const [address, fields] = [form.getAttribute("action"), fieldsOf(form)];
  const headers = { "X-Live": "1" };
  const response = await (form.method === "post"
    ? fetch(address, { method: "POST", headers, body: fields })
    : fetch(`${address}?${fields}`, { headers }));
  if (!response.ok) throw new Error(response.statusText);
  return new DOMParser().parseFromString(await response.text(), "text/html").querySelector("main");
}

function show(fresh) {
  const focused = document.activeElement.closest(".field");
  const before = focused?.getBoundingClientRect().top;
  morph(document.querySelector("main"), fresh);
  // A question that comes or goes above must not move the field that is being typed in.
  if (focused?.isConnected) scrollBy(0, focused.getBoundingClientRect().top - before);
  document.body.classList.remove("stale");
  document.dispatchEvent(new Event("shown"));
}

async function sendAll() {
  try {
    while (waiting.size) {
      const [form] = waiting;
      waiting.delete(form);
      const fresh = await fetchPage(form).catch((error) => {
        waiting.add(form);
        throw error;
      });
      if (waiting.size) continue;
      if (last.patient && fresh.querySelector("#problems, [aria-invalid]")) {
        errorTimer = setTimeout(() => show(fresh), PAUSE_BEFORE_ERROR);
      } else {
        show(fresh);
      }
    }
    document.querySelector("#offline").hidden = true;
  } catch {
    document.querySelector("#offline").hidden = false;
  } finally {
    running = null;
  }
}

// One request at a time, so that answers cannot arrive out of order.
export function send(form, { patient = false } = {}) {
  clearTimeout(errorTimer);
  if (form.method === "get") putInAddress(form);
  waiting.add(form);
  document.body.classList.add("stale");
  last = { form, patient };
  running ??= sendAll();
}

export async function settle() {
  if (document.body.classList.contains("stale")) send(last.form);
  await running;
  return !waiting.size;
}

// A click that leaves the page waits until the last edit has been taken.
async function holdUntilSent(event) {
  const target = event.target.closest("a[href]:not([data-field]), button[name]");
  if (!target || !event.isTrusted || !document.body.classList.contains("stale")) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  // A download must never be made from older values than those on the screen.
  if ((await settle()) || target.matches("a")) target.click();
}

export function startLive() {
  const isLive = (form) => form?.hasAttribute("data-live");
  document.addEventListener("input", ({ target }) => {
    if (isLive(target.form)) send(target.form, { patient: target.type === "text" });
  });
  document.addEventListener("submit", (event) => {
    if (!isLive(event.target) || event.submitter?.name) return;
    event.preventDefault();
    send(event.target);
  });
  document.addEventListener("click", holdUntilSent, true);
  document.querySelector("#retry").addEventListener("click", () => waiting.forEach((form) => send(form)));
  addEventListener("beforeunload", (event) => {
    const keptByServer = document.querySelector("form[data-live][method=post]");
    if (keptByServer && (running || waiting.size)) event.preventDefault();
  });
  remember();
  for (const form of document.querySelectorAll("form[data-live]")) {
    if ([...form.querySelectorAll(CONTROLS)].some(isEdited)) send(form);
  }
}
