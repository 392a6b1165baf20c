// Sends a form whose work may be long, shows how far it has come, and then takes its result.
import { leaveFor } from "./unsaved.js";

const dialog = document.querySelector("#task");
const [words, bar, warnings, button] = dialog.children;
const SHOWN_AFTER = 300; // milliseconds, so that quick work does not flash a dialog
const LOST = "The program did not answer. Check that it is still running.";

let address = null; // of the task that is running
let busy = false;

function say(text, share = null) {
  words.textContent = text;
  if (share === null) bar.removeAttribute("value");
  else bar.value = share;
}

export function tell(text, notes = []) {
  say(text);
  warnings.replaceChildren(...notes.map((note) => Object.assign(document.createElement("li"), { textContent: note })));
  bar.hidden = true;
  button.textContent = "Close";
  if (!dialog.open) dialog.showModal();
}

async function begin(form, submitter) {
  const [action, fields] = [form.getAttribute("action"), new FormData(form, submitter)];
  const headers = { "X-Task": "1" };
  return (submitter?.formMethod || form.method) === "post"
    ? fetch(action, { method: "POST", headers, body: fields })
    : fetch(`${action}?${new URLSearchParams(fields)}`, { headers });
}

async function watch() {
  for (;;) {
    const status = await (await fetch(address)).json(); // the server waits a little before it answers
    if (status.ended) return status;
    say(status.words, status.share);
  }
}

async function run(form, submitter) {
  const response = await begin(form, submitter);
  if (response.status !== 202) {
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    return tell("That could not be done.", [...page.querySelectorAll("main [role=alert] p")].map((p) => p.textContent));
  }
  ({ address } = await response.json());
  const status = await watch();
  dialog.close();
  if (status.is_file) {
    Object.assign(document.createElement("a"), { href: status.result, download: "" }).click();
    if (status.warnings.length) tell("The file is downloaded, but note this:", status.warnings);
  } else if (status.errors.length) {
    tell("That could not be done.", status.errors);
  } else if (status.result) {
    leaveFor(status.result);
  }
}

async function submit(event) {
  const form = event.target;
  if (!form.hasAttribute("data-task") || event.defaultPrevented) return;
  event.preventDefault();
  if (busy) return;
  busy = true;
  say("Working");
  warnings.replaceChildren();
  bar.hidden = false;
  button.textContent = "Stop";
  const timer = setTimeout(() => dialog.open || dialog.showModal(), SHOWN_AFTER);
  await run(form, event.submitter).catch(() => tell(LOST));
  clearTimeout(timer);
  [address, busy] = [null, false];
  // The same file must be able to be chosen again.
  form.querySelectorAll("[type=file]").forEach((chooser) => (chooser.value = ""));
}

function stopOrClose(event) {
  event.preventDefault();
  if (!busy) return dialog.close();
  if (!address) return;
  button.textContent = "Stopping…";
  fetch(address, { method: "POST" });
}

export function startTasks() {
  document.addEventListener("submit", submit);
  button.addEventListener("click", stopOrClose);
  dialog.addEventListener("cancel", stopOrClose);
}
