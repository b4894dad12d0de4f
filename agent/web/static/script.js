// Conveniences only: the server checks every action again. All text is inserted as text.

import "./editor.js";
import "./start.js";
import { OFFLINE, asScript, element, parse, reloadLink } from "./shared.js";
import { catchUp, held, isHolding, redraw } from "./table.js";
import { awaitProposal } from "./waiting.js";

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
addEventListener("submit", (event) => {
  if (event.target.method === "get") return;
  event.preventDefault();
  send(event.target, event.submitter);
});

async function send(form, submitter, heeded = []) {
  if (document.body.classList.contains("sending")) return;
  document.body.classList.add("sending");
  const place = submitter?.closest(".comment") ?? form;
  try {
    const body = new FormData(form, submitter);
    for (const warning of heeded) body.append("heeded", warning);
    await held();
    const response = await fetch(form.action, { method: "POST", headers: asScript, body });
    if (response.ok) return await goOn(form, (await response.json()).go, submitter);
    if (response.status === 428) {
      const { warning } = await response.json();
      const onclick = () => send(form, submitter, [...heeded, warning]);
      tell(place, warning, " ", Object.assign(element("button", "danger", "Go on all the same"), { type: "button", onclick }));
    } else {
      const onward = response.status === 409 ? [" ", reloadLink("Show where it stands.")] : [];
      tell(place, await response.text(), ...onward);
    }
  } catch {
    tell(place, OFFLINE);
  }
  document.body.classList.remove("sending");
}

function goOn(form, url, submitter) {
  if (!form.elements.stamp || submitter?.name === "open") return location.assign(url);
  const isLooking = form.matches(".table") && submitter?.name !== "do";
  return isLooking ? lookAgain(form, url, submitter) : turnTo(url);
}

addEventListener("pageshow", (event) => {
  if (event.persisted && document.querySelector("[name=stamp]")) location.reload();
  document.body.classList.remove("sending");
});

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
  catchUp(form);
}

addEventListener("click", async (event) => {
  const { target } = event;
  if (target.matches("[data-copy]")) {
    const prompt = target.form.querySelector("[readonly]");
    prompt.select();
    await navigator.clipboard.writeText(prompt.value);
    target.textContent = "Copied";
  } else if (target.matches("[data-back]") && history.length > 1) {
    event.preventDefault();
    history.back();
  } else if (target.matches("a[href]") && isHolding() && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault(); // Leaving now would drop the choices that are still on their way.
    await held();
    location.assign(target.href);
  }
});

awaitProposal();
