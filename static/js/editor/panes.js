// A narrow screen shows the design or its results, and keeps the reader's place in each.

const form = document.getElementById("editor");
const results = document.getElementById("results");
const switcher = document.getElementById("switch-pane");
const places = { design: 0, results: 0 };
const CONTROLS = ':is(input:not([type="hidden"]), select, summary, button):not(:disabled)';

function show(pane) {
  if (!switcher.offsetParent || pane === form.dataset.pane) return;
  places[form.dataset.pane] = window.scrollY;
  form.dataset.pane = pane;
  switcher.textContent = pane === "design" ? "Results" : "Design";
  window.scrollTo(0, places[pane]);
}

export function unfold(element) {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement.closest("details")) {
    fold.open = true;
  }
}

// Brings an element into view, wherever it is folded away, and puts the focus on its first control.
export function reveal(target, { quietly = false } = {}) {
  show(results.contains(target) ? "results" : "design");
  unfold(target.matches(".member-adder") ? target.parentElement : target);
  // A member that has reached the end has no button left for that direction.
  const within = target.disabled ? target.parentElement : target;
  const control = within.matches(CONTROLS)
    ? within
    : (within.querySelector(`.entry ${CONTROLS}`) ?? within.querySelector(CONTROLS));
  control?.focus({ preventScroll: true });
  if (control?.type === "text" && !quietly) control.select();
  const whole = target.closest(".entry") ?? (target.matches(".tool") ? target.closest(".member") : target);
  document.getElementById(`${target.id}-question`)?.scrollIntoView({ block: "nearest" });
  whole.scrollIntoView({ block: results.contains(target) ? "start" : "nearest" });
}

switcher.hidden = false;
switcher.addEventListener("click", () => show(form.dataset.pane === "design" ? "results" : "design"));
