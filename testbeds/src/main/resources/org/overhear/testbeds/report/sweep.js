// The page of a sweep. Its data:
//   axes     [{key, labels, numbers?, unit?}]
//   metrics  their names, the featured ones first
//   cells    one for each combination, the last axis changing fastest: {means, differences?},
//            each with [count, mean, margin] or null for each metric
//   title, seeds, baseline?, failures, claims?
"use strict";

const KNOWN_METRICS = new Map([
  ["data.pdr", "Delivery ratio (%)"],
  ["data.delay_ms.mean", "Mean delay (ms)"],
  ["data.throughput_bps", "Throughput (b/s)"],
  ["control.packets", "Routing packets"],
  ["control.bytes", "Routing bytes"],
  ["control.normalized_load", "Routing packets per delivery"],
  ["detection.caught", "Attackers caught"],
  ["detection.false", "Honest nodes accused"],
]);
const NO_AXIS = { key: "", labels: [""] };
const CHARTS = { curves, bars, "heat map": heatMap };
const MOST_ROWS = 2000;
const CARDS = [0, 1, 2, 3].slice(0, data.metrics.length);
const { axes } = data;

const titleOf = (metric) => KNOWN_METRICS.get(data.metrics[metric]) ?? data.metrics[metric];
const isShare = (metric) => data.metrics[metric] === "data.pdr";
const metricOf = (card) => byId(`metric-${card}`).selectedIndex;

/** Numbers go along x. Without any, the last axis does, so that a matrix reads like its file. */
function firstView() {
  const numeric = axes.findIndex(({ numbers }) => numbers?.length > 1);
  const x = numeric >= 0 ? numeric : axes.length - 1;
  const series = axes.map(({ labels }, index) => index !== x && labels.length > 1).lastIndexOf(true);
  const chart = numeric >= 0 ? "curves" : series >= 0 ? "heat map" : "bars";
  return { x, series, chart, paired: false, held: axes.map(() => 0) };
}
const view = firstView();

function estimateOf(cell, metric) {
  const found = (view.paired ? cell.differences : cell.means)?.[metric];
  if (!found) return null;
  const [count, mean, margin] = found;
  const scale = isShare(metric) ? 100 : 1;
  return { count, mean: mean * scale, margin: margin == null ? null : margin * scale };
}

function figureOf(metric) {
  const at = (column, row) => {
    const choiceOn = (index) => (index === view.x ? column : index === view.series ? row : view.held[index]);
    return estimateOf(data.cells[axes.reduce((cell, { labels }, index) => cell * labels.length + choiceOn(index), 0)], metric);
  };
  return {
    at, x: axes[view.x] ?? NO_AXIS, series: axes[view.series] ?? NO_AXIS, signed: view.paired, share: isShare(metric) && !view.paired,
    title: view.paired ? `Δ ${titleOf(metric).replace("(%)", "(points)")}` : titleOf(metric),
  };
}

function showControls() {
  const control = (name, labels, selected, choose) => {
    const select = element("select", "");
    select.name = name;
    fillSelect(select, labels, () => {
      choose(select.selectedIndex);
      if (view.series === view.x) view.series = axes.findIndex((_, index) => index !== view.x);
      showControls();
      show();
    }, selected);
    return labels.length > 1 ? element("label", `${name} `, select) : "";
  };
  const keys = axes.map(({ key }) => key);
  const charts = Object.keys(CHARTS);
  const values = data.baseline ? ["means", `differences from ${data.baseline}`] : ["means"];
  byId("controls-section").hidden = !axes.length;
  byId("controls").replaceChildren(
    control("Show", values, Number(view.paired), (index) => (view.paired = index > 0)),
    control("as", charts, charts.indexOf(view.chart), (index) => (view.chart = charts[index])),
    control("over", keys, view.x, (index) => (view.x = index)),
    axes.length > 1 ? control("for each", ["(none)", ...keys], view.series + 1, (index) => (view.series = index - 1)) : "",
    ...axes.map(({ key, labels }, held) =>
      (held === view.x || held === view.series ? "" : control(`at ${key}`, labels, view.held[held], (index) => (view.held[held] = index)))),
  );
}

function labelsOf(cell) {
  return axes.map(({ labels }, index) => {
    const later = axes.slice(index + 1).reduce((product, next) => product * next.labels.length, 1);
    return labels[Math.floor(cell / later) % labels.length];
  });
}

function show() {
  CARDS.forEach((card) => byId(`card-${card}`).classList.toggle("wide", view.chart === "heat map"));
  CARDS.forEach((card) => draw(`figure-${card}`, (width) => CHARTS[view.chart](figureOf(metricOf(card)), width)));
  const metrics = CARDS.map(metricOf);
  fillTable("summary", [...axes.map(({ key }) => key), ...metrics.map((metric) => figureOf(metric).title)],
    data.cells.slice(0, MOST_ROWS).map((cell, index) => [...labelsOf(index), ...metrics.map((metric) => withMargin(estimateOf(cell, metric)))]));
  byId("summary-note").textContent = (view.paired ? "Mean differences on the same seeds" : "Means over the seeds")
    + (data.seeds > 1 ? ", with Student's 95% interval" : "") + ". summary.csv has every metric and combination.";
}

setTitle([
  counted(data.cells.length, "combination"), counted(data.seeds, "seed"),
  data.seeds > 1 ? "bars and ± are 95% confidence intervals" : "too few for intervals",
]);
byId("warnings").append(...data.failures.map((failure) => element("li", failure)));
byId("claims-section").hidden = !data.claims?.length;
fillTable("claims", ["Claim", "Published", "Measured", "Verdict", "Reason"], data.claims ?? []);
document.querySelectorAll("[id^=card-]").forEach((section, card) => (section.hidden = !CARDS.includes(card)));
CARDS.forEach((card) => fillSelect(byId(`metric-${card}`), data.metrics.map((_, metric) => titleOf(metric)), show, card));
showControls();
show();
