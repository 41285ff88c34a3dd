// Remembers where on the form each part of the JSON came from, so a refusal can be shown there.
import { Refusal } from "./text.js";

export const childPath = (path, name) => (path ? `${path}.${name}` : name);

export class Places {
  #byPath = new Map();

  /** Notes a place: its label, the node that takes a message, and the input to mark, if any. */
  add(path, place) {
    this.#byPath.set(path, place);
  }

  /** Notes the place of a single value, and reads it. */
  read(path, place, input) {
    this.add(path, { ...place, input: input.node });
    try {
      return input.read();
    } catch (refusal) {
      throw refusal instanceof Refusal ? new Refusal(refusal.message, path) : refusal;
    }
  }

  /** Returns the place of a path, or else of the nearest part that holds it. */
  nearest(path) {
    let rest = path;
    while (rest && !this.#byPath.has(rest)) {
      rest = rest.slice(0, Math.max(0, rest.lastIndexOf("."), rest.lastIndexOf("[")));
    }
    return rest ? { ...this.#byPath.get(rest), isExact: rest === path } : undefined;
  }
}
