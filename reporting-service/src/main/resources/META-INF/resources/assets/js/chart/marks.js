// Draws series on a canvas. Points are {x, y, top} in CSS pixels; top is a band's upper edge.

const SHAPES = [
  (path, x, y, r) => path.arc(x, y, r, 0, 2 * Math.PI),
  (path, x, y, r) => path.rect(x - r * 0.9, y - r * 0.9, r * 1.8, r * 1.8),
  (path, x, y, r) => polygon(path, x, y, r * 1.25, 3),
  (path, x, y, r) => polygon(path, x, y, r * 1.25, 4),
  (path, x, y, r) => polygon(path, x, y, -r * 1.25, 3),
];
const DASHES = [[], [8, 3], [2, 3], [10, 3, 2, 3]];
const MANY_POINTS = 150;

const MARKS = {
  line(context, points, style) {
    stroke(context, points, style.dash);
    if (points.length === 1) {
      markers(context, points, style, true);
    }
  },
  dashed: (context, points) => stroke(context, points, [6, 4]),
  steps(context, points, style) {
    const corners = points.flatMap((point, i) => [{ x: points[i - 1]?.x ?? 0, y: point.y }, point]);
    stroke(context, corners, style.dash);
  },
  points: (context, points, style) => markers(context, points, style, true),
  "open-points": (context, points, style) => markers(context, points, style, false),
  arrows(context, points, style) {
    markers(context, points, style, false);
    for (const { x, y } of points) {
      const tip = { x: x + 13, y };
      stroke(context, [{ x: x + 4, y }, tip], [], 1.25);
      stroke(context, [{ x: x + 10, y: y - 3 }, tip, { x: x + 10, y: y + 3 }], [], 1.25);
    }
  },
  band(context, points) {
    const upperEdge = points.map(({ x, top }) => ({ x, y: top })).reverse();
    context.globalAlpha = 0.2;
    context.fill(through([...points, ...upperEdge]));
  },
};

/**
 * Gives each series a colour, and a shape or dash so that colour is not the only difference.
 * Series that share a group share a colour.
 */
export function stylesOf(allSeries, palette) {
  const groupOf = (series) => series.group ?? series.label;
  const groups = [...new Set(allSeries.map(groupOf))];
  const lines = allSeries.filter(({ mark }) => mark === "line" || mark === "steps");
  return allSeries.map((series) => {
    const place = groups.indexOf(groupOf(series));
    return {
      colour: palette[place % palette.length],
      shape: SHAPES[place % SHAPES.length],
      dash: DASHES[Math.max(0, lines.indexOf(series)) % DASHES.length],
    };
  });
}

export function drawSeries(context, mark, points, style) {
  context.save();
  context.strokeStyle = style.colour;
  context.fillStyle = style.colour;
  MARKS[mark](context, points, style);
  context.restore();
}

/** Draws a limit across the plot, with its label along it. */
export function drawLimit(context, label, from, to, theme) {
  context.save();
  context.strokeStyle = theme.limit;
  context.fillStyle = theme.limit;
  stroke(context, [from, to], [4, 4], 1.25);
  context.font = theme.font;
  context.textBaseline = "bottom";
  context.textAlign = "left";
  context.translate(from.x, from.y);
  context.rotate(Math.atan2(to.y - from.y, to.x - from.x));
  context.fillText(label, 6, -3);
  context.restore();
}

function stroke(context, points, dash, width = 2) {
  context.lineWidth = width;
  context.lineJoin = "round";
  context.setLineDash(dash);
  context.stroke(through(points));
}

function through(points) {
  const path = new Path2D();
  points.forEach(({ x, y }) => path.lineTo(x, y));
  return path;
}

function markers(context, points, style, filled) {
  const radius = points.length > MANY_POINTS ? 2 : 3;
  context.lineWidth = 1.25;
  for (const { x, y } of points) {
    context.beginPath();
    style.shape(context, x, y, radius);
    context.closePath();
    context[filled ? "fill" : "stroke"]();
  }
}

function polygon(path, x, y, radius, corners) {
  for (let corner = 0; corner < corners; corner++) {
    const angle = (2 * Math.PI * corner) / corners;
    path.lineTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
  }
}
