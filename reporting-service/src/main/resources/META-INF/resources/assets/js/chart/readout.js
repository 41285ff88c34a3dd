import { element } from "../dom.js";
import { reading } from "./scales.js";

/** Marks the point nearest to the pointer and gives its values. */
export class Readout {
  #ring = element("div", { class: "chart-ring", hidden: "" });
  #box = element("div", { class: "chart-readout", hidden: "" });
  #plot;
  #currentChart;
  #pointer;

  constructor(plot, currentChart) {
    this.#plot = plot;
    this.#currentChart = currentChart;
    plot.area.append(this.#ring, this.#box);
    const follow = (event) => {
      this.#pointer = event;
      this.refresh();
    };
    plot.area.addEventListener("pointermove", follow);
    plot.area.addEventListener("pointerdown", follow);
    plot.area.addEventListener("mouseleave", () => this.hide());
  }

  hide() {
    this.#pointer = null;
    this.#ring.hidden = true;
    this.#box.hidden = true;
  }

  /** Finds the nearest point again, for new data move the points under a resting pointer. */
  refresh() {
    if (this.#pointer) {
      this.#show(this.#currentChart(), this.#pointer);
    }
  }

  #show({ x, y }, event) {
    const area = this.#plot.area.getBoundingClientRect();
    const point = this.#plot.nearest(event.clientX - area.left, event.clientY - area.top);
    if (!point) {
      return;
    }
    const { series, index } = point;
    const upTo = series.top ? ` to ${reading(y, series.top[index])}` : "";
    this.#box.replaceChildren(
      element("strong", {}, series.label),
      element("span", {}, `${y.label}: ${reading(y, series.y[index])}${upTo}`),
      element("span", {}, `${x.label}: ${reading(x, series.x[index])}`),
    );
    this.#ring.hidden = false;
    this.#box.hidden = false;
    const { offsetWidth: width, offsetHeight: height } = this.#box;
    const left = Math.max(0, Math.min(point.x - width / 2, area.width - width));
    const top = point.y > height + 12 ? point.y - height - 12 : point.y + 12;
    this.#ring.style.translate = `${point.x}px ${point.y}px`;
    this.#box.style.translate = `${left}px ${top}px`;
  }
}
