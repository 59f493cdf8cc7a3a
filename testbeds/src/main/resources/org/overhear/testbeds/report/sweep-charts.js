// The three ways to draw a metric. Each takes a figure, {title, x, series, at(column, row)}, in
// which x and series are axes and at gives {mean, margin, count} or null.
"use strict";

const SERIES_COLOURS = [colour.blue, colour.red, colour.green, colour.amber, colour.purple, colour.sky, colour.ink, "#8793a3"];
const SERIES_SYMBOLS = ["circle", "rect", "triangle", "diamond", "emptyCircle", "emptyRect", "emptyTriangle"];
const cycle = (choices, index) => choices[index % choices.length];

const toPlaces = (value, places) => value.toLocaleString("en-US", { minimumFractionDigits: places, maximumFractionDigits: places });

/** The margin to two digits, and the mean to the same place. */
function withMargin(estimate) {
  if (!(estimate?.margin > 1e-9)) return rounded(estimate?.mean) + (estimate?.margin == null ? "" : " ± 0");
  const places = Math.max(0, 1 - Math.floor(Math.log10(estimate.margin)));
  return [estimate.mean, estimate.margin].map((value) => toPlaces(value, places)).join(" ± ");
}

function describePoint(figure) {
  return ({ data: { column, row } }) => tip(
    ...[[figure.x, column], [figure.series, row]].filter(([{ key }]) => key).map(([{ key, labels }, at]) => `${key}: ${labels[at]}`),
    `${figure.title}: ${withMargin(figure.at(column, row))}`,
    counted(figure.at(column, row)?.count ?? 0, "run"),
  );
}

/** The intervals of one series. Each point is [x, low, high], moved sideways by offsetOf. */
function errorBars(name, points, stroke, offsetOf = () => 0) {
  const renderItem = (_, api) => {
    const [centre, low] = api.coord([api.value(0), api.value(1)]);
    const [, high] = api.coord([api.value(0), api.value(2)]);
    const x = centre + offsetOf(api);
    const pathData = `M${x - 4} ${low}h8M${x} ${low}V${high}M${x - 4} ${high}h8`;
    return { type: "path", shape: { pathData }, style: { stroke, fill: "none", lineWidth: 1.2 } };
  };
  return { name, type: "custom", renderItem, encode: { x: 0, y: [1, 2] }, data: points, silent: true, clip: true, z: 5 };
}

function pointsOf(figure, row, xOf) {
  const points = figure.x.labels
    .map((_, column) => ({ column, row, estimate: figure.at(column, row) }))
    .filter(({ estimate }) => estimate)
    .sort((one, other) => xOf(one.column) - xOf(other.column));
  return {
    means: points.map(({ column, estimate }) => ({ column, row, value: [xOf(column), estimate.mean] })),
    intervals: points.filter(({ estimate }) => estimate.margin != null)
      .map(({ column, estimate: { mean, margin } }) => [xOf(column), mean - margin, mean + margin]),
  };
}

function frame(figure, width, xAxis, series) {
  const names = figure.series.key ? figure.series.labels : [];
  const legendRows = Math.ceil(names.reduce((sum, name) => sum + 50 + 6.5 * name.length, 0) / width);
  // An interval may reach past what is possible; the axis does not follow it there.
  const min = ({ min: least }) => (figure.signed && least < 0 ? null : 0);
  const max = ({ max: most }) => (figure.share && most > 90 ? 100 : null);
  return {
    height: 320 + 24 * legendRows,
    legend: { data: names, top: 0, show: names.length > 0 },
    grid: { left: 30, right: 20, top: 14 + 24 * legendRows, bottom: 26, containLabel: true },
    tooltip: { formatter: describePoint(figure) },
    xAxis, series,
    yAxis: axis("", { min, max }),
    // An axis's own name keeps a fixed distance, and would run into wide labels.
    graphic: { type: "text", left: 2, top: "middle", rotation: Math.PI / 2, style: { text: figure.title, fill: colour.ink, font: "13px Helvetica, Arial, sans-serif" } },
  };
}

