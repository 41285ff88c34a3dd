// The inputs for single values. Each has its node, read(), and paste(text) for a table's cell.
import { element } from "../dom.js";
import { Refusal, parseFlag, parseNumber } from "./text.js";

const YES_OR_NO = [
  { value: true, label: "Yes" },
  { value: false, label: "No" },
];

export const isNumeric = ({ kind }) => kind.includes("number");

/** Makes the input for a shape. Its read() gives undefined while it is empty. */
export function input(shape, value) {
  switch (shape.kind) {
    case "flag":
      return checkbox(value);
    case "yes-or-no":
      return select(YES_OR_NO, value);
    case "choice":
      return select(shape.choices, value);
    case "time":
      return time(value);
    case "date":
      return box(element("input", { type: "date" }), value);
    case "long-text":
      return box(element("textarea", { rows: 3 }), value);
    case "any":
      return box(element("textarea", { rows: 3 }), JSON.stringify(value), parseJson);
    default: {
      const node = element("input", { type: "text", autocomplete: "off", spellcheck: false });
      return box(node, value, isNumeric(shape) ? parseNumber : undefined);
    }
  }
}

function box(node, value, parse = (text) => text) {
  node.value = value ?? "";
  return {
    node,
    read() {
      if (node.validity.badInput) {
        throw new Refusal("is not complete");
      }
      return node.value.trim() ? parse(node.value.trim()) : undefined;
    },
    paste: (text) => (node.value = text),
  };
}

function checkbox(value) {
  const node = element("input", { type: "checkbox" });
  node.checked = Boolean(value);
  return { node, read: () => node.checked, paste: (text) => (node.checked = parseFlag(text)) };
}

function select(offered, value) {
  // A value that is no longer offered is shown, rather than dropped in silence.
  const isOffered = value == null || offered.some((choice) => choice.value === value);
  const choices = isOffered ? offered : [...offered, { value, label: String(value) }];
  const options = choices.map(({ value, label }) => element("option", { value }, label));
  const node = element("select", {}, element("option", { value: "" }, "–"), ...options);
  node.value = String(value ?? "");
  return {
    node,
    read: () => choices[node.selectedIndex - 1]?.value,
    note: () => choices[node.selectedIndex - 1]?.help,
    paste(text) {
      const names = ({ value, label }) => [String(value), label.toLowerCase()];
      const index = choices.findIndex((choice) => names(choice).includes(text.toLowerCase()));
      if (text && index < 0) {
        throw new Refusal(`must be one of ${choices.map(({ label }) => label).join(", ")}`);
      }
      node.selectedIndex = index + 1;
    },
  };
}

/** Shows a time in the viewer's zone. One that is not touched keeps its fraction of a second. */
function time(value) {
  const node = element("input", { type: "datetime-local", step: 1 });
  const date = new Date(value);
  const local = value && new Date(date - date.getTimezoneOffset() * 60_000).toISOString();
  const made = box(node, local?.slice(0, 19), (text) =>
    text === shown ? value : new Date(text).toISOString(),
  );
  const shown = node.value;
  return made;
}

function parseJson(text) {
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal("must be JSON");
  }
}
