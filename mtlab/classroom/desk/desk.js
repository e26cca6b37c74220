// The server draws every screen. This sends it what was pressed, one thing at a time.
"use strict";

const main = document.querySelector("main");
const said = document.querySelector("#said");
const who = document.querySelector("#who");
const hide = document.querySelector("#hide");
const tab = Math.random().toString(36).slice(2);
let state = { place: location.hash.slice(1) };
let queue = Promise.resolve();
let waiting = 0;

function say(text, urgent) {
  said.textContent = text;
  said.className = urgent ? "urgent" : "";
}

async function send(request) {
  const body = JSON.stringify({ ...state, tab, who: who.value, hide: hide.checked, ...request });
  let reply;
  try {
    const response = await fetch("do", { method: "POST", body });
    if (!response.ok) throw new Error(await response.text());
    reply = await response.json();
  } catch (error) {
    say(`Not saved. Is mtlab mark still running? (${error.message})`, true);
    return;
  }
  const moved = reply.place !== state.place;
  const scrolled = [...main.querySelectorAll(".pane")].map((pane) => pane.scrollTop);
  const typed = reply.failed && !moved ? document.activeElement.form : null;
  state = { place: reply.place, seen: reply.seen, run: reply.run };
  main.innerHTML = reply.html;
  if (typed?.id) reopen(typed);
  if (!moved) main.querySelectorAll(".pane").forEach((pane, n) => (pane.scrollTop = scrolled[n]));
  if (location.hash.slice(1) !== state.place) history.pushState(null, "", `#${state.place}`);
  say(reply.said, reply.failed || reply.urgent);
}

// A refused form comes back with what was typed in it.
function reopen(form) {
  document.getElementById(form.id)?.replaceWith(form);
  form.closest("details")?.setAttribute("open", "");
  form.querySelector("input[type=text]")?.focus();
}

// Each key waits for the screen that the one before it brings, however fast they are typed.
function later(task) {
  waiting += 1;
  main.setAttribute("aria-busy", "true");
  queue = queue.then(task).catch(console.error).then(() => {
    waiting -= 1;
    main.setAttribute("aria-busy", String(waiting > 0));
  });
}

function use(control) {
  if (control.matches("a")) return send({ place: control.hash.slice(1) });
  if (control.dataset.action) return send({ action: control.dataset.action, form: { ...control.dataset } });
  if (control.type === "text") return control.select();
  control.click();
  return control.closest("details[open]")?.querySelector("input[type=text]")?.focus();
}

// A key that was typed ahead of a field being ready still belongs in that field.
function typeInto(field, key) {
  const { selectionStart: from, selectionEnd: to, form } = field;
  if (key === "Enter") return form ? submit(form) : field.blur();
  if (key === "Tab") return form?.elements[[...form.elements].indexOf(field) + 1]?.focus();
  if (key === "Backspace") return field.setRangeText("", from === to ? Math.max(0, to - 1) : from, to, "end");
  return key.length === 1 && field.setRangeText(key, from, to, "end");
}

function press(key) {
  if (key === "Escape") return document.activeElement.blur();
  if (document.activeElement.type === "text") return typeInto(document.activeElement, key);
  const name = key.length === 1 ? key.toLowerCase() : key;
  const control = document.querySelector(`[data-key~="${CSS.escape(name)}"]`);
  if (control?.type === "text") control.focus();
  return control && use(control);
}

function submit(form, button) {
  return send({ action: form.dataset.form, form: Object.fromEntries(new FormData(form, button)) });
}

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") return later(() => press(event.key));
  const undo = (event.ctrlKey || event.metaKey) && event.key === "z";
  const altGr = event.getModifierState("AltGraph");
  if ((event.ctrlKey || event.metaKey || event.altKey) && !undo && !altGr) return;
  if (event.target.matches("select") || (event.target.type === "text" && (!waiting || undo))) return;
  if (event.target.matches("a, button, summary, [type=checkbox]") && ["Enter", " "].includes(event.key)) return;
  const key = undo ? "u" : event.key;
  const isTyping = [" ", "Tab", "Backspace"].includes(key);
  if (isTyping ? !waiting : key.length > 1 && !["Enter", "ArrowLeft", "ArrowRight"].includes(key)) return;
  event.preventDefault();
  later(() => press(key));
});

document.addEventListener("click", (event) => {
  const control = event.target.closest('a[href^="#"], button[data-action]');
  if (!control || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  control.blur();
  later(() => use(control));
});

document.addEventListener("submit", (event) => {
  event.preventDefault();
  later(() => submit(event.target, event.submitter));
});

window.addEventListener("popstate", () => later(() => send({ place: location.hash.slice(1) })));

who.value = sessionStorage.who || who.value;
who.addEventListener("keydown", (event) => event.key === "Enter" && who.blur());
who.addEventListener("change", () => (sessionStorage.who = who.value));
hide.checked = sessionStorage.hide === "true";
hide.addEventListener("change", () => {
  sessionStorage.hide = hide.checked;
  hide.blur();
  later(() => send({}));
});
later(() => send({}));
