// The page's scripts only move text between the form and the server. They hold no engineering.
import { startFields } from "./fields.js";
import { settle, startLive } from "./live.js";
import { startTasks } from "./tasks.js";
import { startWarning } from "./unsaved.js";
import { startUploads } from "./upload.js";
import { startViewer } from "./viewer.js";

startLive();
startFields();
startViewer();
startTasks();
startUploads();
startWarning();

document.addEventListener("click", (event) => {
  const question = event.target.closest("[data-confirm]")?.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
  if (!event.target.closest(".menu, dialog")) document.querySelector(".menu[open]")?.removeAttribute("open");
});

// A key that is held down must not confirm one connection after another unseen.
document.addEventListener("keydown", async (event) => {
  const button = document.querySelector("#confirm-next");
  if (!button || event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || event.target.closest(".say")) return;
  event.preventDefault();
  if (!event.repeat && (await settle())) button.click();
});

document.addEventListener("keydown", ({ key }) => {
  const menu = document.querySelector(".menu[open]");
  if (key !== "Escape" || !menu) return;
  menu.open = false;
  menu.querySelector("summary").focus();
});
