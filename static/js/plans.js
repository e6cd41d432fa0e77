// The plan viewer: one page at a time, with zoom, drag to move, and pinned comments.

const WIDTHS = [800, 1600, 3200]; // in pixels, the sizes in which the server draws a page
const ZOOMS = [1, 1.5, 2, 3, 4, 6, 8];
const TURN_TO_ZOOM = 30;
const viewer = document.getElementById("plans");
const ui = Object.fromEntries(
  [...document.querySelectorAll("[data-plans]")].map((element) => [element.dataset.plans, element]),
);
const view = { page: 1, zoom: 0, turned: 0, pinning: false };

const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
const chosenFile = () => ui.file.selectedOptions[0];

function place(pin, x, y) {
  pin.style.left = `${100 * x}%`;
  pin.style.top = `${100 * y}%`;
}

function loadImage() {
  const needed = ui.sheet.clientWidth * window.devicePixelRatio;
  const width = WIDTHS.find((each) => each >= needed) ?? WIDTHS.at(-1);
  const source = `${chosenFile().dataset.firstPage.replace(/\d+(?=\D*$)/, view.page)}?width=${width}`;
  if (ui.image.getAttribute("src") !== source) ui.image.src = source;
}

function turnTo(page) {
  const pages = Number(chosenFile().dataset.pages);
  view.page = clamp(Math.trunc(page) || view.page, 1, pages);
  ui.page.value = view.page;
  ui.pages.textContent = pages;
  ui.previous.setAttribute("aria-disabled", view.page === 1);
  ui.next.setAttribute("aria-disabled", view.page === pages);
  ui.image.alt = `Page ${view.page} of ${chosenFile().text}`;
  for (const mark of viewer.querySelectorAll("[data-file]")) {
    mark.hidden = mark.dataset.file !== ui.file.value || Number(mark.dataset.page) !== view.page;
  }
  setPinning(false);
  loadImage();
  viewer.classList.toggle("plans--loading", !ui.image.complete);
}

function middleOfFrame() {
  const { left, top, width, height } = ui.frame.getBoundingClientRect();
  return { clientX: left + width / 2, clientY: top + height / 2 };
}

function spotAt({ clientX, clientY }) {
  const { left, top, width, height } = ui.sheet.getBoundingClientRect();
  return [clamp((clientX - left) / width, 0, 1), clamp((clientY - top) / height, 0, 1)];
}

// The spot under `anchor` stays where it is.
function zoomTo(step, anchor = middleOfFrame()) {
  const [x, y] = spotAt(anchor);
  const before = ui.sheet.getBoundingClientRect();
  view.zoom = clamp(step, 0, ZOOMS.length - 1);
  ui.sheet.style.setProperty("--zoom", ZOOMS[view.zoom]);
  const after = ui.sheet.getBoundingClientRect();
  ui.frame.scrollBy(
    after.left - before.left + x * (after.width - before.width),
    after.top - before.top + y * (after.height - before.height),
  );
  ui.fit.textContent = `${100 * ZOOMS[view.zoom]}%`;
  loadImage();
}

function setPinning(pinning) {
  view.pinning = pinning;
  viewer.classList.toggle("plans--pinning", pinning);
  ui.message.textContent = pinning ? "Click the spot, or press Enter to pin the middle of the view." : "";
  ui.pin?.setAttribute("aria-pressed", pinning);
  ui["new-pin"].hidden = true;
  if (ui.form) ui.form.hidden = true;
  if (pinning) ui.frame.focus({ preventScroll: true });
}

function pinAt(point) {
  const [x, y] = spotAt(point);
  const values = { attachment: ui.file.value, page: view.page, x: x.toFixed(4), y: y.toFixed(4) };
  for (const [name, value] of Object.entries(values)) ui.form.elements[name].value = value;
  place(ui["new-pin"], x, y);
  ui["new-pin"].hidden = ui.form.hidden = false;
  ui.form.elements.text.focus();
}

function drag(event) {
  if (event.pointerType === "mouse" && event.buttons === 1 && !view.pinning) {
    ui.frame.scrollBy(-event.movementX, -event.movementY);
  }
}

// A pinch on a trackpad arrives as many small turns of the wheel, with Ctrl held.
function onWheel(event) {
  if (!event.ctrlKey) return;
  event.preventDefault();
  view.turned += event.deltaY;
  if (Math.abs(view.turned) < TURN_TO_ZOOM) return;
  zoomTo(view.zoom - Math.sign(view.turned), event);
  view.turned = 0;
}

function onKey(event) {
  const act = {
    "+": () => zoomTo(view.zoom + 1),
    "=": () => zoomTo(view.zoom + 1),
    "-": () => zoomTo(view.zoom - 1),
    PageUp: () => turnTo(view.page - 1),
    PageDown: () => turnTo(view.page + 1),
    Enter: view.pinning && (() => pinAt(middleOfFrame())),
    Escape: () => setPinning(false),
  }[event.key];
  if (!act || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  act();
}

function show(file, page) {
  ui.file.value = file;
  turnTo(page);
}

function listen() {
  const clicks = {
    previous: () => turnTo(view.page - 1),
    next: () => turnTo(view.page + 1),
    out: () => zoomTo(view.zoom - 1),
    in: () => zoomTo(view.zoom + 1),
    fit: () => zoomTo(0),
    pin: () => setPinning(!view.pinning),
    cancel: () => setPinning(false),
    sheet: (event) => view.pinning && pinAt(event),
    expand: () => (document.fullscreenElement ? document.exitFullscreen() : viewer.requestFullscreen()),
  };
  for (const [name, act] of Object.entries(clicks)) ui[name]?.addEventListener("click", act);
  for (const link of document.querySelectorAll("[data-show-file]")) {
    link.addEventListener("click", () => show(link.dataset.showFile, 1));
  }
  ui.file.addEventListener("change", () => turnTo(1));
  ui.page.addEventListener("change", () => turnTo(Number(ui.page.value)));
  ui.frame.addEventListener("keydown", onKey);
  ui.frame.addEventListener("wheel", onWheel, { passive: false });
  ui.sheet.addEventListener("pointermove", drag);
  ui.sheet.addEventListener("dblclick", (event) => view.pinning || zoomTo(view.zoom + 2, event));
  ui.image.addEventListener("load", () => viewer.classList.remove("plans--loading"));
  ui.image.addEventListener("error", () => {
    ui.image.removeAttribute("src"); // so that turning back to the page asks for it again
    ui.message.textContent = "This page could not be drawn. Download the file to read it.";
  });
  viewer.addEventListener("fullscreenchange", () => {
    ui.expand.setAttribute("aria-pressed", Boolean(document.fullscreenElement));
    loadImage();
  });
}

if (ui.frame) {
  listen();
  ui.expand.hidden = !document.fullscreenEnabled;
  const pins = [...viewer.querySelectorAll("[data-pin]")];
  for (const pin of pins) place(pin, pin.dataset.x, pin.dataset.y);
  const wanted = pins.find((pin) => pin.dataset.pin === new URLSearchParams(location.search).get("pin"));
  show(wanted?.dataset.file ?? ui.file.value, Number(wanted?.dataset.page ?? 1));
  if (wanted) ui.image.addEventListener("load", () => wanted.focus(), { once: true });
}
