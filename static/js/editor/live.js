// Sends the form to be checked, and shows the answer. An answer to older typing is never shown.

import { reveal } from "./panes.js";
import { showQuestions, suspendQuestions } from "./questions.js";

const TYPING_PAUSE = 140;
const ADVICE_PAUSE = 350;
const RETRY_PAUSE = 4000;
const form = document.getElementById("editor");
const fields = document.getElementById("editor-fields");
const checked = document.getElementById("checked");
const fixes = document.getElementById("editor-fixes");
const shown = new WeakMap();
let round = new AbortController();
let timer;

export function snapshot() {
  // Signing in again in another tab changes the token.
  const token = document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1];
  if (token) form.elements.csrfmiddlewaretoken.value = token;
  return new URLSearchParams(new FormData(form));
}

export function checkSoon() {
  if (fields.inert) {
    checkNow();
    return;
  }
  outdate();
  later(checkNow, TYPING_PAUSE);
}

export function checkNow() {
  if (fields.inert) setTimeout(checkNow, TYPING_PAUSE); // after the redraw that is on its way
  else check(snapshot());
}

// A form that is sent while signed out or out of range is gone, so the line is tried first.
export async function canReachServer() {
  try {
    await post(form.dataset.preview, snapshot(), new AbortController().signal);
    return true;
  } catch (error) {
    outdate();
    showTrouble(error);
    return false;
  }
}

export function change(verbAndSubject) {
  const data = snapshot();
  data.set("change", verbAndSubject);
  return replaceFields(data, !/^(move|remove) /.test(verbAndSubject), true);
}

export function redraw(earlier) {
  const data = new URLSearchParams(earlier);
  data.set("csrfmiddlewaretoken", snapshot().get("csrfmiddlewaretoken"));
  data.set("change", "redraw title");
  return replaceFields(data, true, false);
}

async function replaceFields(data, keepFolds, moveFocus) {
  if (fields.inert) return false;
  const folds = keepFolds ? idsOf(fields, "details[open]:not(.member-adder)") : [];
  const pressed = document.activeElement;
  const inResults = checked.contains(pressed);
  fields.inert = true; // whatever was typed meanwhile would be drawn over
  const answer = await check(data);
  fields.inert = false;
  if (!answer) {
    pressed.focus();
    return false;
  }
  for (const id of folds) document.getElementById(id)?.setAttribute("open", "");
  const target = document.getElementById(answer.focus);
  if (inResults && !fields.offsetParent) document.getElementById("results").focus();
  else if (moveFocus && target) reveal(target, { quietly: inResults });
  return true;
}

function idsOf(region, selector) {
  return [...region.querySelectorAll(selector)].map((element) => element.id).filter(Boolean);
}

function later(work, pause) {
  clearTimeout(timer);
  timer = setTimeout(work, pause);
}

function outdate() {
  clearTimeout(timer);
  round.abort();
  round = new AbortController();
  form.dataset.busy = "";
  fixes.inert = true; // a fix names its member by place, so it must not outlive the design it is for
}

async function check(data) {
  outdate();
  const { signal } = round;
  for (const id of idsOf(checked, "details[open]")) data.append("opened", id);
  let answer;
  try {
    answer = await post(form.dataset.preview, data, signal);
  } catch (error) {
    if (!signal.aborted) showTrouble(error);
    return null;
  }
  fill(answer.regions);
  for (const [name, [state, text]] of Object.entries(answer.notes)) showNote(name, state, text);
  settle(answer.status);
  if (answer.status === "invalid") return answer;
  // Questions wait for a longer pause, or the 1 of 16 would be asked whether it meant feet.
  later(() => {
    showQuestions(answer.questions);
    advise(signal);
  }, ADVICE_PAUSE);
  return answer;
}

async function advise(signal) {
  try {
    fill((await post(form.dataset.advice, snapshot(), signal)).regions);
    fixes.inert = false;
  } catch {
    if (!signal.aborted) fill({ "editor-fixes": "", "editor-advice": "" });
  }
}

class Refusal extends Error {}

async function post(url, body, signal) {
  body.delete("base");
  const response = await fetch(url, { method: "POST", body, signal, redirect: "manual" });
  if (response.type === "opaqueredirect") {
    throw new Error("You are signed out. Sign in again in another tab, then carry on here.", { cause: response });
  }
  const isJson = response.headers.get("Content-Type") === "application/json";
  const answer = isJson ? await response.json() : {};
  signal.throwIfAborted();
  if (answer.refusal) throw new Refusal(answer.refusal, { cause: response });
  if (!answer.regions) throw new Error(`The server answered ${response.status}. Trying again.`, { cause: response });
  return answer;
}

function showTrouble(error) {
  const status = document.getElementById("editor-status");
  const badge = Object.assign(document.createElement("span"), { className: "badge badge--large" });
  badge.textContent = "Not checked";
  status.replaceChildren(badge, error.cause ? error.message : "No connection. Your typing is safe here.");
  shown.delete(status);
  settle("unknown");
  if (!(error instanceof Refusal)) later(checkNow, RETRY_PAUSE);
}

// While the design cannot be checked, the last results stay in place, faded and out of reach.
function settle(status) {
  form.dataset.status = status;
  checked.inert = status === "invalid" || status === "unknown";
  suspendQuestions(checked.inert);
  if (status === "pass") fill({ "editor-fixes": "" });
  delete form.dataset.busy;
}

function fill(regions) {
  const focusedFold = document.activeElement.matches("summary") && document.activeElement.parentElement;
  for (const [id, html] of Object.entries(regions)) {
    const region = document.getElementById(id);
    if (!region || (region !== fields && shown.get(region) === html)) continue;
    region.innerHTML = html;
    shown.set(region, html);
  }
  if (focusedFold && !focusedFold.isConnected) {
    document.getElementById(focusedFold.id)?.firstElementChild.focus({ preventScroll: true });
  }
}

function showNote(name, state, text) {
  const note = document.getElementById(`${name}-note`);
  if (!note) return;
  note.textContent = text;
  note.dataset.state = state;
  if (!note.parentElement.matches(".entry")) return;
  note.parentElement.dataset.state = state;
  document.getElementById(name).ariaInvalid = state === "error" ? "true" : null;
}
