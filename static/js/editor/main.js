// The design editor. The server draws every field and result; this keeps them up with the typing.

import { change, checkNow, checkSoon, redraw, snapshot, start } from "./live.js";
import { reveal } from "./panes.js";
import "./picker.js";
import { noteDownload, noteEdit, noteSave, offerLeftovers } from "./unsaved.js";

const form = document.getElementById("editor");
const undoButton = document.getElementById("undo");
const earlier = [];

function showUndo() {
  undoButton.hidden = earlier.length === 0;
}

form.addEventListener("input", ({ target }) => {
  if ("noCheck" in target.dataset) return;
  // Undoing a button now would take this typing with it.
  earlier.length = 0;
  showUndo();
  noteEdit();
  if (target.type === "text") {
    target.closest(".entry").classList.add("entry--typing");
    const unit = document.getElementById(`${target.id}-unit`);
    if (unit) unit.hidden = /[\p{L}'"%°′″’”]/u.test(target.value);
  }
  if ("redraws" in target.dataset) change(`redraw ${target.name.replace("design.", "")}`);
  else checkSoon();
});

form.addEventListener("focusout", ({ target }) => {
  target.closest(".entry")?.classList.remove("entry--typing");
});

form.addEventListener("submit", async (event) => {
  const button = event.submitter;
  const before = snapshot();
  if (button?.name === "download") {
    noteDownload();
    return;
  }
  if (button?.name === "save") {
    // A second click would add the design twice.
    if ("saving" in form.dataset) event.preventDefault();
    form.dataset.saving = "";
    setTimeout(() => delete form.dataset.saving, 5000);
    noteSave();
    return;
  }
  event.preventDefault();
  if (button?.name !== "change") {
    checkNow();
    return;
  }
  if (await change(button.value)) {
    earlier.push(before);
    showUndo();
    noteEdit();
  }
});

undoButton.addEventListener("click", async () => {
  if (await redraw(earlier.at(-1))) earlier.pop();
  noteEdit();
  showUndo();
  if (undoButton.hidden) document.getElementById("main").focus({ preventScroll: true });
});

form.addEventListener("click", (event) => {
  const link = event.target.closest('a[href^="#"]');
  const target = link && document.getElementById(link.getAttribute("href").slice(1));
  if (!target) return;
  event.preventDefault();
  reveal(target);
});

// A check's working is fetched as it opens, which keeps every other preview small.
document.getElementById("editor-checks").addEventListener(
  "toggle",
  ({ target }) => target.open && target.children.length === 1 && checkNow(),
  true,
);

start();
offerLeftovers();
