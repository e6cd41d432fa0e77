// Fields that search the catalog. Nothing is picked for the user: text that is typed stands as typed.

const form = document.getElementById("editor");
const list = document.getElementById("picker");
let field = null;
let search = new AbortController();

const isPicker = (element) => "picker" in element.dataset;
const options = () => [...list.querySelectorAll('[role="option"]:not([aria-disabled])')];
const active = () => list.querySelector('[aria-selected="true"]');
const sibling = (input, key) => form.elements[input.name.replace(/[^.]+$/, key)]?.value ?? "";

async function open(input, text) {
  search.abort();
  search = new AbortController();
  const material = sibling(input, "material");
  const type = sibling(input, "type") || (input.name.includes(".nails.") ? "nails" : "beam");
  const query = new URLSearchParams({ control: input.dataset.picker, text, material, type });
  let answer;
  try {
    const options = { signal: search.signal, redirect: "manual" };
    answer = await (await fetch(`${form.dataset.suggestions}?${query}`, options)).json();
  } catch {
    return; // the field still takes whatever is typed
  }
  if (document.activeElement !== input) return;
  const needsMaterial = input.dataset.picker === "size" && !material;
  const hint = answer.more ? "Keep typing to see more" : needsMaterial && "Choose the material first";
  close();
  const isSettled = answer.names.length === 1 && answer.names[0] === input.value;
  if (hint || (answer.names.length && !isSettled)) show(input, answer.names, hint);
}

// Every choice, not only what is already there; a double member stays double.
function browse(input) {
  open(input, input.dataset.picker === "size" ? (input.value.match(/^\(\d\)/)?.[0] ?? "") : "");
}

function show(input, names, hint) {
  field = input;
  list.replaceChildren(...names.map(option));
  if (hint) list.appendChild(option(hint, names.length)).ariaDisabled = "true";
  input.parentElement.append(list);
  list.hidden = false;
  keepOnScreen();
  input.ariaExpanded = "true";
  list.scrollIntoView({ block: "nearest" });
}

function keepOnScreen() {
  list.classList.remove("picker--leftward");
  const isCutOff = list.getBoundingClientRect().right > form.getBoundingClientRect().right;
  list.classList.toggle("picker--leftward", isCutOff);
}

function option(name, index) {
  const item = Object.assign(document.createElement("li"), { id: `picker-${index}`, role: "option" });
  item.textContent = name;
  return item;
}

function close() {
  list.hidden = true;
  list.replaceChildren();
  form.append(list); // clear of the fields, which may be redrawn
  if (!field) return;
  field.ariaExpanded = "false";
  field.removeAttribute("aria-activedescendant");
  field = null;
}

function step(by) {
  const all = options();
  const from = active() ? all.indexOf(active()) : by > 0 ? -1 : 0;
  const next = all.at((from + by) % all.length);
  if (!next) return;
  active()?.removeAttribute("aria-selected");
  next.ariaSelected = "true";
  next.scrollIntoView({ block: "nearest" });
  field.setAttribute("aria-activedescendant", next.id);
}

function pick(item) {
  const input = field;
  input.value = item.textContent;
  input.dispatchEvent(new Event("input", { bubbles: true }));
  dismiss();
}

function dismiss() {
  search.abort();
  close();
}

form.addEventListener("input", ({ target }) => {
  if (!isPicker(target)) return;
  active()?.removeAttribute("aria-selected");
  open(target, target.value);
});
form.addEventListener("click", ({ target }) => isPicker(target) && browse(target));
form.addEventListener("focusout", dismiss);
window.addEventListener("resize", keepOnScreen);

form.addEventListener("keydown", (event) => {
  const { key, target } = event;
  if (!isPicker(target)) return;
  if (key === "ArrowDown" || key === "ArrowUp") {
    event.preventDefault();
    if (field) step(key === "ArrowDown" ? 1 : -1);
    else browse(target);
  } else if ((key === "Enter" || key === "Tab") && active()) {
    if (key === "Enter") event.preventDefault();
    pick(active());
  } else if (key === "Escape" || key === "Enter") {
    dismiss();
  }
});

list.addEventListener("mousedown", (event) => event.preventDefault()); // the field keeps the focus
list.addEventListener("click", ({ target }) => options().includes(target) && pick(target));
