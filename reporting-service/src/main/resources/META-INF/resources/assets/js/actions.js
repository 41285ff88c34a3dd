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

/** Tells whether the lab took the request. */
async function act(method, url, body) {
  document.getElementById("action-refusal")?.remove();
  try {
    const json = body && { headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
    const response = await fetch(url, { method, ...json });
    const isJson = response.headers.get("Content-Type")?.includes("json");
    const answer = isJson ? await response.json() : {};
    if (!response.ok) {
      refuse(answer.detail ?? `The lab refused this with status ${response.status}.`);
      return false;
    }
    document.dispatchEvent(new CustomEvent("submitted", { detail: answer }));
    document.getElementById("live")?.dispatchEvent(new Event("refresh"));
    return true;
  } catch {
    refuse("The lab did not answer. Try again.");
    return false;
  }
}

document.addEventListener("click", ({ target }) => {
  const button = target.closest("button[data-send]");
  if (button && (!button.dataset.confirm || confirm(button.dataset.confirm))) {
    act(button.dataset.send, button.dataset.to);
  }
});

// Names the alerts by id, so that one which is raised meanwhile is not acknowledged unseen.
document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (form.id !== "acknowledge-many") {
    return;
  }
  event.preventDefault();
  const fields = new FormData(form);
  const isAll = event.submitter?.name === "all";
  const ids = isAll ? form.dataset.ids.trim().split(" ") : fields.getAll("alert");
  if (!ids.length) {
    refuse("Select the alerts to acknowledge.");
  } else if (!isAll || confirm(`Acknowledge the unanswered alerts in this list (${ids.length})? That stops their escalation.`)) {
    if (await act("POST", "/api/v1/alerts/acknowledge", { ids, note: fields.get("note") })) {
      form.reset();
    }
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
