// Conveniences only: the server checks every action again. All text is inserted as text.

import { held, redraw } from "./table.js";

const asScript = { Accept: "application/json" };
const OFFLINE = "confsel did not answer. Check that confsel serve is still running, then reload.";

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

function reloadLink(text) {
  const link = element("a", "", text);
  // The row that a page is about may be gone, so from there the link leads to the review.
  return Object.assign(link, { href: location.pathname.replace(/\/rows\/.*/, "") });
}

function tell(place, ...message) {
  document.querySelector(".told")?.remove();
  const notice = element("p", "notice bad told", ...message);
  notice.role = "alert";
  (place.querySelector(".savebar") ?? place).append(notice);
  notice.scrollIntoView({ block: "nearest" });
}

// The second half of a double click, or a held key, could land on the next card's button.
addEventListener("click", (event) => {
  if (event.detail > 1 && event.target.closest("button")?.type === "submit") event.preventDefault();
});
addEventListener("keydown", (event) => {
  if (event.repeat && event.target.matches("button") && event.key !== "Tab") event.preventDefault();
});

// A form is sent in the background, so that a refusal leaves what was typed in place.
addEventListener("submit", async (event) => {
  event.preventDefault();
  if (document.body.classList.contains("sending")) return;
  document.body.classList.add("sending");
  const form = event.target;
  try {
    const body = new FormData(form, event.submitter);
    await held();
    const response = await fetch(form.action, { method: "POST", headers: asScript, body });
    if (response.ok) {
      const { go } = await response.json();
      const { submitter } = event;
      const isLooking = form.matches(".table") && !["do", "open"].includes(submitter?.name);
      if (isLooking) return await lookAgain(form, go, submitter);
      if (submitter?.name === "open") return location.assign(go);
      return await (form.elements.stamp ? turnTo(go) : location.assign(go));
    }
    const onward = response.status === 409 ? [" ", reloadLink("Show where it stands.")] : [];
    tell(form, await response.text(), ...onward);
  } catch {
    tell(form, OFFLINE);
  }
  document.body.classList.remove("sending");
});

addEventListener("pageshow", (event) => {
  if (event.persisted && document.querySelector("[name=stamp]")) location.reload();
  document.body.classList.remove("sending");
});

async function parse(response) {
  return new DOMParser().parseFromString(await response.text(), "text/html");
}

// Within a review the page is replaced in place, which is much quicker than loading it.
async function turnTo(url) {
  const response = await fetch(url, { headers: asScript });
  if (!response.ok) return location.assign(url.split("#")[0]);
  const next = await parse(response);
  document.title = next.title;
  document.body = next.body;
  history.replaceState(null, "", url);
  const row = document.getElementById(location.hash.slice(1));
  (row ?? document.querySelector("main")).focus({ preventScroll: true });
  if (row) row.scrollIntoView({ block: "nearest" });
  else scrollTo(0, 0);
  awaitProposal();
}

// A search, a filter, a page or a group: the table stays where it is on the screen.
async function lookAgain(form, url, submitter) {
  const response = await fetch(url, { headers: asScript });
  if (!response.ok || !redraw(form, await parse(response), submitter)) return location.assign(url);
  history.replaceState(null, "", url);
  document.body.classList.remove("sending");
}

async function showArrivals(region) {
  while (region.isConnected) {
    const response = await fetch(region.dataset.arriving, { headers: asScript });
    if (response.status !== 200) return;
    const fresh = (await parse(response)).querySelector("#arriving");
    const shown = region.querySelector("#arriving");
    if (!fresh.isEqualNode(shown)) keepInView(() => shown.replaceWith(fresh));
  }
}

// Only the proposal is replaced when it arrives, and not even that while it is being worked on.
async function awaitProposal() {
  const region = document.querySelector("[data-poll]");
  if (!region) return;
  const began = Date.now();
  const seconds = region.querySelector("[data-seconds]");
  const clock = setInterval(() => {
    seconds.textContent = `, ${Math.round((Date.now() - began) / 1000)} s`;
  }, 1000);
  const status = seconds.parentElement;
  try {
    await showArrivals(region);
    let response;
    do response = await fetch(region.dataset.poll, { headers: asScript });
    while (response.status === 204 && region.isConnected);
    if (!region.isConnected) return;
    const page = response.ok ? await parse(response) : undefined;
    const fresh = page?.querySelector("#proposal");
    const hasMovedOn = fresh?.dataset.stamp !== region.dataset.stamp;
    if (hasMovedOn && "mayGo" in region.dataset && !isInUse(document.querySelector("main")) && !hasChoices()) {
      location.reload(); // The sources had nothing for this card.
    } else if (hasMovedOn) {
      status.replaceChildren("The review has moved on. ", reloadLink("Show where it stands."));
    } else if (isInUse(region) || hasChoices()) {
      status.replaceChildren("The model has answered. ", reloadLink("Show its answer."));
    } else {
      keepInView(() => region.replaceWith(fresh));
      const own = document.querySelector(".own");
      if (!isInUse(own)) own.replaceWith(page.querySelector(".own"));
    }
  } catch {
    status.replaceChildren(OFFLINE);
  } finally {
    clearInterval(clock);
  }
}

function isInUse(part) {
  const fields = [...part.querySelectorAll("input, textarea")];
  const isTypedIn = fields.some((field) => field.value !== field.defaultValue);
  return isTypedIn || part.querySelector("details[open]") || part.contains(document.activeElement);
}

function hasChoices() {
  return Number(document.querySelector(".tally")?.dataset.chosen) > 0;
}

// The field in use stays where it is on the screen while rows appear above it.
function keepInView(change) {
  const field = document.activeElement.closest(".own") && document.activeElement;
  const top = field?.getBoundingClientRect().top;
  change();
  if (field) scrollBy(0, field.getBoundingClientRect().top - top);
}

awaitProposal();

// Codebook search, and known variables that a new name may duplicate.
addEventListener("input", async ({ target }) => {
  if (!target.dataset.lookup) return;
  const query = target.value.trim();
  const url = `${target.dataset.lookup}?${new URLSearchParams({ q: query })}`;
  const response = query && (await fetch(url, { headers: asScript }).catch(() => null));
  const found = response?.ok ? await response.json() : [];
  if (query !== target.value.trim()) return;
  const picker = target.closest("[data-picker]");
  const caption = response?.ok && (found.length ? target.dataset.some : target.dataset.none);
  picker.querySelector(".matches").replaceChildren(
    ...(caption ? [element("small", "", caption)] : []),
    ...found.map(([name, label]) => {
      const button = element("button", "", element("strong", "", name), " ", label);
      return Object.assign(button, { type: "button", onclick: () => pick(picker, name) });
    }),
  );
});

function pick(picker, name) {
  const field = picker.querySelector("[data-picked]");
  const kept = field.dataset.picked === "line" ? field.value.split("\n").filter(Boolean) : [];
  field.value = [...new Set([...kept, name])].join("\n");
  picker.querySelector(".matches").replaceChildren();
  field.focus();
}

addEventListener("click", async (event) => {
  const { target } = event;
  if (target.matches("[data-more]")) {
    const template = target.form.querySelector("template");
    template.before(template.content.cloneNode(true));
    template.previousElementSibling.querySelector("input").focus();
  } else if (target.matches("[data-copy]")) {
    const prompt = target.form.querySelector("[readonly]");
    prompt.select();
    await navigator.clipboard.writeText(prompt.value);
    target.textContent = "Copied";
  } else if (target.matches("[data-back]") && history.length > 1) {
    event.preventDefault();
    history.back();
  }
});
