// Files that are chosen, or dropped anywhere on the page, are sent at once.
import { tell } from "./tasks.js";

function take(form, files) {
  const limit = Number(document.querySelector("#task").dataset.limit);
  if (!files.length) return;
  if ([...files].reduce((sum, file) => sum + file.size, 0) >= limit) {
    form.querySelector("[type=file]").value = "";
    return tell(`That is over the limit of ${limit / 2 ** 20} MB. Give fewer files, or smaller ones.`);
  }
  form.querySelector("[type=file]").files = files;
  form.requestSubmit();
}

export function startUploads() {
  document.addEventListener("change", ({ target }) => target.type === "file" && take(target.form, target.files));
  const form = document.querySelector("[data-drop]");
  if (!form) return;
  for (const name of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(name, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      form.classList.toggle("dragging", name === "dragover");
      if (name === "drop") take(form, event.dataTransfer.files);
    });
  }
}
