// The arithmetic of axes: what a chart spans, where its ticks fall and how numbers are written.
import { localTime } from "../times.js";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const PLAIN = new Intl.NumberFormat("en", { maximumSignificantDigits: 12 });
const ROUNDED = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });
const COMPACT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 4 });
const DAY = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short" });
const CLOCK = new Intl.DateTimeFormat("en-GB", { timeStyle: "medium" });
const NARROWEST_SHARE = 1e-9;

const isLog = (axis) => axis.scale === "log";
const toLine = (axis, value) => (isLog(axis) ? Math.log10(value) : value);
const fromLine = (axis, position) => (isLog(axis) ? 10 ** position : position);

export function canShow(axis, value) {
  return Number.isFinite(value) && (!isLog(axis) || value > 0);
}

/** Returns the range that holds the values with a margin, as [min, max]. */
export function extent(axis, values, margin) {
  let low = axis.fromZero ? 0 : Infinity;
  let high = axis.fromZero ? 0 : -Infinity;
  for (const value of values.filter((candidate) => canShow(axis, candidate))) {
    low = Math.min(low, toLine(axis, value));
    high = Math.max(high, toLine(axis, value));
  }
  if (low > high) {
    [low, high] = [0, 1];
  }
  const isFlat = high - low <= Math.abs(high) * NARROWEST_SHARE;
  const flatRoom = isLog(axis) ? 0.5 : Math.abs(high) * 0.05 || 1;
  const room = isFlat ? flatRoom : (high - low) * margin;
  const crossesZero = !isLog(axis) && low >= 0 && low - room < 0;
  return [fromLine(axis, crossesZero ? 0 : low - room), fromLine(axis, high + room)];
}

/** Scales a range about its middle and shifts it by a share of its width, within the bounds. */
export function moved(axis, range, bounds, { factor = 1, shift = 0 }) {
  const [low, high] = range.map((value) => toLine(axis, value));
  const [least, most] = bounds.map((value) => toLine(axis, value));
  const width = Math.min((high - low) * factor, most - least);
  const middle = (low + high) / 2 + shift * width;
  const start = Math.max(least, Math.min(middle - width / 2, most - width));
  return width >= (most - least) * (1 - NARROWEST_SHARE)
    ? null
    : [fromLine(axis, start), fromLine(axis, start + width)];
}

/** Tells whether a range is still wide enough for its ticks to differ. */
export function isResolvable([low, high]) {
  return high - low > Math.max(Math.abs(low), Math.abs(high)) * NARROWEST_SHARE;
}

/** Returns at most about `most` round values between min and max. */
export function ticks(axis, min, max, most) {
  if (!isLog(axis) || max / min < 5) {
    return evenTicks(min, max, most);
  }
  const first = Math.floor(Math.log10(min));
  const decades = Math.log10(max / min);
  const multiples = [[1, 2, 3, 5, 7], [1, 2, 5], [1, 3]].find(
    (choice) => choice.length * decades <= most,
  ) ?? [1];
  const values = [];
  for (let power = first; power <= Math.log10(max); power += Math.ceil(decades / most)) {
    values.push(...multiples.map((multiple) => Number(`${multiple}e${power}`)));
  }
  return values.filter((value) => value >= min && value <= max);
}

function evenTicks(min, max, most) {
  const least = (max - min) / most;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * [1, 2, 5, 10].find((multiple) => multiple * power >= least);
  const first = Math.ceil(min / step);
  const count = Math.floor(max / step) - first + 1;
  return Array.from({ length: count }, (_, i) => Number(((first + i) * step).toPrecision(13)));
}

/** Writes an axis's ticks in one notation, the shortest that tells them all apart. */
export function tickLabels(axis, values) {
  const largest = Math.max(...values.map(Math.abs));
  const isTiny = isLog(axis) ? values[0] < 1e-3 : largest < 1e-3;
  if (isTiny || largest >= 1e15 || (isLog(axis) && largest >= 1e5)) {
    return values.map((value) => scientific(value, 12));
  }
  const isShort = (value) => Number(value.toPrecision(4)) === value;
  const format = largest >= 1e5 && values.every(isShort) ? COMPACT : PLAIN;
  return values.map((value) => format.format(value).replace("K", "k").replace("B", "G"));
}

/** Writes the ticks of a time axis: the date at midnight, and else the time of day. */
export function timeLabels(seconds) {
  return seconds.map((value) => {
    const clock = CLOCK.format(value * 1000).replace(/:00$/, "");
    return clock === "00:00" ? DAY.format(value * 1000) : clock;
  });
}

/** Writes one value with its unit. */
export function reading(axis, value) {
  if (axis.scale === "time") {
    return localTime(new Date(value * 1000));
  }
  const size = Math.abs(value);
  const number =
    size < 1e-3 || size >= 1e15
      ? scientific(value, 4)
      : size >= 1000
        ? PLAIN.format(Math.round(value * 10) / 10)
        : ROUNDED.format(value);
  return `${number} ${axis.unit}`.trim();
}

function scientific(value, digits) {
  if (value === 0) {
    return "0";
  }
  const [mantissa, exponent] = value.toExponential(digits - 1).split("e");
  const power = String(Number(exponent))
    .replace("-", "⁻")
    .replace(/\d/g, (digit) => SUPERSCRIPTS[digit]);
  return Number(mantissa) === 1 ? `10${power}` : `${Number(mantissa)}×10${power}`;
}
