// Tests a model's server in place. Without this script, the same button answers in a new tab.

import { OFFLINE, asScript } from "./shared.js";

const CONNECTION = ["service", "address", "key"];
const CLEARED = "The key was cleared, because it was for the server that you had before.";
const NOT_CARRIED = "A kept key goes only to the address that it was typed for. Type the key again.";

/** The test whose answer is awaited. An answer about a server that is no longer chosen is dropped. */
let awaited = null;

function show(box, message, tone, models = []) {
  const status = box.querySelector("[role=status]");
  status.textContent = message;
  status.className = message && `notice ${tone}`;
  const options = () => models.map((model) => new Option(model, model));
  const picker = box.querySelector("[data-models]");
  picker.replaceChildren(new Option("Pick one…", ""), ...options());
  picker.closest("label").hidden = !models.length;
  box.querySelector("datalist").replaceChildren(...options());
}

function showKept({ service, key }, isKept) {
  key.placeholder = isKept ? key.dataset.whenKept : "";
  const [option] = service.selectedOptions;
  if (!("label" in option.dataset)) return;
  option.toggleAttribute("data-kept", isKept);
  option.text = option.dataset.label + (isKept ? ", key kept" : "");
}

async function ask(button) {
  const { elements } = button.form;
  const body = new URLSearchParams(CONNECTION.map((name) => [name, elements[name].value]));
  try {
    const response = await fetch(button.formAction, { method: "POST", headers: asScript, body });
    return { ok: response.ok, ...(await response.json()) };
  } catch {
    return { ok: false, message: OFFLINE, models: [] };
  }
}

addEventListener("click", async (event) => {
  const button = event.target.closest("[data-test-connection]");
  if (!button) return;
  event.preventDefault();
  const box = button.closest(".connection");
  show(box, "Connecting…", "calm");
  const test = (awaited = ask(button));
  const { ok, message, models, key_kept: isKept } = await test;
  if (test !== awaited) return;
  show(box, message, ok ? "calm" : "bad", models);
  showKept(button.form.elements, Boolean(isKept));
  if (ok) box.toggleAttribute("data-answered", true);
  const { server } = button.form.elements;
  if (models.length === 1 && !server.value) server.value = models[0];
  if (models.includes(server.value)) box.querySelector("[data-models]").value = server.value;
});

// An address that has never answered is being corrected, so it keeps its key and its model.
function changeServer(box, elements, isNewService) {
  const { service, key, server } = elements;
  const [option] = service.selectedOptions;
  const isAnother = isNewService ? box.dataset.service !== "none" : "answered" in box.dataset;
  const said = box.querySelector("[role=status]").textContent;
  let note = !key.value && [CLEARED, NOT_CARRIED].includes(said) && !isNewService ? said : "";
  if (!isNewService && key.placeholder && !key.value) note = NOT_CARRIED;
  if (isAnother && key.value) [key.value, note] = ["", CLEARED];
  if (isAnother || !server.value) server.value = option.dataset.model ?? "";
  box.dataset.service = service.value;
  delete box.dataset.answered;
  showKept(elements, "kept" in option.dataset);
  awaited = null;
  show(box, note, "");
}

addEventListener("input", ({ target }) => {
  const box = target.closest(".connection");
  if (!box) return;
  const { elements } = target.form;
  if (target.matches("[data-models]")) elements.server.value = target.value;
  else if (target.matches("[name=service], [name=address]")) changeServer(box, elements, target.name === "service");
});
