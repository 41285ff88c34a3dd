import { element } from "../dom.js";
import { drawSeries, stylesOf } from "./marks.js";

const WIDTH = 24;
const HEIGHT = 12;
const LONG_MARKS = new Set(["line", "dashed", "steps", "band"]);

/** Returns a button for each series, which shows or hides it. A lone series needs no legend. */
export function legendItems(allSeries, palette, hidden, onChange) {
  if (allSeries.length < 2) {
    return [];
  }
  const styles = stylesOf(allSeries, palette);
  return allSeries.map(({ label, mark }, i) => {
    const attributes = { type: "button", "aria-pressed": !hidden.has(label) };
    const button = element("button", attributes, swatch(mark, styles[i]), label);
    button.addEventListener("click", () => {
      if (!hidden.delete(label)) {
        hidden.add(label);
      }
      button.setAttribute("aria-pressed", !hidden.has(label));
      onChange();
    });
    return button;
  });
}

function swatch(mark, style) {
  const size = { width: WIDTH * devicePixelRatio, height: HEIGHT * devicePixelRatio };
  const canvas = element("canvas", size);
  const context = canvas.getContext("2d");
  context.scale(devicePixelRatio, devicePixelRatio);
  const xs = LONG_MARKS.has(mark) ? [0, WIDTH] : [mark === "arrows" ? 6 : WIDTH / 2];
  const y = mark === "band" ? HEIGHT : HEIGHT / 2;
  drawSeries(context, mark, xs.map((x) => ({ x, y, top: 0 })), style);
  return canvas;
}
