// What both reports share. Text from the data reaches the page through textContent or a chart's
// labels, never as markup.
"use strict";

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);

// Okabe and Ito's palette, which colour-blind readers can tell apart.
const colour = {
  blue: "#0072b2", red: "#d55e00", green: "#009e73", amber: "#e69f00", purple: "#cc79a7",
  sky: "#56b4e9", ink: "#1c2430", faint: "#5f6b7a", rule: "#e2e6eb",
};
const MISSING = "–";

const whole = (value) => value.toLocaleString("en-US");
const percent = (value) => (value == null ? MISSING : `${(100 * value).toFixed(1)}%`);
const counted = (count, noun) => `${whole(count)} ${noun}${count === 1 ? "" : "s"}`;

/** Three significant digits, or all of a number's whole part. */
function rounded(value) {
  if (value == null) return MISSING;
  const digits = Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return value.toLocaleString("en-US", digits);
}

function element(tag, text, ...children) {
  const made = document.createElement(tag);
  made.textContent = text;
  made.append(...children);
  return made;
}

function setTitle(subtitleParts) {
  document.title = byId("title").textContent = data.title;
  byId("subtitle").textContent = subtitleParts.join("  ·  ");
}

function fillTable(id, header, rows) {
  const line = (tag, cells) => element("tr", "", ...cells.map((cell) => element(tag, cell)));
  const body = element("tbody", "");
  rows.forEach((row) => body.append(line("td", row)));
  byId(id).replaceChildren(element("thead", "", line("th", header)), body);
}

function fillSelect(select, labels, onChange, selected = 0) {
  select.replaceChildren(...labels.map((label) => element("option", label)));
  select.selectedIndex = selected;
  select.onchange = onChange;
}

/** A tooltip's content. Given a string, ECharts would read it as HTML. */
const tip = (...lines) => element("div", "", ...lines.map((line) => element("div", line)));

function axis(name, more = {}) {
  return {
    name, nameLocation: "middle", nameGap: 30,
    nameTextStyle: { color: colour.ink, fontSize: 13 },
    axisLine: { show: true, onZero: false, lineStyle: { color: colour.faint } },
    splitLine: { lineStyle: { color: colour.rule } },
    ...more,
  };
}

const drawn = new Map();

/** Draws a chart afresh, and again at each change of size. Its option may depend on its width. */
function draw(id, optionFor, renderer = "svg") {
  const chart = echarts.getInstanceByDom(byId(id)) ?? echarts.init(byId(id), null, { renderer });
  const { height, ...option } = optionFor(byId(id).clientWidth);
  if (height) byId(id).style.height = `${height}px`;
  chart.resize();
  chart.setOption({
    animation: false,
    backgroundColor: "#fff",
    textStyle: { fontFamily: "Helvetica, Arial, sans-serif" },
    ...option,
  }, true);
  drawn.set(id, () => draw(id, optionFor, renderer));
  return chart;
}

/** The chart as it stands, as the text of an SVG file. */
function toSvg(id) {
  const shown = echarts.getInstanceByDom(byId(id));
  const holder = document.createElement("div");
  const copy = echarts.init(holder, null, { renderer: "svg", width: shown.getWidth(), height: shown.getHeight() });
  copy.setOption(shown.getOption());
  const text = new XMLSerializer().serializeToString(holder.querySelector("svg"));
  copy.dispose();
  return text;
}

for (const button of document.querySelectorAll("[data-export]")) {
  button.title = "Save this figure as SVG";
  button.onclick = () => {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([toSvg(button.dataset.export)], { type: "image/svg+xml" }));
    link.download = `${button.dataset.export}.svg`;
    link.click();
  };
}
addEventListener("resize", () => [...drawn.values()].forEach((redraw) => redraw()));
