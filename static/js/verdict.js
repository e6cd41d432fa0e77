// The review and decision forms: keeping what is typed while the reviewer looks at another page,
// and a button that says what it will do.

import { addRow, handleClick, markAdopted, rows, showFigures } from "./condition-rows.js";

const form = document.querySelector(".verdict-form");

// The password, the tokens and the other hidden fields are never kept.
const kept = () => [...form.querySelectorAll("textarea, select, input[type=text], input[type=radio]")];
const held = (field) => (field.type === "radio" ? "checked" : "value");

// By name, since the form can gain or lose a field between two visits.
function keep() {
  const values = {};
  for (const field of kept()) (values[field.name] ??= []).push(field[held(field)]);
  sessionStorage.setItem(form.dataset.keep, JSON.stringify({ rows: rows().length, values }));
  markAdopted();
  nameButton();
}

function restore() {
  const saved = JSON.parse(sessionStorage.getItem(form.dataset.keep));
  if (!saved || "posted" in form.dataset) return;
  for (const row of rows()) row.remove();
  while (rows().length < saved.rows) addRow();
  for (const field of kept()) {
    const value = saved.values[field.name]?.shift();
    if (value !== undefined) field[held(field)] = value;
  }
  showFigures();
}

function nameButton() {
  const button = form.querySelector("[data-to-return]");
  if (!button) return;
  button.textContent = form.elements.outcome.value === "returned" ? button.dataset.toReturn : button.dataset.toApprove;
}

if (form) {
  restore();
  keep();
  form.addEventListener("input", keep);
  document.addEventListener("click", ({ target }) => handleClick(target) && keep());
}
