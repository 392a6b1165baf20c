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
  addEventListener("beforeunload", (event) => {
    if (!staying && document.querySelector("main[data-unsaved]")) event.preventDefault();
  });
}
