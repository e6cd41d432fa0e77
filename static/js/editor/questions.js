// Keeps each question beside its field. The focus and the typing stay where they are.

import { unfold } from "./panes.js";

const fields = document.getElementById("editor-fields");

// `asked` holds HTML by the name of the field or the group.
export function showQuestions(asked) {
  for (const question of fields.querySelectorAll(".question")) {
    if (!(question.id.replace(/-question$/, "") in asked)) question.remove();
  }
  for (const [name, html] of Object.entries(asked)) {
    const question = document.createRange().createContextualFragment(html).firstElementChild;
    const shown = document.getElementById(question.id);
    if (!shown) add(question, document.getElementById(`${name}-note`));
    else if (shown.innerHTML !== question.innerHTML) shown.replaceWith(question);
  }
}

// While the design cannot be checked they stay in place, so that a value half typed moves nothing.
export function suspendQuestions(isSuspended) {
  for (const question of fields.querySelectorAll(".question")) question.inert = isSuspended;
}

function add(question, note) {
  const entry = note.closest(".entry");
  const fold = entry?.closest("details");
  // A rare field joins the usual ones, which stand just before its fold.
  if (fold?.id.endsWith("-more") && !fold.open) fold.parentElement.previousElementSibling.append(entry);
  (entry ?? note).after(question);
  unfold(question);
}
