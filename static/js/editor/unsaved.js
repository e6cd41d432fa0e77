// Typing that is not saved yet: a warning on leaving, and a copy that outlives a reload of the tab.

import { redraw, snapshot } from "./live.js";

const form = document.getElementById("editor");
const offer = document.getElementById("left-unsaved");
const key = `editor ${form.dataset.user} ${location.pathname}${location.search}`;
// These must come back with the typing, or a save would pass over what others did meanwhile.
const BESIDE_THE_FIELDS = ["version", "base", "criteria"];
let isUnsaved = "unsaved" in form.dataset;

// Storage may be turned off, or full.
function stored(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}

export function noteEdit() {
  isUnsaved = true;
  offer.hidden = true;
  const data = snapshot();
  data.delete("csrfmiddlewaretoken");
  stored((storage) => storage.setItem(key, data));
}

export function noteSave() {
  isUnsaved = false;
  stored((storage) => storage.removeItem(key));
}

export function noteDownload() {
  isUnsaved = false;
}

export function offerLeftovers() {
  const left = stored((storage) => storage.getItem(key));
  if (!left || isUnsaved) return;
  const data = new URLSearchParams(left);
  offer.hidden = false;
  document.getElementById("discard").addEventListener("click", () => {
    stored((storage) => storage.removeItem(key));
    offer.hidden = true;
  });
  document.getElementById("restore").addEventListener("click", async () => {
    if (!(await redraw(data))) return;
    for (const name of BESIDE_THE_FIELDS) {
      if (form.elements[name] && data.has(name)) form.elements[name].value = data.get(name);
    }
    noteEdit();
  });
}

window.addEventListener("beforeunload", (event) => isUnsaved && event.preventDefault());
