// The worked steps are most of a review page's weight, so a design's are fetched when first wanted.

const fetched = new WeakMap();

async function fill(design) {
  const response = await fetch(design.dataset.workings, { redirect: "error" });
  if (!response.ok) throw new Error(response.statusText);
  const answer = new DOMParser().parseFromString(await response.text(), "text/html");
  for (const fold of answer.querySelectorAll("details[id]")) {
    const place = document.getElementById(fold.id);
    place?.querySelector(".notice")?.remove();
    place?.append(...fold.querySelectorAll(":scope > :not(summary)"));
  }
}

function fillOnce(design) {
  if (!fetched.has(design)) {
    const failed = () => {
      fetched.delete(design);
      return false;
    };
    fetched.set(design, fill(design).then(() => true, failed));
  }
  return fetched.get(design);
}

async function show(fold, design) {
  if (!fold.open || !fold.id || (await fillOnce(design)) || fold.querySelector(".notice")) return;
  const notice = Object.assign(document.createElement("p"), {
    className: "notice notice--error",
    role: "alert",
    textContent: "This could not be loaded. Close it and open it again, or reload the page.",
  });
  fold.append(notice);
}

for (const design of document.querySelectorAll("[data-workings]")) {
  design.addEventListener("pointerenter", () => fillOnce(design), { once: true });
  design.addEventListener("toggle", ({ target }) => show(target, design), { capture: true });
  for (const fold of design.querySelectorAll("details[open]")) show(fold, design);
}
