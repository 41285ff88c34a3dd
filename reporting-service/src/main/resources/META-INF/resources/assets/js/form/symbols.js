import { element } from "../dom.js";

/** A one-letter symbol with its subscript, as in K_Ic. Names such as rig_1 do not match. */
const SUBSCRIPT = /(?<=(?:^|[^\p{L}\p{N}_])Δ?\p{L})_([\p{L}\p{N}]{1,4})(?![\p{L}\p{N}_])/u;

/** Sets the subscripts in labels and sentences. Code and values keep their underscores. */
export function setSubscripts(root) {
  const parts = root.querySelectorAll("label, legend span, th, dt, h1, h3 a, p, .notice li");
  for (const text of [...parts].flatMap((part) => [...part.childNodes])) {
    const pieces = text.nodeType === Node.TEXT_NODE ? text.data.split(SUBSCRIPT) : [];
    if (pieces.length > 1) {
      text.replaceWith(...pieces.map((piece, i) => (i % 2 ? element("sub", {}, piece) : piece)));
    }
  }
}
