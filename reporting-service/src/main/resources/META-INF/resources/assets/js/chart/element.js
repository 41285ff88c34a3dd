// <beachmark-chart spec="..."> draws the JSON form of io.beachmark.presentation.chart.Chart.
// When the attribute changes it redraws, and keeps its zoom and its hidden series.
import { element } from "../dom.js";
import { legendItems } from "./legend.js";
import { Plot, themeOf } from "./plot.js";
import { Readout } from "./readout.js";
import { isResolvable, moved } from "./scales.js";

const MOVES = [
  { key: "ArrowLeft", symbol: "←", name: "Pan left", shift: -0.25 },
  { key: "ArrowRight", symbol: "→", name: "Pan right", shift: 0.25 },
  { key: "0", symbol: "Reset", name: "Reset the zoom", factor: Infinity },
  { key: "-", symbol: "−", name: "Zoom out", factor: 2 },
  { key: "+", symbol: "Zoom +", name: "Zoom in", factor: 0.5, isAlwaysShown: true },
];

class ChartElement extends HTMLElement {
  static observedAttributes = ["spec"];

  #chart;
  #plot;
  #readout;
  #zoom = {};
  #hidden = new Set();
  #tools = element("div", { class: "chart-tools" }, ...MOVES.map((move) => this.#button(move)));
  #canvas = element("div", { class: "chart-plot", role: "img", tabindex: 0 });
  #legend = element("div", { class: "chart-legend" });
  #resizes = new ResizeObserver(() => this.#show());
  #onTheme = () => this.#rebuild();

  constructor() {
    super();
    this.#canvas.addEventListener("dblclick", () => this.#zoomTo({}));
    this.addEventListener("keydown", (event) => {
      const move = MOVES.find(({ key }) => key === event.key.replace("=", "+"));
      if (move && !event.ctrlKey && !event.metaKey && !event.altKey) {
        event.preventDefault();
        this.#move(move);
      }
    });
  }

  connectedCallback() {
    this.replaceChildren(this.#canvas, this.#legend, this.#tools);
    this.#rebuild();
    this.#resizes.observe(this.#canvas);
    document.addEventListener("themechange", this.#onTheme);
  }

  disconnectedCallback() {
    this.#resizes.disconnect();
    document.removeEventListener("themechange", this.#onTheme);
    this.#plot?.destroy();
    this.#plot = null;
  }

  attributeChangedCallback(_name, _old, spec) {
    const before = this.#chart;
    this.#chart = JSON.parse(spec);
    if (!this.#plot) {
      return;
    }
    if (axesOf(before) !== axesOf(this.#chart)) {
      this.#zoom = {};
      this.#rebuild();
      return;
    }
    if (keyOf(before) !== keyOf(this.#chart)) {
      this.#showLegend();
    }
    this.#show();
  }

  #rebuild() {
    const { title, x, y } = this.#chart;
    this.#canvas.ariaLabel =
      `${title}: ${y.label} against ${x.label}. ` +
      "Plus and minus zoom, the arrow keys pan and 0 resets.";
    this.#plot?.destroy();
    this.#plot = new Plot(this.#canvas, this.#chart, (zoom) => this.#zoomTo(zoom));
    this.#readout = new Readout(this.#plot, () => this.#chart);
    this.#showLegend();
    this.#show();
  }

  #show() {
    this.#tools.classList.toggle("zoomed", Boolean(this.#zoom.x));
    this.#plot.show(this.#chart, this.#hidden, this.#zoom);
    requestAnimationFrame(() => this.#readout.refresh());
  }

  #showLegend() {
    const { palette } = themeOf(this);
    const items = legendItems(this.#chart.series, palette, this.#hidden, () => this.#show());
    this.#legend.replaceChildren(...items);
  }

  #button(move) {
    const { symbol, name, isAlwaysShown } = move;
    const attributes = { type: "button", title: name, "aria-label": name };
    const button = element("button", attributes, symbol);
    button.classList.toggle("when-zoomed", !isAlwaysShown);
    button.addEventListener("click", () => this.#move(move));
    return button;
  }

  #move(move) {
    const bounds = this.#plot.bounds("x");
    const x = moved(this.#chart.x, this.#zoom.x ?? bounds, bounds, move);
    if (!x && this.#tools.contains(document.activeElement)) {
      this.#canvas.focus();
    }
    this.#zoomTo({ x });
  }

  #zoomTo(zoom) {
    if ([zoom.x, zoom.y].every((range) => !range || isResolvable(range))) {
      this.#zoom = zoom;
      this.#readout.hide();
      this.#show();
    }
  }
}

const axesOf = ({ x, y }) => JSON.stringify([x, y]);
const keyOf = ({ series }) => JSON.stringify(series.map(({ label, mark }) => [label, mark]));

customElements.define("beachmark-chart", ChartElement);
