// Asks before the window is closed on work that is in no folder. Moving within the program asks nothing.

let staying = false;

function stay() {
  staying = true;
  setTimeout(() => (staying = false), 1000); // the click may have led nowhere
}

export function leaveFor(address) {
  stay();
  location.assign(address);
}

export function startWarning() {
  addEventListener("click", (event) => event.target.closest("a[href]") && !event.defaultPrevented && stay());
  addEventListener("submit", (event) => event.defaultPrevented || stay());
  // A page that the browser kept for its Back button may show, and would send, values that have since changed.
  addEventListener("pageshow", ({ persisted }) => {
    if (!persisted) return;
    stay();
    location.reload();
  });
  addEventListener("beforeunload", (event) => {
    if (!staying && document.querySelector("main[data-unsaved]")) event.preventDefault();
  });
}
