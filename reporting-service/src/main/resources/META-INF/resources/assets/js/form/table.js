// An editable table for a list of single values, or of objects that hold only single values.
import { element } from "../dom.js";
import { input, isNumeric } from "./inputs.js";
import { Refusal, parseGrid } from "./text.js";

const MAX_PASTED_ROWS = 5000;
const HINT = "Paste cells from a spreadsheet into any cell.";

export const heading = ({ label, unit }) => (unit ? `${label} (${unit})` : label);

export class Table {
  #field;
  #columns;
  #holdsObjects;
  #rows = [];
  #renumbering;
  #body = element("tbody");
  #status = element("span", { class: "muted small", role: "status" }, HINT);
  #add = this.#button("Add a row", () => this.#append().cells[0].node.focus());

  constructor(field, values) {
    const { item } = field.shape;
    this.#field = field;
    this.#holdsObjects = item.kind === "object";
    this.#columns = this.#holdsObjects ? item.fields : [{ ...field, help: "", shape: item }];
    (values?.length ? values : [undefined]).forEach((value) => this.#append(value));

    const headings = this.#columns.map((it) => element("th", { scope: "col" }, heading(it)));
    const head = element("thead", {}, element("tr", {}, element("td"), ...headings, element("td")));
    const helps = this.#columns
      .filter(({ help }) => help)
      .map(({ label, help }) => element("p", { class: "form-help" }, `${label}: ${help}`));
    const clear = this.#button("Clear", () => [...this.#rows].forEach((row) => this.#remove(row)));
    this.node = element(
      "div",
      { class: "stack tight" },
      element("div", { class: "table-scroll form-table" }, element("table", {}, head, this.#body)),
      element("div", { class: "row" }, this.#add, clear, this.#status),
      ...helps,
    );
  }

  /** Returns the rows that are not blank. */
  read(path, places, host) {
    const hasGaps = this.#field.shape.item.kind === "number-or-gap";
    const last = this.#rows.findLastIndex((row) => !isBlank(row));
    const rows = this.#rows.slice(0, last + 1).filter((row) => hasGaps || !isBlank(row));
    return rows.map((row, index) => {
      const rowPath = `${path}[${index}]`;
      const rowLabel = `Row ${this.#rows.indexOf(row) + 1}`;
      places.add(rowPath, { label: rowLabel, host, input: row.cells[0].node });
      const entries = this.#columns.map(({ name, label }, column) => {
        const cellPath = this.#holdsObjects ? `${rowPath}.${name}` : rowPath;
        const place = { label: `${rowLabel}: ${label}`, host };
        return [name, places.read(cellPath, place, row.cells[column])];
      });
      return this.#holdsObjects ? { ...row.initial, ...Object.fromEntries(entries) } : entries[0][1];
    });
  }

  #append(initial) {
    const cells = this.#columns.map(({ name, shape }) =>
      input(shape, this.#holdsObjects ? initial?.[name] : initial),
    );
    const remove = this.#button("×", () => this.#remove(row));
    remove.className = "quiet";
    const data = [...cells.map(({ node }) => node), remove].map((it) => element("td", {}, it));
    const node = element("tr", {}, element("th", { scope: "row" }), ...data);
    const row = { initial, cells, node, remove };
    cells.forEach((cell, column) =>
      cell.node.addEventListener("paste", (event) => this.#paste(event, row, column)),
    );
    this.#rows.push(row);
    this.#body.append(node);
    this.#number(row, this.#rows.length - 1);
    return row;
  }

  #remove(row) {
    const index = this.#rows.indexOf(row);
    const hadFocus = row.node.contains(document.activeElement);
    this.#rows.splice(index, 1);
    row.node.remove();
    if (!this.#rows.length) {
      this.#append();
    }
    // Once, after all the rows that one click removes.
    cancelAnimationFrame(this.#renumbering);
    this.#renumbering = requestAnimationFrame(() =>
      this.#rows.forEach((each, i) => this.#number(each, i)),
    );
    if (hadFocus) {
      (this.#rows[index]?.remove ?? this.#add).focus();
    }
  }

  #number(row, index) {
    row.node.firstChild.textContent = index + 1;
    row.remove.ariaLabel = `Remove row ${index + 1}`;
    row.cells.forEach(({ node }, column) => {
      node.ariaLabel = `${heading(this.#columns[column])}, row ${index + 1}`;
    });
  }

  #paste(event, row, column) {
    const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
    const separators = this.#holdsNumbers(column) ? /[\t\r\n;]/ : /[\t\r\n]/;
    let grid = parseGrid(text);
    if (!grid.length || !separators.test(text)) {
      return;
    }
    event.preventDefault();
    if (this.#columns.length === 1 && grid.length === 1) {
      grid = grid[0].map((cell) => [cell]);
    }
    const rows = this.#isHeading(grid[0], column) ? grid.slice(1) : grid;
    const room = this.#columns.length - column;
    if (rows.length > MAX_PASTED_ROWS) {
      this.#say(`Nothing was pasted: a form takes up to ${MAX_PASTED_ROWS} rows at once.`, true);
    } else if (rows.some((cells) => cells.slice(room).some(Boolean))) {
      this.#say(`Nothing was pasted: there is room for ${room} columns from this cell.`, true);
    } else {
      this.#fill(rows, this.#rows.indexOf(row), column);
    }
  }

  #holdsNumbers(column) {
    return column < this.#columns.length && isNumeric(this.#columns[column].shape);
  }

  #isHeading(cells, first) {
    const numbers = cells.filter((_, i) => this.#holdsNumbers(first + i));
    return numbers.length > 0 && numbers.every((text) => /^[\p{L}"]/u.test(text));
  }

  #fill(rows, top, left) {
    let fault = "";
    rows.forEach((texts, down) => {
      const { cells } = this.#rows[top + down] ?? this.#append();
      texts.forEach((text, across) => {
        try {
          cells[left + across]?.paste(text);
        } catch (refusal) {
          if (!(refusal instanceof Refusal)) {
            throw refusal;
          }
          const { label } = this.#columns[left + across];
          fault ||= ` Row ${top + down + 1}: ${label} ${refusal.message}.`;
        }
      });
    });
    const below = this.#rows.slice(top + rows.length).filter((row) => !isBlank(row)).length;
    const beside = rows.some((texts, down) => {
      const { cells } = this.#rows[top + down];
      return !isBlank({ cells: cells.slice(left + texts.length) });
    });
    const rest =
      (below ? ` Earlier rows remain below them: ${below}.` : "") +
      (beside ? " The columns to their right keep their earlier values." : "");
    this.#say(`Rows pasted: ${rows.length}.${rest}${fault}`, Boolean(fault || rest));
    this.#changed();
  }

  #say(text, needsCare) {
    this.#status.textContent = text;
    this.#status.className = needsCare ? "form-caution small" : "muted small";
  }

  #changed() {
    this.node.dispatchEvent(new Event("input", { bubbles: true }));
  }

  #button(label, action) {
    const button = element("button", { type: "button" }, label);
    button.addEventListener("click", () => {
      action();
      this.#say(HINT, false);
      this.#changed();
    });
    return button;
  }
}

const isBlank = ({ cells }) =>
  cells.every(({ node }) => (node.type === "checkbox" ? !node.checked : !node.value.trim()));
