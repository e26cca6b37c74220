// The sheet of graph paper: its scales, and the SVG of everything on it. picture.py draws the
// same sheet as a still picture.

export const escaped = (text) => String(text).replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);
export const tidy = (value, figures = 12) => Number(value.toPrecision(figures));
export const spoken = (label) => label.replaceAll("_", " ");
const SUBSCRIPT = /_([\p{L}\p{N}]+)/gu;
export const asHtml = (label) => escaped(label).replace(SUBSCRIPT, "<sub>$1</sub>");
const asSvg = (label) =>
  escaped(label).replace(SUBSCRIPT, '<tspan dy="3" font-size="10">$1</tspan><tspan dy="-3">\u200b</tspan>');

/** One axis: `low` to `high` is drawn from pixel `from` to pixel `to`. */
function scale([low, high], from, to, gap) {
  const perPixel = (high - low) / Math.abs(to - from);
  const power = 10 ** Math.floor(Math.log10(gap * perPixel));
  const leading = [1, 2, 5, 10].find((n) => n * power >= gap * perPixel * (1 - 1e-9));
  const major = leading * power;
  const squares = major / perPixel >= 80 ? 10 : leading === 2 ? 4 : 5;
  const decimals = (step) => Math.min(100, Math.max(0, -Math.floor(Math.log10(step) + 1e-9)));
  return {
    low, high, major,
    minor: major / squares,
    pixel: (value) => from + ((value - low) / (high - low)) * (to - from),
    value: (pixel) => low + ((pixel - from) / (to - from)) * (high - low),
    within: (value) => Math.min(high, Math.max(low, value)),
    rounded: (value, finer = 1) => Number(value.toFixed(decimals(perPixel / finer))),
    tick: (value) => (decimals(major) > 5 ? shown(value) : value.toFixed(decimals(major))),
    every(step) {
      const first = Math.ceil(low / step - 1e-6);
      const count = Math.floor(high / step + 1e-6) - first + 1;
      return Array.from({ length: count }, (_, i) => tidy((first + i) * step));
    },
  };
}

export function shown(value) {
  const short = tidy(value, 4);
  return (short && Math.abs(short) < 1e-4 ? short.toExponential() : String(short)).replace("-", "−");
}

/** The scales for showing `view`, which is [[low x, high x], [low y, high y]], at a width. */
export function frameFor(view, width, tallest) {
  const height = Math.round(Math.max(340, Math.min(tallest, width * 0.72)));
  const [top, right, bottom] = [12, width - 26, height - 44];
  const y = scale(view[1], bottom, top, 44);
  const left = 30 + 7 * Math.max(...y.every(y.major).map((value) => y.tick(value).length));
  const axes = [scale(view[0], left, right, 56), y];
  const pixel = (point) => point.map((value, i) => axes[i].pixel(value));
  return {
    width, height, left, right, top, bottom, axes, pixel,
    point: (at) => at.map((value, i) => axes[i].within(axes[i].value(value))),
    apart: (a, b) => Math.hypot(...pixel(a).map((value, i) => value - pixel(b)[i])),
    holds: (point) => point.every((value, i) => Math.abs(axes[i].within(value) - value) < axes[i].minor / 50),
  };
}

/** The line through two points, carried on to the edges of the paper. */
export function extended(paper, [a, b]) {
  const spans = [paper.x, paper.y].map((axis, i) => Math.abs(b[i] - a[i]) / (axis.high - axis.low));
  const i = spans[0] >= spans[1] ? 0 : 1;
  const axis = [paper.x, paper.y][i];
  if (!spans[i]) return [a, b];
  return [axis.low, axis.high].map((edge) => a.map((v, k) => v + ((b[k] - v) * (edge - a[i])) / (b[i] - a[i])));
}

/** A level or an upright as a line across the paper. A mark that is a point gives none. */
export function across(paper, { x, y }) {
  if (x === null) return [[paper.x.low, y], [paper.x.high, y]];
  return y === null ? [[x, paper.y.low], [x, paper.y.high]] : null;
}

