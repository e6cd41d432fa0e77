// The conditions in a review or a decision: the numbered rows, the place under each failing
// check, and filling either from a suggestion.

const form = document.querySelector(".verdict-form");
const FIGURES = ["max_rate", "min_temperature", "mix", "figures_only"];
const TERMS = { hold_point: "holdPoint", owed_by: "owedBy", due: "due" };

export const rows = () => [...form.querySelectorAll(".condition-rows > .condition-row")];
const ties = () => [...form.querySelectorAll(".tie")];
const part = (row, name) => row.querySelector(`[name$=".${name}"]`);
const textOf = (row) => part(row, "text").value.trim();
const suggestion = (key) => document.getElementById(key).dataset;
const tiesFixedBy = (key) => ties().filter((tie) => tie.querySelector(`[data-use="${key}"]`));

export function addRow() {
  form.querySelector(".condition-rows").append(form.querySelector("#blank-condition").content.cloneNode(true));
  return rows().at(-1);
}

export function showFigures() {
  for (const row of [...rows(), ...ties()]) {
    if (FIGURES.some((name) => part(row, name).value)) row.querySelector("details").open = true;
  }
}

// A suggestion's wording gives way to another's. The reviewer's own words are added to, never lost.
function write(row, text) {
  const offered = [...form.querySelectorAll("[data-text]")].map((each) => each.dataset.text);
  const own = offered.includes(textOf(row)) ? "" : textOf(row);
  part(row, "text").value = own.includes(text) ? own : `${own}\n${text}`.trim();
}

function fill(row, key) {
  write(row, suggestion(key).text);
  for (const [name, term] of Object.entries(TERMS)) part(row, name).value = suggestion(key)[term];
}

// A fix makes its whole member pass, so it answers each of that member's failing checks.
function adopt(key) {
  const unanswered = tiesFixedBy(key).filter((tie) => !textOf(tie));
  for (const tie of unanswered) fill(tie, key);
  if (placeOf(key)) return;
  fill(rows().find((row) => !textOf(row)) ?? addRow(), key);
}

function copyFromAbove(tie) {
  const above = ties()[ties().indexOf(tie) - 1];
  if (!textOf(above)) return part(above, "text").focus();
  write(tie, textOf(above));
  for (const name of [...Object.keys(TERMS), ...FIGURES]) part(tie, name).value = part(above, name).value;
  showFigures();
}

function placeOf(key) {
  const holdsIt = (row) => textOf(row).includes(suggestion(key).text);
  if (ties().some(holdsIt)) return "✓ Answers the failing check";
  const index = rows().findIndex(holdsIt);
  return index < 0 ? "" : `✓ Condition ${index + 1}`;
}

export function markAdopted() {
  for (const button of document.querySelectorAll("[data-adopt]")) {
    const place = placeOf(button.dataset.adopt);
    button.textContent = place || "Make it a condition";
    button.setAttribute("aria-disabled", Boolean(place));
  }
}

// Returns whether the click was on one of these buttons.
export function handleClick(target) {
  if (target.matches("[data-adopt]")) {
    adopt(target.dataset.adopt);
  } else if (target.matches("[data-adopt-all]")) {
    for (const each of target.closest("details").querySelectorAll("[data-text]")) adopt(each.id);
  } else if (target.matches("[data-use]")) {
    fill(target.closest(".tie"), target.dataset.use);
    adopt(target.dataset.use);
  } else if (target.matches("[data-same-as-above]")) {
    copyFromAbove(target.closest(".tie"));
  } else if (target.matches("[data-add-condition]")) {
    part(addRow(), "text").focus();
  } else if (target.matches("[data-remove-condition]")) {
    target.closest(".condition-row").remove();
    form.querySelector("[data-add-condition]").focus();
  } else {
    return false;
  }
  return true;
}
