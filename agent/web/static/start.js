// Tests a model's server in place. Without this script, the same button answers in a new tab.

import { OFFLINE, asScript } from "./shared.js";

const CONNECTION = ["service", "address", "key"];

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
  const { ok, message, models } = await test;
  if (test !== awaited) return;
  show(box, message, ok ? "calm" : "bad", models);
  const { server } = button.form.elements;
  if (models.length === 1 && !server.value) server.value = models[0];
  if (models.includes(server.value)) box.querySelector("[data-models]").value = server.value;
});

addEventListener("input", ({ target }) => {
  const box = target.closest(".connection");
  if (!box) return;
  const { key, server } = target.form.elements;
  if (target.matches("[data-models]")) {
    server.value = target.value;
  } else if (target.matches("[name=service], [name=address]")) {
    key.value = ""; // It was typed for the server chosen before.
    awaited = null;
    show(box, "", "");
  }
});
