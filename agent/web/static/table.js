// A table's conveniences: keys, a tally, a search as one types, and keeping choices as they are made.

import { asScript } from "./shared.js";

const PAUSE_MS = 200;

let holding = Promise.resolve();
let unanswered = 0;
let pause;
let early; // Keys pressed while a search is on its way, which are meant for the rows that it finds.

// Resolves once the server has every choice so far. They are sent in order, so the last one wins.
export function held() {
  clearTimeout(pause);
  return holding;
}

export function isHolding() {
  return unanswered > 0;
}

// Only the row that changed is sent, so that what another tab has ticked stays as it is.
function hold(form, key) {
  const body = new FormData();
  for (const [name, value] of new FormData(form)) {
    const isOfRow = ["choice", "role", "reason"].some((field) => name === `${field}:${key}`);
    if (isOfRow || name === "stamp" || name === "table") body.append(name, value);
  }
  if (!body.has(`choice:${key}`)) body.append(`choice:${key}`, "");
  unanswered += 1;
  holding = holding
    .then(() => fetch(form.action, { method: "POST", headers: asScript, body }))
    .catch(() => {}) // The choices are still on the page, and saving says what is wrong.
    .finally(() => (unanswered -= 1));
}

function tally(form) {
  const sides = [...new FormData(form)].filter(([name, side]) => name.startsWith("choice:") && side);
  const words = `${sides.length} choice${sides.length === 1 ? "" : "s"} not saved`;
  const place = form.querySelector(".tally");
  place.dataset.chosen = sides.length;
  place.textContent = sides.length ? words : "Nothing chosen yet";
}

addEventListener("input", ({ target }) => {
  const form = target.closest("form.table");
  if (!form || target.name === "amendment") return;
  if (target.name === "q") {
    early = undefined;
    return search(form);
  }
  tally(form);
  hold(form, target.name.slice(target.name.indexOf(":") + 1));
});

function search(form) {
  clearTimeout(pause);
  pause = setTimeout(() => {
    if (document.body.classList.contains("sending")) search(form);
    else form.requestSubmit();
  }, PAUSE_MS);
}

function isBehind(form) {
  return form.elements.q.value.trim() !== form.querySelector(".lines").dataset.q;
}

// Called once the table has been redrawn.
export function catchUp(form) {
  if (isBehind(form)) return search(form);
  const keys = early ?? [];
  if (early) move(form, null, 1);
  early = undefined;
  for (const key of keys) document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
}

// Only the rows and the filters are replaced, so typing in the search box is not disturbed.
export function redraw(form, page, submitter) {
  const fresh = page.querySelector("form.table");
  if (fresh?.elements.stamp.value !== form.elements.stamp.value) return false;
  for (const part of [".filters", ".lines"]) form.querySelector(part).replaceWith(fresh.querySelector(part));
  if (form.querySelector(".tally")) tally(form);
  if (submitter?.name === "page") form.scrollIntoView();
  const same = (button) => button.name === submitter?.name && button.value === submitter.value;
  const focus = submitter?.name === "page" ? form.querySelector(".gist") : [...form.querySelectorAll("button")].find(same);
  focus?.focus({ preventScroll: true });
  return true;
}

function move(form, line, step) {
  const lines = [...form.querySelectorAll(".line-item")].filter((each) => !each.closest(".routine:not([open])"));
  const next = lines[line ? lines.indexOf(line) + step : 0] ?? line;
  next?.querySelector("summary").focus({ preventScroll: true });
  next?.scrollIntoView({ block: "nearest" });
}

function choose(form, line, key) {
  if (document.body.classList.contains("sending")) return;
  const radio = line.querySelector(`[data-key=${key}]`);
  radio.closest("details")?.setAttribute("open", "");
  radio.click();
  const reason = radio.closest(".side-out") && line.querySelector(".why.needed input");
  if (reason) reason.focus();
  else if (radio.value) move(form, line, 1);
}

addEventListener("keydown", (event) => {
  const { target, key } = event;
  const form = document.querySelector("form.table");
  if (!form || event.altKey || event.isComposing || (target.form && target.form !== form)) return;
  const line = target.closest(".line-item");
  if (early && !event.ctrlKey && !event.metaKey && /^[a-z]$/.test(key)) {
    early.push(key);
  } else if (target.name === "q" && key === "Enter" && isBehind(form)) {
    early = [];
  } else if (event.ctrlKey || event.metaKey) {
    if (key !== "Enter" || event.repeat) return;
    form.querySelector(".savebar [name=do]")?.click();
  } else if (target.matches("input:not([type=radio]), select")) {
    if (key !== "Enter" || target.matches("select, .amendment")) return;
    move(form, line, 1);
  } else if (key === "j" || key === "k") {
    move(form, line, key === "j" ? 1 : -1);
  } else if (key === "/") {
    form.elements.q.focus();
  } else if (key === "e") {
    line?.querySelector("[name=open]")?.click();
  } else if (/^[a-z]$/.test(key) && line?.querySelector(`[data-key=${key}]`)) {
    if (!event.repeat) choose(form, line, key); // A held key would choose rows unread.
  } else {
    return;
  }
  event.preventDefault();
});
