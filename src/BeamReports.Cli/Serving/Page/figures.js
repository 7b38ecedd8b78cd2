// Draws a sheet's figures as SVG. Sizes are in mm of paper, and text is only ever a text node.
import { make } from "./parts.js";

const millimetresPerPoint = 25.4 / 72;
const scriptSize = 0.7;
const anchors = { Left: "start", Centre: "middle", Right: "end" };
const shifts = { Sub: "sub", Super: "super" };

function svg(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== null && value !== undefined) node.setAttribute(name, value);
  }
  node.append(...children);
  return node;
}

const paint = ({ pen, fill }) => ({
  fill: fill ?? "none",
  stroke: pen?.ink,
  "stroke-width": pen?.width,
  "stroke-dasharray": pen?.dashes?.join(" "),
});

const span = ({ text, italic, bold, script }) => svg("tspan", {
  "font-style": italic ? "italic" : null,
  "font-weight": bold ? "bold" : null,
  "font-size": shifts[script] ? `${scriptSize}em` : null,
  "baseline-shift": shifts[script],
}, text);

const shapes = {
  line: (line) => svg(line.closed ? "polygon" : "polyline", { points: line.points.join(" "), ...paint(line) }),
  circle: (circle) => svg("circle", { cx: circle.x, cy: circle.y, r: circle.radius, ...paint(circle) }),
  label: ({ x, y, size, align, upright, runs }) => svg("text", {
    x,
    y,
    "font-size": size * millimetresPerPoint,
    "text-anchor": anchors[align],
    transform: upright ? null : `rotate(-90 ${x} ${y})`,
  }, ...runs.map(span)),
};

function drawing({ width, height, share, shapes: all }) {
  const picture = svg("svg", { viewBox: `0 0 ${width} ${height}` }, ...all.map((shape) => shapes[shape.kind](shape)));
  picture.style.width = `${100 * share}%`;
  picture.ariaHidden = true;
  return picture;
}

export const figure = ({ caption, drawings }) =>
  make("figure", {}, make("div", {}, ...drawings.map(drawing)), make("figcaption", {}, caption));
