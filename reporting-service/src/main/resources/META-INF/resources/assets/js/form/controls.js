// Turns the fields of a shape into controls. Each has its node and read(path, places).
import { element } from "../dom.js";
import { input } from "./inputs.js";
import { childPath } from "./places.js";
import { Table, heading } from "./table.js";
import { Refusal } from "./text.js";

let lastId = 0;

const isSingle = (shape) => shape.kind !== "object" && !shape.item;
const fitsRow = (shape) =>
  isSingle(shape) || (shape.kind === "object" && shape.fields.every((it) => isSingle(it.shape)));
const helpOf = ({ help }) => element("p", { class: "form-help" }, help);

/** Makes the controls of an object's fields. A value that has no field is kept. */
export function fieldsOf(fields, values) {
  const controls = fields.map((field) => [field.name, control(field, values?.[field.name])]);
  return {
    node: element("div", { class: "form-fields" }, ...controls.map(([, { node }]) => node)),
    read(path, places) {
      const entries = controls.map(([name, it]) => [name, it.read(childPath(path, name), places)]);
      return { ...values, ...Object.fromEntries(entries) };
    },
  };
}

function control(field, value) {
  switch (field.shape.kind) {
    case "object":
      return section(field, value);
    case "list":
      return list(field, value);
    case "map":
      return map(field, value);
    default:
      return single(field, value);
  }
}

function single(field, value) {
  const made = input(field.shape, value);
  const id = `form-field-${++lastId}`;
  const isFlag = field.shape.kind === "flag";
  const label = element("label", { for: id }, heading(field));
  if (!field.required && !isFlag) {
    label.append(" ", element("small", {}, "optional"));
  }
  const help = element("p", { class: "form-help", id: `${id}-help` });
  const explain = () => (help.textContent = `${field.help} ${made.note?.() ?? ""}`.trim());
  made.node.addEventListener("change", explain);
  explain();
  Object.assign(made.node, { id, name: field.name, required: field.required && !isFlag });
  made.node.setAttribute("aria-describedby", help.id);
  const parts = isFlag ? [element("div", { class: "form-flag" }, made.node, label)] : [label, made.node];
  const node = element("div", { class: `form-field kind-${field.shape.kind}` }, ...parts, help);
  return {
    node,
    read: (path, places) => places.read(path, { label: field.label, host: node }, made),
  };
}

function frame(field, legend, ...content) {
  const attributes = { class: "form-section", name: field.name };
  return element("fieldset", attributes, element("legend", {}, legend), helpOf(field), ...content);
}

function section(field, value) {
  const inner = fieldsOf(field.shape.fields, value);
  const included = element("input", { type: "checkbox" });
  const legend = field.required
    ? heading(field)
    : element("label", { class: "form-flag" }, included, heading(field));
  const node = frame(field, legend, inner.node);
  const show = () => {
    inner.node.hidden = !included.checked;
    node.classList.toggle("left-out", !included.checked);
  };
  included.checked = field.required || value != null;
  included.addEventListener("change", show);
  show();
  return {
    node,
    read(path, places) {
      places.add(path, { label: field.label, host: node });
      return included.checked ? inner.read(path, places) : undefined;
    },
  };
}

function list(field, values) {
  const inner = fitsRow(field.shape.item) ? new Table(field, values) : items(field, values);
  const legend = element("span", {}, field.label);
  if (!field.required) {
    legend.append(" ", element("small", {}, "optional"));
  }
  const node = frame(field, legend, inner.node);
  return {
    node,
    read(path, places) {
      places.add(path, { label: field.label, host: node });
      const read = inner.read(path, places, node);
      return read.length || field.required ? read : undefined;
    },
  };
}

/** A list whose items are too deep for the rows of a table. */
function items(field, values) {
  const controls = new Set();
  const add = element("button", { type: "button" }, "Add one");
  const tools = element("div", { class: "row" }, add);
  const node = element("div", { class: "stack tight" }, tools);
  const changed = () => node.dispatchEvent(new Event("input", { bubbles: true }));
  let count = 0;
  const append = (value) => {
    const label = `${field.label} ${++count}`;
    const item = control({ ...field, label, help: "", required: true, shape: field.shape.item }, value);
    const remove = element("button", { type: "button", "aria-label": `Remove ${label}` }, "Remove");
    remove.addEventListener("click", () => {
      controls.delete(item);
      item.node.remove();
      add.focus();
      changed();
    });
    item.node.append(element("div", { class: "row" }, remove));
    controls.add(item);
    tools.before(item.node);
    return item;
  };
  add.addEventListener("click", () => {
    append().node.querySelector("input, select, textarea")?.focus();
    changed();
  });
  values?.forEach((value) => append(value));
  return {
    node,
    read: (path, places) => [...controls].map((item, i) => item.read(`${path}[${i}]`, places)),
  };
}

/** A map is edited as a list of names with their values. */
function map(field, value) {
  const column = { unit: "", help: "", required: true };
  const fields = [
    { ...column, name: "key", label: "Name", shape: { kind: "text" } },
    { ...column, name: "value", label: "Value", unit: field.unit, shape: field.shape.item },
  ];
  const pairs = Object.entries(value ?? {}).map(([key, value]) => ({ key, value }));
  const inner = list({ ...field, shape: { kind: "list", item: { kind: "object", fields } } }, pairs);
  return {
    node: inner.node,
    read(path, places) {
      const read = inner.read(path, places);
      read?.forEach(({ key, value }, i) => {
        if (key === undefined || value === undefined || read.findIndex((it) => it.key === key) < i) {
          throw new Refusal("needs a name of its own and a value", `${path}[${i}]`);
        }
      });
      return read && Object.fromEntries(read.map(({ key, value }) => [key, value]));
    },
  };
}
