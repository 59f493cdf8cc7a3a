// The replay: where nodes are at a time, and what they are doing.
"use strict";

const duration = data.result.duration_s;
const numberOf = new Map(data.names.map((name, node) => [name, node]));
const attackerAt = new Map(data.attackers.map((attacker) => [attacker.node, attacker]));
const firstAccused = new Map();
for (const { node, at_s } of data.result.detection.accusations) {
  if (numberOf.has(node) && !firstAccused.has(numberOf.get(node))) firstAccused.set(numberOf.get(node), at_s);
}

const replay = (() => {
  const MARGIN = { left: 58, right: 16, top: 40, bottom: 44 };
  const PADDING = 50;
  const MOST_LABELS = 120;
  const MOST_LINKS = 25000;
  const CROSS = "path://M2,0L5,3L8,0L10,2L7,5L10,8L8,10L5,7L2,10L0,8L3,5L0,2Z";
  const DASH = "path://M0,0h14v2h-14z";
  const crowded = data.names.length > MOST_LABELS;
  const size = crowded ? 5 : 10;
  const placed = !data.edges;
  const unpack = (rows) => rows.map(([bitmap, ...thing]) => ({ bits: atob(bitmap), thing }));
  const routes = unpack(data.routes);
  const drops = unpack(data.drops);
  const ends = new Set(data.flows.flat());
  const faults = [...data.faults].sort((one, other) => one.at - other.at);
  const state = { time: 0, flow: -1, journey: null, playing: false };
  let chart;

  function positionAt(track, time) {
    let next = 3;
    while (next < track.length - 3 && track[next] <= time) next += 3;
    const [t0, x0, y0, t1, x1, y1] = track.slice(next - 3, next + 3);
    const share = t1 > t0 ? Math.min(1, (time - t0) / (t1 - t0)) : 1;
    return [x0 + share * (x1 - x0), y0 + share * (y1 - y0)];
  }

  /** What was active in this step or the second before, so that a slow flow does not flicker. */
  function activeNow(activity) {
    const stepAt = (time) => Math.max(0, Math.min(data.steps - 1, Math.floor((time * data.steps) / duration)));
    const last = stepAt(state.time);
    const first = stepAt(state.time - Math.min(1, duration / 20));
    const isActive = ({ bits }) => {
      for (let step = first; step <= last; step++) {
        if ((bits.charCodeAt(step >> 3) >> (step & 7)) & 1) return true;
      }
      return false;
    };
    return activity.filter(isActive).map(({ thing }) => thing);
  }

  const keyOf = (nodes) => [...nodes].sort().join();

  function downNow() {
    const down = new Set();
    for (const fault of faults.filter(({ at }) => at <= state.time)) {
      down[fault.up ? "delete" : "add"](keyOf(fault.nodes));
    }
    return down;
  }

  /** None if there are so many that they would be a grey blot, and slow to draw. */
  function inRange(at) {
    const order = at.map((_, node) => node).sort((one, other) => at[one][0] - at[other][0]);
    const links = [];
    order.forEach((one, rank) => {
      for (let next = rank + 1; next < order.length && links.length <= MOST_LINKS; next++) {
        const dx = at[order[next]][0] - at[one][0];
        const dy = at[order[next]][1] - at[one][1];
        if (dx > data.range) break;
        if (dx * dx + dy * dy <= data.range * data.range) links.push([one, order[next]]);
      }
    });
    return links.length > MOST_LINKS ? [] : links;
  }

  // All of a kind of link are one shape: thousands of separate ones would stall the replay.
  echarts.graphic.registerShape("links", echarts.graphic.extendShape({
    buildPath(path, { links, pixels }) {
      for (const [one, other] of links) {
        path.moveTo(...pixels[one]);
        path.lineTo(...pixels[other]);
      }
    },
  }));

  function linkSeries(name, links, at, style) {
    const renderItem = (_, api) => ({
      type: "links", shape: { links, pixels: at.map((point) => api.coord(point)) }, style: { fill: "none", ...style },
    });
    return {
      name, type: "custom", renderItem, clip: true, silent: true, z: 1, color: style.stroke,
      data: links.length ? [{ value: at[0], links: links.length }] : [],
    };
  }

  function nodeSeries(name, nodes, at, look) {
    const items = nodes.map((node) => ({ value: at[node], name: data.names[node], node }));
    return { name, type: "scatter", data: items, symbolSize: size, progressive: 0, z: 3, ...look };
  }

  function marker(fill, symbol, scale, labelled = !crowded) {
    return {
      symbol, symbolSize: size * scale,
      itemStyle: { color: fill, opacity: 1, borderColor: "#fff", borderWidth: crowded ? 0 : 1 },
      label: {
        show: labelled, position: "top", distance: 3, fontSize: 10, color: colour.ink,
        textBorderColor: "#fff", textBorderWidth: 2, formatter: ({ name }) => name,
      },
      labelLayout: labelled ? { hideOverlap: true } : undefined,
    };
  }

  function roleOf(node, down) {
    if (down.has(keyOf([node]))) return "Down";
    if (attackerAt.get(node)?.start <= state.time) return "Attacker";
    if (data.trusted.includes(node)) return "Trusted router";
    return ends.has(node) ? "Flow end" : "Node";
  }

  function series() {
    const at = data.tracks.map((track) => positionAt(track, state.time));
    const down = downNow();
    const isUp = (link) => !down.size || [link, [link[0]], [link[1]]].every((part) => !down.has(keyOf(part)));
    const roles = at.map((_, node) => roleOf(node, down));
    const withRole = (role, look) => nodeSeries(role, [...roles.keys()].filter((node) => roles[node] === role), at, look);
    const used = activeNow(routes).filter(([flow]) => state.flow < 0 || flow === state.flow);
    const accused = [...firstAccused].filter(([, time]) => time <= state.time).map(([node]) => node);
    const excluded = data.excluded.filter(([time]) => time <= state.time);
    const journey = (state.journey?.hops ?? []).filter(([, from]) => from >= 0);
    const lastTwo = (rows) => rows.map((row) => row.slice(1));
    return [
      linkSeries("Link", (data.edges ?? inRange(at)).filter(isUp), at, { stroke: "#d9dee5", lineWidth: crowded ? 0.5 : 0.8 }),
      linkSeries("Route in use", lastTwo(used), at, { stroke: colour.blue, lineWidth: crowded ? 1.4 : 2.2 }),
      linkSeries("Excluded link", lastTwo(excluded), at, { stroke: colour.red, lineWidth: 2, lineDash: [4, 5] }),
      linkSeries("Chosen packet", lastTwo(journey), at, { stroke: colour.green, lineWidth: 4 }),
      withRole("Node", marker("#8793a3", "circle", 1)),
      withRole("Flow end", marker(colour.blue, "circle", 1.25)),
      withRole("Trusted router", marker(colour.green, "rect", 1.4)),
      withRole("Attacker", marker(colour.red, "diamond", 1.8)),
      withRole("Down", marker("#cfd5dd", "rect", 1)),
      nodeSeries("Accused", accused, at, {
        symbolSize: size * 2.6, z: 2, itemStyle: { color: "#e69f0033", borderColor: colour.amber, borderWidth: 2, opacity: 1 },
      }),
      nodeSeries("Dropping", [...new Set(activeNow(drops).map(([node]) => node))], at, {
        symbol: CROSS, symbolSize: size, symbolOffset: [size * 1.2, size * 0.9], z: 4, itemStyle: { color: colour.ink, opacity: 1 },
      }),
    ];
  }

  function legend() {
    const occurs = {
      Node: true, "Flow end": ends.size, "Trusted router": data.trusted.length, Attacker: attackerAt.size,
      Down: faults.some(({ nodes }) => nodes.length === 1), Accused: firstAccused.size, Dropping: drops.length,
      Link: true, "Route in use": routes.length, "Excluded link": data.excluded.length, "Chosen packet": state.journey,
    };
    const isLine = (name) => /link|route in|packet/i.test(name);
    const names = Object.keys(occurs).filter((name) => occurs[name]);
    return { top: 4, itemWidth: 14, itemHeight: 12, itemGap: 18, data: names.map((name) => (isLine(name) ? { name, icon: DASH } : name)) };
  }

  function describe({ data: { node } }) {
    const causes = activeNow(drops).filter(([at]) => at === node).map(([, cause]) => cause);
    return tip(
      `Node ${data.names[node]}`,
      attackerAt.get(node)?.attack ?? "",
      firstAccused.get(node) <= state.time ? `accused at ${rounded(firstAccused.get(node))} s` : "",
      causes.length ? `dropping: ${causes.join(", ")}` : "",
    );
  }

  function extent(offset) {
    let [low, high] = [Infinity, -Infinity];
    for (const track of data.tracks) {
      for (let index = offset; index < track.length; index += 3) {
        [low, high] = [Math.min(low, track[index]), Math.max(high, track[index])];
      }
    }
    return { middle: (low + high) / 2, span: Math.max(high - low, 1) };
  }

  /** Metres have one scale on both axes. A graph's layout has none, and may be stretched. */
  function option(width) {
    const [x, y] = [extent(1), extent(2)];
    const room = Math.max(120, width - MARGIN.left - MARGIN.right);
    const yScale = Math.min((room - PADDING) / x.span, 560 / y.span);
    const xScale = placed ? yScale : Math.min((room - PADDING) / x.span, 1.7 * yScale);
    const plotWidth = Math.max(160, x.span * xScale + PADDING);
    const plotHeight = Math.max(160, y.span * yScale + PADDING);
    const scaled = (name, { middle }, span, nameGap) => axis(name, {
      show: placed, nameGap, splitLine: { show: false }, min: middle - span / 2, max: middle + span / 2,
      axisLabel: { showMinLabel: false, showMaxLabel: false },
    });
    const zoom = { type: "inside", filterMode: "none", zoomOnMouseWheel: "ctrl" };
    return {
      height: plotHeight + MARGIN.top + MARGIN.bottom, legend: legend(), tooltip: { formatter: describe },
      grid: { top: MARGIN.top, left: MARGIN.left + (room - plotWidth) / 2, width: plotWidth, height: plotHeight },
      xAxis: scaled("x (m)", x, plotWidth / xScale, 28), yAxis: scaled("y (m)", y, plotHeight / yScale, 44),
      dataZoom: [{ ...zoom, xAxisIndex: 0 }, { ...zoom, yAxisIndex: 0 }],
      series: series(),
    };
  }

  function seek(time) {
    state.time = Math.max(0, Math.min(duration, time));
    byId("time").value = state.time;
    byId("clock").textContent = `${state.time.toFixed(duration < 10 ? 2 : 1)} s`;
    chart.setOption({ series: series() });
  }

  function play(playing) {
    state.playing = playing;
    byId("play").textContent = playing ? "Pause" : "Play";
    cancelAnimationFrame(state.frame);
    if (!playing) return;
    if (state.time >= duration) seek(0);
    let before = performance.now();
    const advance = () => {
      const now = performance.now();
      seek(state.time + ((now - before) / 1000) * parseFloat(byId("speed").value));
      before = now;
      if (state.time < duration) state.frame = requestAnimationFrame(advance);
      else play(false);
    };
    state.frame = requestAnimationFrame(advance);
  }

  function follow(journey) {
    state.journey = journey;
    chart.setOption({ legend: legend() });
    play(false);
    seek(journey.sent + (journey.endedAfter ?? 0) / 1000);
  }

  function start() {
    chart = draw("network", option, "canvas");
    // ECharts would swallow every turn of the wheel, and the page could not be scrolled past it.
    byId("network").addEventListener("wheel", (event) => event.ctrlKey || event.stopPropagation(), true);
    byId("time").max = duration;
    byId("time").oninput = () => seek(byId("time").valueAsNumber);
    byId("play").onclick = () => play(!state.playing);
    const speeds = [0.25, 1, 2, 5, 10, 30, 100, 1000];
    const comfortable = speeds.findIndex((speed) => duration / speed <= 45);
    fillSelect(byId("speed"), speeds.map((speed) => `${speed}×`), null, comfortable < 0 ? speeds.length - 1 : comfortable);
    const flows = data.flows.map(([from, to]) => `${data.names[from]} → ${data.names[to]}`);
    fillSelect(byId("flow"), ["all flows", ...flows], () => {
      state.flow = byId("flow").selectedIndex - 1;
      seek(state.time);
    });
    byId("network-note").textContent = [
      "Hold Ctrl and scroll to zoom; drag to pan.",
      placed ? "" : "The graph has no positions, so nodes are laid out by their distance in hops.",
      data.incomplete ? "This run had more routes, drops or exclusions than the replay holds; later ones are missing here." : "",
    ].join(" ");
    seek(duration / 2);
  }

  return { start, seek, follow };
})();
