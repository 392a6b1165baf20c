// The calc's page beside the form: turning to a value, and taking one from it with a click.

let wanted = null; // the page that was last asked for
let target = null; // the field that a click on the page fills
let picked = null; // what the last click put there

const viewer = () => document.querySelector("#viewer");

function offerPicking() {
  const offer = viewer()?.querySelector("#pick-for");
  if (!offer) return;
  const open = Boolean(target?.isConnected) && ["", picked].includes(target.value);
  offer.hidden = !open;
  viewer().classList.toggle("armed", open);
  if (open) offer.querySelector("b").textContent = target.labels[0].firstChild.textContent.trim();
}

function pointAt(name) {
  const frame = viewer().querySelector(".frame");
  const marks = [...frame.querySelectorAll(".mark")];
  marks.forEach((mark) => mark.classList.toggle("current", mark.dataset.marks === name));
  const shown = marks.filter((mark) => mark.dataset.marks === name || !name);
  const [first] = shown.sort((one, other) => one.offsetTop - other.offsetTop);
  if (first) frame.scrollTo(first.offsetLeft - frame.clientWidth / 2, first.offsetTop - (name ? frame.clientHeight / 3 : 60));
}

// The page's tab is worked out by the server only while it is open.
async function openTab() {
  const tab = document.querySelector("#tabs [value=page]");
  if (viewer() || !tab) return;
  const shown = new Promise((resolve) => document.addEventListener("shown", resolve, { once: true }));
  tab.click();
  await shown;
}

async function turnTo({ page, mark }) {
  wanted = page;
  if (viewer() && viewer().dataset.shows !== page) {
    const response = await fetch(viewer().dataset.address + page);
    const fresh = new DOMParser().parseFromString(await response.text(), "text/html").querySelector("#viewer");
    if (wanted !== page || !fresh) return;
    viewer()?.replaceWith(fresh);
  }
  if (!viewer()) return;
  pointAt(mark);
  offerPicking();
}

function put(name, value) {
  const place = document.getElementById(name);
  const control = place?.matches("fieldset") ? [...place.elements].find((radio) => radio.value === value) : place;
  if (!control) return;
  if (control.matches("select") && ![...control.options].some((option) => option.value === value)) {
    control.add(new Option(value, value));
  }
  if (control.type === "radio") control.checked = true;
  else control.value = value;
  control.dispatchEvent(new Event("input", { bubbles: true }));
}

async function click({ target: clicked }) {
  const { printed, put: name, value, page } = clicked.closest("[data-printed], [data-page]")?.dataset ?? {};
  if (printed) put(target.id, (picked = printed));
  if (name) put(name, value);
  if (!page) return;
  if (!name) await openTab();
  turnTo(clicked.closest("[data-page]").dataset);
}

function followFocus() {
  const field = document.activeElement.closest("#inputs .field");
  if (!field) return;
  const control = field.querySelector(".entry input");
  if (control !== target) [target, picked] = [control, null];
  const source = field.querySelector("[data-page]");
  if (source) turnTo(source.dataset);
  offerPicking();
}

export function startViewer() {
  document.addEventListener("click", click);
  // The field keeps the keyboard while the page is clicked.
  document.addEventListener("mousedown", (event) => event.target.closest("[data-printed]") && event.preventDefault());
  document.addEventListener("focusin", followFocus);
  document.addEventListener("input", offerPicking);
  document.addEventListener("shown", offerPicking);
  if (viewer()) pointAt(null);
  followFocus();
}
