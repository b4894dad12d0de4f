// The wait for a proposal: its rows as they arrive, and then the card.

import { OFFLINE, asScript, parse, reloadLink } from "./shared.js";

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
export async function awaitProposal() {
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
    const mayGo = "mayGo" in region.dataset; // The sources may have nothing for this card.
    if (hasMovedOn && mayGo && !isInUse(document.querySelector(".work")) && !hasChoices()) {
      location.reload();
    } else if (hasMovedOn) {
      status.replaceChildren("The review has moved on. ", reloadLink("Show where it stands."));
    } else if (isInUse(region) || hasChoices()) {
      const failed = "failed" in fresh.dataset;
      status.replaceChildren(failed ? "The request failed. " : "The model has answered. ", reloadLink(failed ? "Show why." : "Show its answer."));
      region.querySelector("[value=halt]").form.remove();
    } else {
      keepInView(() => region.replaceWith(fresh));
      const own = document.querySelector("section.own");
      if (!isInUse(own)) own.replaceWith(page.querySelector("section.own"));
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
  const field = document.activeElement.closest("section.own") && document.activeElement;
  const top = field?.getBoundingClientRect().top;
  change();
  if (field) scrollBy(0, field.getBoundingClientRect().top - top);
}