function categories(labels, width, name = "") {
  const fits = (text) => 6 * text.length <= width / labels.length;
  const linesOf = (label) => (fits(label) ? [label] : label.split(/(?<=[- ])/));
  const crowded = !labels.map(linesOf).every((lines) => lines.length <= 2 && lines.every(fits));
  const formatter = (label) => (crowded ? label : linesOf(label).join("\n"));
  return axis(crowded ? "" : name, {
    type: "category", data: labels, splitLine: { show: false },
    axisLabel: {
      formatter, interval: labels.length > 60 ? "auto" : 0, rotate: crowded ? 35 : 0,
      color: colour.ink, lineHeight: 14, width: 220, overflow: "truncate",
    },
  });
}

function curves(figure, width) {
  const { key, labels, numbers, unit } = figure.x;
  const xAxis = numbers
    ? axis(unit ? `${key} (${unit})` : key, {
      splitLine: { show: false }, minInterval: numbers.every(Number.isInteger) ? 1 : 0,
      min: ({ min, max }) => min - (max - min || 1) / 25, max: ({ min, max }) => max + (max - min || 1) / 25,
      axisLabel: { showMinLabel: false, showMaxLabel: false },
    })
    : categories(labels, width - 90, key);
  return frame(figure, width, xAxis, figure.series.labels.flatMap((name, row) => {
    const { means, intervals } = pointsOf(figure, row, (column) => numbers?.[column] ?? column);
    const color = cycle(SERIES_COLOURS, row);
    return [
      { name, type: "line", color, data: means, symbol: cycle(SERIES_SYMBOLS, row), symbolSize: 8, showAllSymbol: true },
      errorBars(name, intervals, color),
    ];
  }));
}

function bars(figure, width) {
  const rows = figure.series.labels.length;
  const layout = { barGap: "10%", barCategoryGap: "30%", barMaxWidth: 56 };
  return frame(figure, width, categories(figure.x.labels, width - 90, figure.x.key), figure.series.labels.flatMap((name, row) => {
    const { means, intervals } = pointsOf(figure, row, (column) => column);
    const offsetOf = (api) => api.barLayout({ ...layout, count: rows })[row].offsetCenter;
    return [
      { name, type: "bar", color: cycle(SERIES_COLOURS, row), data: means, ...layout },
      errorBars(name, intervals, colour.ink, offsetOf),
    ];
  }));
}

function heatMap(figure, width) {
  const cells = figure.x.labels
    .flatMap((_, column) => figure.series.labels.map((__, row) => ({ column, row, estimate: figure.at(column, row) })))
    .filter(({ estimate }) => estimate);
  const widest = cells.reduce((most, { estimate }) => Math.max(most, Math.abs(estimate.mean)), 0) || 1;
  const max = figure.share ? 100 : widest;
  const cellWidth = (width - 260) / figure.x.labels.length;
  const places = Math.max(0, Math.min(8, 1 - Math.floor(Math.log10(max))));
  const text = ({ data: { estimate: { mean, margin } } }) =>
    (cellWidth > 74 && margin ? [mean, margin] : [mean]).map((value) => toPlaces(value, places)).join(" ± ");
  const plain = { axisLine: { show: false }, axisTick: { show: false } };
  return {
    height: 110 + Math.min(1600, 28 * figure.series.labels.length),
    title: { text: figure.title, left: "center", textStyle: { fontSize: 13, fontWeight: "normal", color: colour.ink } },
    grid: { left: 8, right: 84, top: 30, bottom: 8, containLabel: true },
    tooltip: { formatter: describePoint(figure) },
    xAxis: { ...categories(figure.x.labels, width - 260), ...plain, position: "top" },
    yAxis: { ...categories(figure.series.labels, Infinity), ...plain, inverse: true },
    visualMap: {
      min: figure.signed ? -max : 0, max, right: 8, top: "middle", itemWidth: 12, itemHeight: 100, hoverLink: false,
      text: [rounded(max), rounded(figure.signed ? -max : 0)],
      inRange: { color: figure.signed ? ["#a63f00", "#eda56f", "#f7f7f7", "#7db7dc", "#08508a"] : ["#f4f8fc", "#7db7dc", "#08508a"] },
    },
    series: {
      type: "heatmap", progressive: 0, itemStyle: { borderColor: "#fff", borderWidth: 2 },
      label: { show: cellWidth > 34, formatter: text },
      data: cells.map((cell) => ({
        ...cell, value: [cell.column, cell.row, cell.estimate.mean],
        label: { color: Math.abs(cell.estimate.mean) > 0.68 * max ? "#fff" : colour.ink },
      })),
    },
  };
}
