import { element } from "./dom.js";

const MAX_FILE_BYTES = 256 * 2 ** 20;
const MAX_SENT_BYTES = 32 * 2 ** 20;
const TOO_LARGE = "The file is too large to import. Send a text file of any size with beachmark agent --once.";
const READ_OPTIONS = ["delimiter", "decimalMark", "encoding", "sheet", "skipBadLines"];

const choice = document.querySelector("#choice");
const mappingForm = document.querySelector("#mapping");
const messages = document.querySelector("#messages");

/** The test, file and preview that the table shows. */
let shown = null;
let previews = 0;

function copyOf(template) {
  return document.getElementById(template).content.firstElementChild.cloneNode(true);
}

function notice(tone, ...content) {
  const box = copyOf(`notice-${tone}`);
  box.querySelector("p").append(...content);
  return box;
}

function warningsOf(answer) {
  return answer.warnings.map((warning) => notice("warning", warning.message));
}

async function zip(file) {
  if (file.size > MAX_FILE_BYTES) throw new Error(TOO_LARGE);
  const zipped = await new Response(file.stream().pipeThrough(new CompressionStream("gzip"))).blob();
  if (zipped.size > MAX_SENT_BYTES) throw new Error(TOO_LARGE);
  return zipped;
}

async function post(test, route, query, zipped) {
  const address = `/api/v1/tests/${encodeURIComponent(test)}/${route}?${new URLSearchParams(query)}`;
  const headers = { "Content-Type": "application/octet-stream", "Content-Encoding": "gzip" };
  const response = await fetch(address, { method: "POST", headers, body: zipped }).catch(() => {
    throw new Error("The lab did not answer. Try again: a file never counts twice.");
  });
  const answer = await response.json().catch(() => ({}));
  if (!response.ok) {
    throw Object.assign(new Error(answer.detail ?? `The lab answered ${response.status}.`), { field: answer.field });
  }
  return answer;
}

function row(column, use) {
  const role = copyOf("roles");
  role.value = use.role;
  role.setAttribute("aria-label", `Read ${column.name} as`);
  const unit = element("input", { size: 8, "aria-label": `Unit of ${column.name}` });
  unit.value = use.unit ?? column.unit ?? "";
  const values = column.firstValues.map((value) => Number(value.toPrecision(7))).join("; ");
  return element(
    "tr",
    {},
    element("th", { scope: "row" }, column.name),
    element("td", { class: "muted" }, values),
    element("td", {}, role),
    element("td", {}, unit),
  );
}

async function preview() {
  const turn = ++previews;
  const test = choice.elements.test.value.trim();
  const [file] = choice.elements.file.files;
  mappingForm.hidden = true;
  messages.replaceChildren();
  if (!file) return;
  messages.append(notice("info", test ? `Reading ${file.name}…` : "Choose the test that the file belongs to."));
  if (!test) return;
  try {
    const zipped = await zip(file);
    const options = [...new FormData(choice)].filter(([name, value]) => READ_OPTIONS.includes(name) && value);
    const answer = await post(test, "imports/preview", options, zipped);
    if (turn !== previews) return;
    shown = { test, name: file.name, zipped, mapping: answer.mapping };
    mappingForm.querySelector("#origin").textContent = answer.fromSavedMapping
      ? "These roles are the ones saved for the test's machine."
      : "These roles are proposed from the headings. Check them, and the units.";
    mappingForm
      .querySelector("tbody")
      .replaceChildren(...answer.columns.map((column, i) => row(column, answer.mapping.columns[i])));
    mappingForm.hidden = false;
    messages.replaceChildren(...warningsOf(answer));
  } catch (error) {
    if (turn !== previews) return;
    messages.replaceChildren(notice("critical", error.message));
  }
}

/** Returns the columns that are to be imported, each with its row of the table. */
function chosenColumns() {
  return [...mappingForm.querySelector("tbody").rows]
    .map((line, i) => ({
      line,
      column: {
        ...shown.mapping.columns[i],
        role: line.querySelector("select").value,
        unit: line.querySelector("input").value.trim() || undefined,
      },
    }))
    .filter(({ column }) => column.role !== "ignored");
}

/** Words a refusal with the column's name in place of its path, and goes to its control. */
function refusal(error, chosen) {
  const [, index, part] = /columns\[(\d+)]\.(\w+)/.exec(error.field ?? "") ?? [];
  const culprit = chosen[index];
  if (!culprit) return error.message.replace(/^mapping\.columns/, "The columns");
  culprit.line.querySelector(part === "unit" ? "input" : "select").focus();
  return `${culprit.column.name}: the ${part}${error.message.slice(error.field.length)}`;
}

async function importFile(event) {
  event.preventDefault();
  const { test, name, zipped, mapping } = shown;
  const chosen = chosenColumns();
  const query = {
    name,
    saveMapping: mappingForm.elements.saveMapping.checked,
    mapping: JSON.stringify({ ...mapping, columns: chosen.map(({ column }) => column) }),
  };
  const button = mappingForm.querySelector("button");
  button.disabled = true;
  messages.replaceChildren(notice("info", `Importing ${name}…`));
  try {
    const receipt = await post(test, "imports", query, zipped);
    const outcome = receipt.alreadyImported ? "was imported before, so nothing was added" : "is imported";
    const link = element("a", { href: `/tests/${encodeURIComponent(test)}` }, `Open test ${test}`);
    mappingForm.hidden = true;
    messages.replaceChildren(notice("good", `${name} ${outcome}. `, link), ...warningsOf(receipt));
  } catch (error) {
    messages.replaceChildren(notice("critical", refusal(error, chosen)));
  } finally {
    button.disabled = false;
    messages.scrollIntoView({ block: "nearest" });
  }
}

choice.addEventListener("change", preview);
choice.addEventListener("submit", (event) => event.preventDefault());
mappingForm.addEventListener("submit", importFile);
