// Behavior that every page shares.

const openMenus = () => document.querySelectorAll(".menu[open]");

document.addEventListener("click", (event) => {
  for (const menu of openMenus()) menu.open = menu.contains(event.target);
  if (event.target.closest("[data-print]")) window.print();
  const toggle = event.target.closest("[data-toggle]");
  toggle?.setAttribute("aria-expanded", toggle.getAttribute("aria-expanded") !== "true");
});

document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  for (const menu of openMenus()) {
    menu.open = false;
    menu.querySelector("summary").focus();
  }
});

document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm ?? event.target.dataset.confirm;
  if (question && !window.confirm(question)) event.preventDefault();
  // The next person at a shared computer must not find a half-written review.
  if ("forget" in event.target.dataset) sessionStorage.clear();
});

// A double click must not send a form twice: a comment, for one, can never be removed.
const PAUSE_MS = 5000;
let lastSent = null;

window.addEventListener("submit", (event) => {
  if (event.defaultPrevented || event.target.method !== "post") return;
  const sender = event.submitter ?? event.target;
  if (lastSent?.sender === sender && event.timeStamp - lastSent.at < PAUSE_MS) event.preventDefault();
  else lastSent = { sender, at: event.timeStamp };
});

// A link to something inside a closed fold opens the fold.
function revealTarget() {
  const target = document.getElementById(location.hash.slice(1));
  for (let fold = target?.closest("details"); fold; fold = fold.parentElement.closest("details")) {
    fold.open = true;
  }
  target?.scrollIntoView();
}

window.addEventListener("hashchange", revealTarget);
document.addEventListener("click", ({ target }) => {
  if (location.hash && target.closest("a")?.href === location.href) revealTarget();
});
revealTarget();
document.querySelector(".error-summary")?.focus();
