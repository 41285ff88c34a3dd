// <button data-send="POST" data-to="/api/..."> calls a route that takes no body, after asking
// any data-confirm. Like a form, it then sends the event "submitted" and reloads live content.
import { element } from "./dom.js";

const REFUSAL_SHOWN_MS = 10_000;

function refuse(text) {
  const attributes = { id: "action-refusal", class: "notice tone-critical", role: "alert" };
  const note = element("p", attributes, text);
  document.body.append(note);
  setTimeout(() => note.remove(), REFUSAL_SHOWN_MS);
}

async function act(button) {
  document.getElementById("action-refusal")?.remove();
  try {
    const response = await fetch(button.dataset.to, { method: button.dataset.send });
    const isJson = response.headers.get("Content-Type")?.includes("json");
    const answer = isJson ? await response.json() : {};
    if (!response.ok) {
      refuse(answer.detail ?? `The lab refused this with status ${response.status}.`);
      return;
    }
    document.dispatchEvent(new CustomEvent("submitted", { detail: answer }));
    document.getElementById("live")?.dispatchEvent(new Event("refresh"));
  } catch {
    refuse("The lab did not answer. Try again.");
  }
}

document.addEventListener("click", ({ target }) => {
  const button = target.closest("button[data-send]");
  if (button && (!button.dataset.confirm || confirm(button.dataset.confirm))) {
    act(button);
  }
});

// A form in a disclosure folds away once it has been sent, and does not keep a secret address.
document.addEventListener("submitted", ({ target }) => {
  const disclosure = target.closest?.(".answer-form");
  if (disclosure) {
    disclosure.open = false;
    disclosure.querySelector("summary").focus();
    disclosure.querySelectorAll('[name="url"]').forEach((input) => (input.value = ""));
  }
});

// A webhook's secret is in the answer that makes it, and nowhere else.
document.addEventListener("submitted", ({ detail }) => {
  const panel = document.getElementById("new-secret");
  if (panel && detail.secret) {
    panel.querySelector("[data-destination]").textContent = detail.id;
    panel.querySelector("code").textContent = detail.secret;
    panel.hidden = false;
    panel.focus();
  }
});
