// <beachmark-form spec="..."> is the JSON form of io.beachmark.reporting.ui.Form.
// After a success it sends the event "submitted", whose detail is the answer.
import { element } from "../dom.js";
import { fieldsOf } from "./controls.js";
import { Places } from "./places.js";
import { setSubscripts } from "./symbols.js";
import { Refusal } from "./text.js";

const NO_ANSWER = "The lab did not answer. Your input is kept here; try again.";
const SIGNED_OUT = "You are signed out. Sign in again in another tab, and then send this again.";

class FormElement extends HTMLElement {
  #spec;
  #address;
  #body;
  #isBusy = false;
  #edits = 0;
  #button = element("button", { class: "primary" });
  #status = element("span", { class: "muted", role: "status" });
  #footer = element("div", { class: "row" }, this.#button, this.#status);

  connectedCallback() {
    if (this.#spec) {
      return;
    }
    this.#spec = JSON.parse(this.getAttribute("spec"));
    const { shape, values, pathFields, button } = this.#spec;
    this.#address = fieldsOf(pathFields);
    this.#body = fieldsOf(shape.fields, values);
    this.#body.node.prepend(...this.#address.node.children);
    this.#button.textContent = button;
    const form = element("form", { class: "stack", novalidate: "" }, this.#body.node, this.#footer);
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#submit();
    });
    form.addEventListener("input", () => {
      this.#edits++;
      this.#status.textContent = "";
      this.#target()?.classList.add("outdated");
    });
    this.replaceChildren(form);
    setSubscripts(this.#target() ? this.closest("main") : this);
  }

  #target() {
    return this.#spec.target && document.getElementById(this.#spec.target);
  }

  async #submit() {
    if (this.#isBusy) {
      return;
    }
    this.#clearRefusal();
    this.#setBusy(true);
    const places = new Places();
    try {
      const address = this.#address.read("", places);
      const body = this.#body.read("", places);
      const missing = Object.keys(address).find((name) => address[name] === undefined);
      if (missing) {
        throw new Refusal("is required", missing);
      }
      await this.#send(address, body);
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) {
        throw refusal;
      }
      this.#showRefusal(refusal, places);
    } finally {
      this.#setBusy(false);
    }
  }

  async #send(address, body) {
    const { method, action, next } = this.#spec;
    const edits = this.#edits;
    const { response, text } = await exchange(method, filled(action, address), body);
    const isJson = response.headers.get("Content-Type")?.includes("json");
    const answer = isJson && text ? JSON.parse(text) : {};
    if (!response.ok) {
      throw refusalOf(response.status, answer);
    }
    const target = this.#target();
    if (target) {
      target.innerHTML = text;
      setSubscripts(target);
      target.classList.toggle("outdated", edits !== this.#edits);
      reveal(target);
    } else if (next) {
      location.assign(filled(next, { ...answer, ...address }));
    } else {
      document.getElementById("live")?.dispatchEvent(new Event("refresh"));
    }
    this.#status.textContent = target ? "Done." : "Saved.";
    this.dispatchEvent(new CustomEvent("submitted", { bubbles: true, detail: answer }));
  }

  #setBusy(isBusy) {
    this.#isBusy = isBusy;
    this.#button.ariaDisabled = String(isBusy);
    if (isBusy) {
      this.#status.textContent = "Working…";
    }
  }

  #showRefusal({ message, path }, places) {
    const place = places.nearest(path);
    const subject = place?.isExact ? place.label : path;
    const text = subject ? `${subject} ${message}` : message;
    const note = element("p", { class: "form-refusal", role: "alert" }, text);
    this.#status.textContent = "";
    if (place) {
      place.host.append(note);
      place.input?.setAttribute("aria-invalid", "true");
      (place.input ?? place.host.querySelector("input, select, textarea, button"))?.focus();
    } else {
      this.#footer.before(note);
    }
    note.scrollIntoView({ block: "nearest" });
  }

  #clearRefusal() {
    this.querySelector(".form-refusal")?.remove();
    this.querySelector("[aria-invalid]")?.removeAttribute("aria-invalid");
  }
}

const filled = (pattern, values) =>
  pattern.replace(/\{(\w+)}/g, (_, name) => encodeURIComponent(values[name]));

async function exchange(method, url, body) {
  try {
    const headers = { "Content-Type": "application/json" };
    const response = await fetch(url, { method, headers, body: JSON.stringify(body) });
    return { response, text: await response.text() };
  } catch {
    throw new Refusal(NO_ANSWER);
  }
}

function refusalOf(status, { detail = `The lab refused this with status ${status}.`, field }) {
  if (status === 401) {
    return new Refusal(SIGNED_OUT);
  }
  const namesField = field && detail.startsWith(`${field} `);
  return namesField ? new Refusal(detail.slice(field.length + 1), field) : new Refusal(detail);
}

/** Scrolls to the start of an answer that is out of sight, as it is below the form on a phone. */
function reveal(target) {
  const { top } = target.getBoundingClientRect();
  if (top < 0 || top > innerHeight * 0.75) {
    target.scrollIntoView();
    target.focus({ preventScroll: true });
  }
}

customElements.define("beachmark-form", FormElement);
