// The page of one run. RunReport.java writes its data.
"use strict";

const result = data.result;

function showFigures() {
  const { data: packets, control, detection } = result;
  const inMs = (value) => (value == null ? MISSING : `${rounded(value)} ms`);
  const figures = [
    ["Delivered", percent(packets.pdr), `${whole(packets.delivered)} of ${counted(packets.sent, "packet")}`],
    ["Mean delay", inMs(packets.delay_ms?.mean), `median ${inMs(packets.delay_ms?.median)}`],
    ["Throughput", `${rounded(packets.throughput_bps / 1000)} kb/s`, counted(data.flows.length, "flow")],
    ["Routing packets", whole(control.packets), `${rounded(control.normalized_load)} per delivery`],
    ["Attackers caught", `${detection.caught} of ${attackerAt.size}`, counted(detection.total, "accusation")],
    ["Honest nodes accused", whole(detection.false), `of ${whole(result.nodes - attackerAt.size)}`],
  ];
  byId("figures").append(...figures.map(([name, value, detail]) =>
    element("div", "", element("dt", name), element("dd", value), element("dd", detail))));
  byId("warnings").append(...result.warnings.slice(0, 10).map((warning) => element("li", warning)));
}

function showTimeline() {
  const { sent, delivered, delayNanos, deliveredBytes, frameBytes } = data.series;
  const period = duration / sent.length;
  const quantities = [
    { name: "Delivery ratio (%)", max: 100, at: (i) => (sent[i] ? (100 * delivered[i]) / sent[i] : null) },
    { name: "Throughput (kb/s)", at: (i) => (deliveredBytes[i] * 8) / 1000 / period },
    { name: "Mean delay (ms)", at: (i) => (delivered[i] ? delayNanos[i] / delivered[i] / 1e6 : null) },
    { name: "Undelivered packets", at: (i) => sent[i] - delivered[i] },
    { name: "All frames sent (kb/s)", at: (i) => (frameBytes[i] * 8) / 1000 / period },
  ];
  const moments = [
    ["attack starts", Math.min(...data.attackers.map(({ start }) => start)), colour.red, "insideEndBottom"],
    ["first accusation", result.detection.accusations[0]?.at_s, "#a87400", "insideStartBottom"],
  ].filter(([, time]) => time > 0 && time < duration);
  const show = () => {
    const { name, max, at } = quantities[byId("quantity").selectedIndex];
    return draw("timeline", () => ({
      grid: { left: 58, right: 16, top: 14, bottom: 44 },
      tooltip: { trigger: "axis", formatter: ([{ value }]) => tip(`${rounded(value[0])} s`, `${name}: ${rounded(value[1])}`) },
      xAxis: axis("Time (s)", { min: 0, max: duration, splitLine: { show: false } }),
      yAxis: axis(name, { min: 0, max, nameGap: 44 }),
      series: {
        type: "line", color: colour.blue, symbol: "circle", connectNulls: true, areaStyle: { opacity: 0.08 },
        data: sent.map((_, i) => [(i + 0.5) * period, at(i)]),
        markLine: {
          silent: true, symbol: "none",
          data: moments.map(([text, xAxis, color, position]) =>
            ({ xAxis, lineStyle: { color }, label: { formatter: text, color, position } })),
        },
      },
    }));
  };
  fillSelect(byId("quantity"), quantities.map(({ name }) => name), show);
  const chart = show();
  chart.getZr().on("click", ({ offsetX }) => replay.seek(chart.convertFromPixel({ xAxisIndex: 0 }, offsetX)));
}

function drawBars(id, unit, entries, colourOf, ifNone) {
  const bars = entries.filter(([, value]) => value > 0).sort((one, other) => other[1] - one[1]);
  draw(id, () => ({
    height: Math.max(220, 60 + 24 * bars.length),
    title: { show: !bars.length, text: ifNone, left: "center", top: "middle", textStyle: { color: colour.faint, fontSize: 14, fontWeight: "normal" } },
    grid: { left: 8, right: 64, top: 6, bottom: 30, containLabel: true },
    xAxis: axis(unit, { show: bars.length > 0, minInterval: 1, splitNumber: 4 }),
    yAxis: axis("", { show: bars.length > 0, type: "category", inverse: true, data: bars.map(([name]) => name) }),
    series: {
      type: "bar", barMaxWidth: 20,
      label: { show: true, position: "right", color: colour.ink, formatter: ({ value }) => whole(value) },
      data: bars.map(([name, value]) => ({ value, itemStyle: { color: colourOf(name) } })),
    },
  }));
}

function showLosses() {
  const losses = [...Object.entries(result.data.dropped), ["still in flight", result.data.in_flight]];
  const colourOf = (cause) => (cause === "attack" || cause === "tampered" ? colour.red : "#8793a3");
  drawBars("losses", "Data packets", losses, colourOf, "No packet was lost");
}

function showOverhead() {
  const show = () => {
    const unit = byId("unit").value;
    const volumes = Object.entries(result.control.by_type).map(([type, volume]) => [type, volume[unit]]);
    drawBars("overhead", `Routing ${unit}, counted at each hop`, volumes, () => colour.blue, "No routing packet was sent");
  };
  fillSelect(byId("unit"), ["packets", "bytes"], show);
  show();
}

function showConduct() {
  const { accusations, total } = result.detection;
  const caughtAt = (name) => firstAccused.get(numberOf.get(name));
  byId("attackers-section").hidden = !result.adversaries.length;
  fillTable("attackers", ["Node", "Attack", "Packets affected", "First accused"], result.adversaries.map(
    ({ node, attack, actions }) => [node, attack, whole(actions), caughtAt(node) == null ? "never" : `${caughtAt(node).toFixed(2)} s`]));
  byId("accusations-section").hidden = !total;
  byId("attackers-section").classList.toggle("wide", !total);
  const truthOf = (name) => (attackerAt.has(numberOf.get(name)) ? "attacker" : numberOf.has(name) ? "honest" : "no such node");
  fillTable("accusations", ["Time (s)", "By", "Accused", "In truth", "Reason"], accusations.map(
    ({ at_s, by, node, reason }) => [at_s.toFixed(2), by, node, truthOf(node), reason]));
  if (total > accusations.length) {
    byId("accusations-note").textContent = `${whole(accusations.length)} of ${whole(total)} are shown; result.json has them all.`;
  }
}

setTitle([
  [data.protocol, ...(data.defences ?? [])].join(" + "), counted(result.nodes, "node"), `${data.mac} link layer`,
  `${rounded(duration)} s`, `seed ${data.seed}`, `fingerprint ${result.fingerprint.slice(0, 16)}`,
]);
showFigures();
replay.start();
showTimeline();
showLosses();
showOverhead();
showJourneys();
showConduct();
