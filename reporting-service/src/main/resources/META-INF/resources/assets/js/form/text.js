// Reads what people type and paste.

/** A value that cannot be sent. The reason follows the field's label in a sentence. */
export class Refusal extends Error {
  constructor(reason, path) {
    super(reason);
    this.path = path;
  }
}

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2},\d{3}$/;
const GROUPED = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;

/** Reads a number with a decimal point or comma. It never guesses what "1,250" means. */
export function parseNumber(typed) {
  const text = typed.replace(/(?<=\d)\s(?=\d{3}(\D|$))/g, "").replaceAll("−", "-");
  if (AMBIGUOUS.test(text)) {
    const [whole, fraction] = [text.replace(",", ""), text.replace(",", ".")];
    throw new Refusal(`can be read in two ways: write ${whole} or ${fraction}`);
  }
  const plain = GROUPED.test(text) ? text.replaceAll(",", "") : text.replace(",", ".");
  if (!PLAIN.test(plain) || !Number.isFinite(Number(plain))) {
    throw new Refusal("must be a number, such as 12.5 or 2e6");
  }
  return Number(plain);
}

/** Reads a yes or a no as spreadsheets write them. */
export function parseFlag(text) {
  if (/^(true|yes|y|x|1)$/i.test(text)) {
    return true;
  }
  if (/^(false|no|n|0|-|)$/i.test(text)) {
    return false;
  }
  throw new Refusal(`must be yes or no, but was "${text}"`);
}

/** Splits cells copied from a spreadsheet into rows. */
export function parseGrid(text) {
  const separator = text.includes("\t") ? "\t" : ";";
  return text
    .split(/\r\n|\r|\n/)
    .filter((line) => line.trim())
    .map((line) => line.split(separator).map((cell) => cell.trim()));
}
