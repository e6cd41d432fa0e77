// The review and decision forms: rows of conditions, adopting a suggestion, and keeping what is
// typed while the reviewer looks at another page.

const form = document.querySelector(".verdict-form");
const PARTS = { text: "text", holdPoint: "hold_point", owedBy: "owed_by" };

const rows = () => [...form.querySelectorAll(".condition-row")];
const part = (row, name) => row.querySelector(`[name="conditions.${name}"]`);
const texts = () => rows().map((row) => part(row, "text").value.trim());

function addRow() {
  form.querySelector(".condition-rows").append(form.querySelector("#blank-condition").content.cloneNode(true));
  return rows().at(-1);
}

function adopt(suggestion) {
  if (texts().includes(suggestion.text)) return;
  const row = rows()[texts().indexOf("")] ?? addRow();
  for (const [key, name] of Object.entries(PARTS)) part(row, name).value = suggestion[key];
}

function markAdopted() {
  const written = texts();
  for (const button of document.querySelectorAll("[data-adopt]")) {
    const place = written.indexOf(document.getElementById(button.dataset.adopt).dataset.text);
    button.textContent = place < 0 ? "Make it a condition" : `✓ Condition ${place + 1}`;
    button.setAttribute("aria-disabled", place >= 0);
  }
}

// The password, the token and the hidden fields are never kept.
const kept = () => [...form.querySelectorAll("textarea, select, input[type=text], input[type=radio]")];

function keep() {
  const values = kept().map((field) => (field.type === "radio" ? field.checked : field.value));
  sessionStorage.setItem(form.dataset.keep, JSON.stringify({ rows: rows().length, values }));
  markAdopted();
}

function restore() {
  const saved = JSON.parse(sessionStorage.getItem(form.dataset.keep));
  if (!saved || "posted" in form.dataset) return;
  for (const row of rows()) row.remove();
  while (rows().length < saved.rows) addRow();
  const fields = kept();
  if (fields.length !== saved.values.length) return;
  fields.forEach((field, index) => {
    field[field.type === "radio" ? "checked" : "value"] = saved.values[index];
  });
}

function onClick({ target }) {
  if (target.matches("[data-adopt]")) {
    adopt(document.getElementById(target.dataset.adopt).dataset);
  } else if (target.matches("[data-adopt-all]")) {
    for (const each of target.closest("details").querySelectorAll("[data-text]")) adopt(each.dataset);
  } else if (target.matches("[data-add-condition]")) {
    part(addRow(), "text").focus();
  } else if (target.matches("[data-remove-condition]")) {
    target.closest(".condition-row").remove();
    form.querySelector("[data-add-condition]").focus();
  } else {
    return;
  }
  keep();
}

if (form) {
  restore();
  keep();
  form.addEventListener("input", keep);
  document.addEventListener("click", onClick);
}
