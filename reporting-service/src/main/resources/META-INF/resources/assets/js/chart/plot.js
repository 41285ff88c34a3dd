// The plotting area. uPlot gives it axes, a grid and drag selection; the series are drawn here,
// because each has x values of its own, unsorted and possibly repeated.
import { uPlot } from "../vendor.js";
import { drawLimit, drawSeries, stylesOf } from "./marks.js";
import { canShow, extent, tickLabels, ticks, timeLabels } from "./scales.js";

const PALETTE_SIZE = 6;
const LOG_DISTRIBUTION = 3;
const MARGINS = { x: 0.04, y: 0.09 };
const TICK_SPACES = { x: 64, y: 30 };
const LEAST_DRAG = 8;

export function themeOf(host) {
  const style = getComputedStyle(host);
  const token = (name) => style.getPropertyValue(`--${name}`).trim();
  return {
    palette: Array.from({ length: PALETTE_SIZE }, (_, i) => token(`series-${i + 1}`)),
    text: token("muted"),
    grid: token("grid"),
    limit: token("critical"),
    font: `12px ${style.fontFamily}`,
  };
}

export class Plot {
  #host;
  #chart;
  #theme;
  #hidden = new Set();
  #ranges;
  #uplot;
  #drawn = [];

  /** `onSelect` gets the ranges of a dragged box; a flat box has no y range. */
  constructor(host, chart, onSelect) {
    this.#host = host;
    this.#chart = chart;
    this.#theme = themeOf(host);
    this.#ranges = this.#rangesOf({});
    const options = {
      ...this.#size(),
      padding: [8, 22, 0, 0],
      legend: { show: false },
      cursor: {
        x: false,
        y: false,
        points: { show: false },
        drag: { x: true, y: true, uni: 24, setScale: false },
      },
      scales: { x: this.#scale("x"), y: this.#scale("y") },
      axes: [this.#axis("x"), this.#axis("y")],
      series: [{}, { paths: () => null, points: { show: false } }],
      hooks: { draw: [(uplot) => this.#draw(uplot)], setSelect: [() => this.#select(onSelect)] },
    };
    this.#uplot = new uPlot(options, this.#corners(), host);
  }

  /** The element that covers the plotting area exactly. */
  get area() {
    return this.#uplot.over;
  }

  /** Shows a chart without its hidden series. An axis that `zoom` leaves out fits the data. */
  show(chart, hidden, zoom) {
    this.#chart = chart;
    this.#hidden = hidden;
    this.#ranges = this.#rangesOf(zoom);
    const size = this.#size();
    if (size.width !== this.#uplot.width || size.height !== this.#uplot.height) {
      this.#uplot.setSize(size);
    }
    this.#uplot.setData(this.#corners());
  }

  /** Returns the range of an axis that holds all the data. */
  bounds(name) {
    return this.#rangesOf({})[name];
  }

  /** Returns the visible point nearest to a place in the plotting area, if there is one. */
  nearest(x, y) {
    let best;
    let least = Infinity;
    for (const point of this.#drawn) {
      const distance = Math.hypot(point.x - x, (point.y - y) / 2);
      if (distance < least) {
        [best, least] = [point, distance];
      }
    }
    return best;
  }

  destroy() {
    this.#uplot.destroy();
  }

  #size() {
    return { width: this.#host.clientWidth, height: this.#host.clientHeight };
  }

  #corners() {
    return [this.#ranges.x, this.#ranges.y];
  }

  #rangesOf(zoom) {
    const { x, y, series, limits } = this.#chart;
    const shown = series.filter(({ label }) => !this.#hidden.has(label));
    const limitsOn = (axis) => limits.filter((limit) => limit.axis === axis).map((l) => l.value);
    const xs = shown.flatMap((one) => one.x).concat(limitsOn("x"));
    const ysWhere = (isWanted) =>
      shown.flatMap((one) =>
        [one.y, one.top ?? []].flatMap((values) => values.filter((_, i) => isWanted(one.x[i]))),
      );
    const inView = zoom.x ? ysWhere((value) => value >= zoom.x[0] && value <= zoom.x[1]) : [];
    const fitsZoom = inView.length > 0;
    const ys = fitsZoom ? inView : ysWhere(() => true).concat(limitsOn("y"));
    return {
      x: zoom.x ?? extent(x, xs, MARGINS.x),
      y: zoom.y ?? extent(fitsZoom ? { ...y, fromZero: false } : y, ys, MARGINS.y),
    };
  }

  #scale(name) {
    const { scale } = this.#chart[name];
    return {
      time: scale === "time",
      distr: scale === "log" ? LOG_DISTRIBUTION : 1,
      range: () => this.#ranges[name],
    };
  }

  #axis(name) {
    const axis = this.#chart[name];
    const { text, grid, font } = this.#theme;
    const common = {
      label: axis.unit ? `${axis.label} (${axis.unit})` : axis.label,
      labelSize: 20,
      labelFont: font,
      font,
      stroke: text,
      grid: { stroke: grid, width: 1 },
      ticks: { show: false },
    };
    if (axis.scale === "time") {
      return { ...common, size: 24, space: TICK_SPACES.x, values: (_uplot, at) => timeLabels(at) };
    }
    const length = () => this.#size()[name === "x" ? "width" : "height"] - 70;
    const most = () => Math.max(3, Math.floor(length() / TICK_SPACES[name]));
    const widest = (labels) => Math.max(2, ...(labels ?? []).map((label) => label.length));
    return {
      ...common,
      // uPlot hides an axis on which none of its steps fits, so give it one that always does.
      incrs: [10],
      space: 0,
      splits: (_uplot, _index, min, max) => ticks(axis, min, max, most()),
      filter: (_uplot, values) => values,
      values: (_uplot, values) => tickLabels(axis, values),
      size: name === "x" ? 24 : (_uplot, labels) => 12 + 7 * widest(labels),
    };
  }

  #select(onSelect) {
    const uplot = this.#uplot;
    const { left, top, width, height } = uplot.select;
    if (width >= LEAST_DRAG && height >= LEAST_DRAG) {
      const between = (from, to, scale) => [from, to].map((at) => uplot.posToVal(at, scale));
      const isFlat = height >= this.area.clientHeight - 1;
      onSelect({
        x: between(left, left + width, "x"),
        y: isFlat ? null : between(top + height, top, "y"),
      });
    }
    uplot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
  }

  #draw(uplot) {
    const { ctx: context, bbox } = uplot;
    const [width, height] = [bbox.width / uPlot.pxRatio, bbox.height / uPlot.pxRatio];
    context.save();
    context.setTransform(uPlot.pxRatio, 0, 0, uPlot.pxRatio, bbox.left, bbox.top);
    context.beginPath();
    context.rect(-3, -3, width + 6, height + 6);
    context.clip();

    const styles = stylesOf(this.#chart.series, this.#theme.palette);
    const isInside = ({ x, y }) => x >= -1 && x <= width + 1 && y >= -1 && y <= height + 1;
    this.#drawn = this.#chart.series.flatMap((series, i) => {
      const points = this.#hidden.has(series.label) ? [] : this.#place(uplot, series);
      drawSeries(context, series.mark, points, styles[i]);
      return points.filter(isInside);
    });
    for (const { axis, value, label } of this.#chart.limits) {
      const at = uplot.valToPos(value, axis);
      const [from, to] =
        axis === "x"
          ? [{ x: at, y: height }, { x: at, y: 0 }]
          : [{ x: 0, y: at }, { x: width, y: at }];
      drawLimit(context, label, from, to, this.#theme);
    }
    context.restore();
  }

  #place(uplot, series) {
    const { x, y } = this.#chart;
    return [...series.x.keys()]
      .filter((index) => canShow(x, series.x[index]) && canShow(y, series.y[index]))
      .map((index) => ({
        series,
        index,
        x: uplot.valToPos(series.x[index], "x"),
        y: uplot.valToPos(series.y[index], "y"),
        top: series.top && uplot.valToPos(series.top[index], "y"),
      }));
  }
}
