// Bringing hidden fields into sight.
import { CONTROLS, send } from "./live.js";

function focusIn(place) {
  const controls = place.matches(CONTROLS) ? [place] : [...place.querySelectorAll(CONTROLS)];
  controls.find((each) => each.checkVisibility() && (each.type !== "radio" || each.checked))?.focus();
}

function goTo(link) {
  const place = document.getElementById(link.hash.slice(1));
  if (!place) return;
  place.closest("details")?.setAttribute("open", "");
  place.closest(".field")?.setAttribute("data-shown", "");
  focusIn(place.matches("h3") ? place.parentElement : place);
}

function reveal(button) {
  const expanded = button.getAttribute("aria-expanded") !== "true";
  button.setAttribute("aria-expanded", expanded);
  const fields = button.closest(".section").querySelectorAll(`.field.${button.dataset.reveal}`);
  fields.forEach((field) => field.removeAttribute("data-shown"));
  if (expanded) focusIn(fields[0]);
}

function addRow(button) {
  const row = button.closest(".section").querySelector(".row.unused");
  if (!row) return;
  row.setAttribute("data-shown", "");
  focusIn(row);
}

function clearRow(button) {
  const row = button.closest(".row");
  row.querySelectorAll(CONTROLS).forEach((control) => (control.value = ""));
  button.closest(".section").querySelector("[data-add]").focus();
  row.removeAttribute("data-shown");
  send(button.form);
}

const ACTIONS = {
  "[data-field]": goTo,
  "[data-reveal]": reveal,
  "[data-add]": addRow,
  "[data-clear]": clearRow,
};

export function startFields() {
  document.addEventListener("click", (event) => {
    for (const [selector, act] of Object.entries(ACTIONS)) {
      const target = event.target.closest(selector);
      if (!target) continue;
      event.preventDefault();
      act(target);
    }
  });
  // A field that has been typed in stays in sight, even once it is emptied.
  document.addEventListener("input", ({ target }) => {
    for (const holder of [".field", ".row"]) target.closest(holder)?.toggleAttribute("data-shown", true);
  });
}
