// Draws the comparison in #data. Names from the program only ever become text nodes.
"use strict";

/** @typedef {{verdict: string, seconds: number, resources: number, proofs: number}} Result */
/** @typedef {{name: string, results: Result[], best: Result}} Row */
/** @typedef {(value: number) => number} Scale */

/** @type {(selector: string) => Element & Partial<HTMLSelectElement>} */
const find = (selector) => document.querySelector(selector);

/** @type {{subject: string, runs: number, solvers: {name: string, version: string}[], functions: Row[]}} */
const data = JSON.parse(find("#data").textContent);

const COLORS = ["#2a6fdb", "#e8820c", "#1f9d6b", "#a347ba", "#c9a400", "#14a3b8"];
const FRAME = { left: 64, right: 490, top: 24, bottom: 312 };
const SHORTEST = 1e-4; // seconds; a logarithmic axis has no zero

const isProved = (/** @type {Result} */ result) => result.verdict === "proved";
const isUnstable = (/** @type {Result} */ result) => result.proofs > 0 && result.proofs < data.runs;
const duration = (/** @type {number} */ seconds) =>
  seconds < 1 ? `${(seconds * 1000).toFixed(1)} ms`.replace(".0", "") : `${Number(seconds.toPrecision(3))} s`;

/** @param {Element} parent @param {string} tag @param {object} attributes @param {string} text */
function add(parent, tag, attributes = {}, text = "") {
  const element = document.createElementNS(parent.namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return parent.appendChild(element);
}

/** @type {{name: string, color: string, dashes?: string, results: Result[]}[]} */
const series = data.solvers.map((solver, index) => ({
  name: `${solver.name} ${solver.version}`,
  color: COLORS[index % COLORS.length],
  results: data.functions.map((row) => row.results[index]),
}));
if (series.length > 1) {
  series.push({ name: "best of all", color: "#888", dashes: "5 5", results: data.functions.map((row) => row.best) });
}

function drawTotals() {
  find("#subject").textContent = data.subject;
  for (const { name, color, results } of series) {
    const item = add(find("#totals"), "li", { style: `border-color: ${color}` });
    const seconds = results.reduce((sum, result) => sum + result.seconds, 0);
    add(item, "b", {}, name);
    item.append(`${results.filter(isProved).length} of ${results.length} proved, ${duration(seconds)}`);
  }
}

// Plots

/** A logarithmic axis over whole decades. @param {number[]} times @param {number} from @param {number} to */
function timeAxis(times, from, to) {
  const exponents = times.map((time) => Math.log10(Math.max(time, SHORTEST)));
  const low = Math.floor(exponents.reduce((a, b) => Math.min(a, b), -2));
  const high = Math.ceil(exponents.reduce((a, b) => Math.max(a, b), low + 1));
  const ticks = Array.from({ length: high - low + 1 }, (_, index) => 10 ** (low + index));
  /** @type {Scale} */
  const scale = (time) => from + ((Math.log10(Math.max(time, SHORTEST)) - low) / (high - low)) * (to - from);
  return { scale, ticks, label: duration };
}

/** @param {number} count */
function countAxis(count) {
  const decade = 10 ** Math.floor(Math.log10(Math.max(count / 6, 1)));
  const step = [1, 2, 5, 10].map((factor) => factor * decade).find((size) => count / size <= 6);
  const ticks = Array.from({ length: Math.max(Math.ceil(count / step), 1) + 1 }, (_, index) => index * step);
  /** @type {Scale} */
  const scale = (value) => FRAME.left + (value / ticks.at(-1)) * (FRAME.right - FRAME.left);
  return { scale, ticks, label: String };
}

/** @typedef {{scale: Scale, ticks: number[], label: (value: number) => string}} Axis */
/** @param {Element} svg @param {Axis} x @param {Axis} y @param {string} xTitle @param {string} yTitle */
function drawAxes(svg, x, y, xTitle, yTitle) {
  svg.replaceChildren();
  for (const tick of x.ticks) {
    const at = x.scale(tick);
    add(svg, "line", { class: "grid", x1: at, x2: at, y1: FRAME.top, y2: FRAME.bottom });
    add(svg, "text", { x: at, y: FRAME.bottom + 18, "text-anchor": "middle" }, x.label(tick));
  }
  for (const tick of y.ticks) {
    const at = y.scale(tick);
    add(svg, "line", { class: "grid", x1: FRAME.left, x2: FRAME.right, y1: at, y2: at });
    add(svg, "text", { x: FRAME.left - 6, y: at + 4, "text-anchor": "end" }, y.label(tick));
  }
  add(svg, "text", { x: (FRAME.left + FRAME.right) / 2, y: 352, "text-anchor": "middle" }, xTitle);
  add(svg, "text", { transform: "translate(11 168) rotate(-90)", "text-anchor": "middle" }, yTitle);
}

function drawCactus() {
  const sums = series.map(({ results }) => {
    let sum = 0;
    const times = results.filter(isProved).map((result) => result.seconds);
    return times.sort((a, b) => a - b).map((time) => (sum += time));
  });
  const svg = find("#cactus");
  const x = countAxis(data.functions.length);
  const y = timeAxis(sums.flat(), FRAME.bottom, FRAME.top);
  drawAxes(svg, x, y, "functions proved", "time");
  series.forEach(({ name, color, dashes = "none" }, index) => {
    const points = sums[index].map((sum, count) => [x.scale(count + 1), y.scale(sum)]);
    add(add(svg, "polyline", { points: points.join(" "), stroke: color, "stroke-dasharray": dashes }), "title", {}, name);
    if (points.length) add(svg, "circle", { cx: points.at(-1)[0], cy: points.at(-1)[1], r: 4, fill: color });
  });
}

// What a solver did not prove lies on the far edge of its axis.
function drawScatter() {
  const [across, up] = ["#horizontal", "#vertical"].map((id) => series[find(id).selectedIndex]);
  const times = [...across.results, ...up.results].map((result) => result.seconds);
  const svg = find("#scatter");
  const x = timeAxis(times, FRAME.left, FRAME.right);
  const y = timeAxis(times, FRAME.bottom, FRAME.top);
  drawAxes(svg, x, y, across.name, up.name);
  add(svg, "line", { class: "diagonal", x1: FRAME.left, y1: FRAME.bottom, x2: FRAME.right, y2: FRAME.top });
  data.functions.forEach((row, index) => {
    const pair = [across.results[index], up.results[index]];
    const point = add(svg, "circle", {
      class: pair.every(isProved) ? "" : "failed",
      cx: isProved(pair[0]) ? x.scale(pair[0].seconds) : FRAME.right + 14,
      cy: isProved(pair[1]) ? y.scale(pair[1].seconds) : FRAME.top - 14,
      r: 4,
    });
    const said = pair.map((result) => `${result.verdict}, ${duration(result.seconds)}`);
    add(point, "title", {}, `${row.name}\n${across.name}: ${said[0]}\n${up.name}: ${said[1]}`);
  });
}

// The table

/** @type {Record<string, (row: Row) => boolean>} */
const SELECTIONS = {
  "All functions": () => true,
  "Solvers differ": (row) => row.results.some(isProved) && !row.results.every(isProved),
  "Not proved by any": (row) => !isProved(row.best),
  Unstable: (row) => row.results.some(isUnstable),
};

/** @type {{title: string, key: (row: Row) => any, show?: (key: any) => string, style?: (row: Row) => string}[]} */
const columns = [{ title: "function", key: (row) => row.name }];
data.solvers.forEach((solver, index) => {
  const verdict = (/** @type {Result} */ result) =>
    isUnstable(result) ? `unstable: ${result.proofs} of ${data.runs}` : result.verdict;
  columns.push(
    {
      title: solver.name,
      key: (row) => verdict(row.results[index]),
      style: (row) => (verdict(row.results[index]) === "proved" ? "" : "failed"),
    },
    { title: "time", key: (row) => row.results[index].seconds, show: duration },
    { title: "resources", key: (row) => row.results[index].resources, show: (count) => count.toLocaleString("en") },
  );
});

let order = { column: -1, sign: 1 };

function drawRows() {
  const text = find("#search").value.toLowerCase();
  const rows = data.functions
    .filter(SELECTIONS[find("#selection").value])
    .filter((row) => row.name.toLowerCase().includes(text));
  const key = columns[order.column]?.key;
  if (key) rows.sort((a, b) => order.sign * (Number(key(a) > key(b)) - Number(key(a) < key(b))));
  find("tbody").replaceChildren();
  for (const row of rows) {
    const line = add(find("tbody"), "tr");
    for (const { key, show, style } of columns) {
      add(line, "td", { class: show ? "number" : style?.(row) ?? "" }, (show ?? String)(key(row)));
    }
  }
  find("#shown").textContent = `${rows.length} of ${data.functions.length} functions`;
}

function drawHeadings() {
  const line = add(find("thead"), "tr");
  columns.forEach(({ title, show }, index) => {
    const heading = add(line, "th", { class: show ? "number" : "" });
    add(heading, "button", {}, title).addEventListener("click", () => {
      const first = show ? -1 : 1;
      order = { column: index, sign: order.column === index ? -order.sign : first };
      for (const other of line.children) other.removeAttribute("aria-sort");
      heading.setAttribute("aria-sort", order.sign > 0 ? "ascending" : "descending");
      drawRows();
    });
  });
}

for (const name of Object.keys(SELECTIONS)) add(find("#selection"), "option", {}, name);
for (const id of ["#horizontal", "#vertical"]) {
  for (const { name } of series) add(find(id), "option", {}, name);
  find(id).addEventListener("change", drawScatter);
}
find("#vertical").selectedIndex = Math.min(1, series.length - 1);
find("#search").addEventListener("input", drawRows);
find("#selection").addEventListener("change", drawRows);
drawTotals();
drawCactus();
drawScatter();
drawHeadings();
drawRows();
