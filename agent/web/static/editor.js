// A row's form: suggestions as one types, and adding or removing a variable.

import { asScript, element } from "./shared.js";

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

addEventListener("click", ({ target }) => {
  if (target.matches("[data-more]")) {
    const template = target.form.querySelector("template");
    template.before(template.content.cloneNode(true));
    template.previousElementSibling.querySelector("input").focus();
  } else if (target.closest("[data-remove]")) {
    target.closest("form").querySelector("[data-more]").focus();
    target.closest("fieldset").remove();
  }
});