const fixed = (at) => at.map((value) => Math.max(-1e6, Math.min(1e6, value)).toFixed(1));
const path = (frame, points, look) =>
  `<path class="${look}" d="M${points.map((point) => fixed(frame.pixel(point))).join("L")}"/>`;
const words = ([x, y], text, look, anchor = "middle") =>
  `<text class="${look}" x="${x}" y="${y}" text-anchor="${anchor}">${asSvg(text)}</text>`;
/** An inner <svg> clips, and needs no id that another sheet on the page might share. */
function clipped({ left, top, right, bottom }, inside) {
  const box = [left, top, right - left, bottom - top];
  return `<svg x="${left}" y="${top}" width="${box[2]}" height="${box[3]}" viewBox="${box}">${inside}</svg>`;
}
function dot(frame, point, radius, look) {
  const [x, y] = frame.pixel(point);
  return frame.holds(point) ? `<circle class="${look}" cx="${x}" cy="${y}" r="${radius}"/>` : "";
}
const inkOf = (line) => (/operating/i.test(line.label) ? "operating" : "given");

function grid(frame) {
  const { left, right, top, bottom, axes: [x, y] } = frame;
  const ruled = (step) =>
    x.every(x[step]).map((value) => `M${Math.round(x.pixel(value)) + 0.5},${top}V${bottom}`).join("") +
    y.every(y[step]).map((value) => `M${left},${Math.round(y.pixel(value)) + 0.5}H${right}`).join("");
  return [
    `<path class="fine" d="${ruled("minor")}"/><path class="bold" d="${ruled("major")}"/>`,
    `<path class="edge" d="M${left + 0.5},${top}V${bottom + 0.5}H${right}"/>`,
    ...x.every(x.major).map((value) => words([x.pixel(value), bottom + 18], x.tick(value), "tick")),
    ...y.every(y.major).map((value) => words([left - 7, y.pixel(value) + 4], y.tick(value), "tick", "end")),
  ].join("");
}

/** Points every few pixels along a line, as far as it is in view. */
function traced(frame, points) {
  return points.slice(1).flatMap((b, k) => {
    const count = Math.min(400, Math.ceil(frame.apart(points[k], b) / 6));
    return Array.from({ length: count }, (_, n) => b.map((v, i) => v + (points[k][i] - v) * (1 - n / count)));
  }).filter(frame.holds).map(frame.pixel);
}

/** Each name goes in the first of its places that is on the sheet and crosses the least, of what is printed and what is drawn. */
export function names(frame, paper, { line = [], steps = [], ties = [] }) {
  const levels = paper.marks.map((mark) => across(paper, mark) ?? []);
  const inked = [paper.curve, ...paper.lines.map(({ points }) => points), ...levels, line, steps, ...ties];
  const taken = inked.flatMap((points) => traced(frame, points));
  const place = (text, look, spots, sides) => {
    const wide = 7 * text.replaceAll("_", "").length;
    const boxes = spots.flatMap(([x, y]) => sides.map(([dx, dy]) => [x + (dx > 0 ? 7 : -7 - wide), y + (dy > 0 ? 5 : -21)]));
    const cost = ([x, y]) =>
      (x < frame.left || x + wide > frame.right || y < frame.top || y + 16 > frame.bottom ? 1000 : 0) +
      taken.filter(([u, v]) => u > x - 3 && u < x + wide + 3 && v > y - 3 && v < y + 19).length;
    if (!text || !boxes.length) return "";
    const [x, y] = boxes.reduce((best, box) => (cost(box) < cost(best) ? box : best));
    for (let u = x; u <= x + wide; u += 6) taken.push([u, y + 2], [u, y + 14]);
    return words([x, y + 12], text, `name ${look}`, "start");
  };
  const along = (points, shares) => {
    const trace = traced(frame, points);
    return trace.length ? shares.map((share) => trace[Math.floor(share * (trace.length - 1))]) : [];
  };
  const [above, below, shares] = [[-1, -1], [1, 1], [0.8, 0.7, 0.9, 0.6, 0.5, 0.4, 0.3, 1, 0.35, 0.25, 0.2, 0.15, 0.1]];
  const around = [[1, -1], above, below, [-1, 1]];
  return [
    ...paper.marks.map((mark, i) => {
      const point = [[mark.x, mark.y]].filter(frame.holds).map(frame.pixel);
      const spots = levels[i].length ? along(levels[i], mark.x === null ? [0, 1, 0.2, 0.8] : [1, 0, 0.8, 0.2]) : point;
      return place(mark.label, "guide", spots, around);
    }),
    place("equilibrium", "curve", along(paper.curve, shares), [below, above]),
    ...paper.lines.map((line) => place(line.label, inkOf(line), along(line.points, shares), [above, below])),
  ].join("");
}

