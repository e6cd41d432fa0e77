// The design editor. The server draws every field and result; this keeps them up with the typing.

import { canReachServer, change, checkNow, checkSoon, redraw, snapshot } from "./live.js";
import { reveal } from "./panes.js";
import "./picker.js";
import { noteDownload, noteEdit, noteSave, offerLeftovers } from "./unsaved.js";

const SAVING_TIME = 10_000;
const form = document.getElementById("editor");
const undoButton = document.getElementById("undo");
const earlier = [];
let isSaving = false;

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

async function save(button) {
  if (isSaving) return; // a second click would add the design twice
  isSaving = true;
  isSaving = await canReachServer();
  if (!isSaving) return;
  noteSave();
  const where = Object.assign(document.createElement("input"), { type: "hidden", name: "save" });
  form.appendChild(where).value = button.value;
  form.action = button.getAttribute("formaction") ?? form.action;
  form.submit();
  // The page lives on if the save is stopped, or if the Back button returns to it.
  where.remove();
  setTimeout(() => (isSaving = false), SAVING_TIME);
}

form.addEventListener("submit", async (event) => {
  const button = event.submitter;
  const before = snapshot();
  if (button?.name === "download") {
    noteDownload();
    return;
  }
  event.preventDefault();
  if (button?.name === "save") {
    save(button);
    return;
  }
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

checkNow(); // brings the advice, and covers any typing from before this script arrived
offerLeftovers();