/** What is printed on the paper before anyone draws. */
export function printed(frame, paper) {
  const [middleX, middleY] = [(frame.left + frame.right) / 2, (frame.top + frame.bottom) / 2];
  const lines = [
    ...paper.marks.map((mark) => across(paper, mark)).filter(Boolean).map((line) => path(frame, line, "guide")),
    paper.curve.length ? path(frame, paper.curve, "curve") : "",
    ...paper.lines.map((line) => path(frame, line.points, inkOf(line))),
  ];
  return [
    grid(frame),
    words([middleX, frame.height - 8], paper.x.label, "axis"),
    `<g transform="rotate(-90)">${words([-middleY, 15], paper.y.label, "axis")}</g>`,
    clipped(frame, lines.join("")),
    ...paper.measured.map((point) => dot(frame, point, 3.5, "curve")),
    ...paper.marks.filter((mark) => !across(paper, mark)).map(({ x, y }) => dot(frame, [x, y], 4, "guide")),
  ].join("");
}

/** A stage's number sits outside the corner at which its first leg ends, if there is room. */
function stageNumbers(frame, steps) {
  let last = [Infinity, Infinity];
  return steps.map((corner, i) => {
    if (i % 2 === 0 || !frame.holds(corner)) return "";
    const [before, at] = [frame.pixel(steps[i - 1]), frame.pixel(corner)];
    const way = Math.sign(at[0] - before[0]) || Math.sign(at[1] - before[1]);
    if (Math.hypot(at[0] - last[0], at[1] - last[1]) < 14) return "";
    last = at;
    return words([at[0] + 10 * way, at[1] + 4 + 9 * way], String((i + 1) / 2), "name steps");
  }).join("");
}

/** The student's construction. The ends that `tool` can pick up are ringed. */
export function pencilled(frame, paper, { line, steps = [], ties = [] }, tool) {
  const lines = [
    line ? path(frame, extended(paper, line), "operating beyond") + path(frame, line, "operating") : "",
    steps.length ? path(frame, steps, "steps") : "",
    ...ties.map((tie) => path(frame, tie, "ties")),
  ];
  const end = (point, look, own) => dot(frame, point, tool === own ? 6.5 : 3, tool === own ? `${look} ring` : look);
  return [
    clipped(frame, lines.join("")),
    ...(line ?? []).map((point) => end(point, "operating", "line")),
    ...ties.flat().map((point) => end(point, "ties", "ties")),
    ...steps.map((point, i) => dot(frame, point, i ? 1.8 : 3.5, "steps")),
    stageNumbers(frame, steps),
  ].join("");
}

/** The leg that the next click would draw. */
export const legAhead = (frame, from, to) => clipped(frame, path(frame, [from, to], "steps ahead"));

/** Hairlines from the cursor to the axes. It grows a ring when it has caught on something. */
export function crosshair(frame, { point, on }) {
  if (!frame.holds(point)) return "";
  const [x, y] = frame.pixel(point);
  const hairs = `<path class="hair" d="M${frame.left},${y}H${x}V${frame.bottom}"/>`;
  return hairs + dot(frame, point, 2.5, "cursor") + (on ? dot(frame, point, 10, "caught") : "");
}
