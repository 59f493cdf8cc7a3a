// One packet's journey, as a bar for each hop from when it reached a node to when it left.
"use strict";

function showJourneys() {
  const fateOf = (journey) => journey.fate ?? "in flight";
  const nameOf = (node) => data.names[node] ?? "?";
  const endsOf = (journey) => data.flows[journey.flow].map(nameOf);
  const fates = [...new Set(data.journeys.map(fateOf))].sort((one, other) => (other === "delivered") - (one === "delivered"));
  let listed;
  const chosen = () => listed[byId("packet").selectedIndex];

  function legsOf(journey) {
    const reached = new Map();
    const legs = journey.hops.map(([after, from, to]) => {
      const leg = { label: `${nameOf(from)} → ${nameOf(to)}`, from: reached.get(from) ?? 0, to: after, fill: colour.blue };
      reached.set(to, after);
      return leg;
    });
    if (journey.fate && journey.fate !== "delivered") {
      const from = Math.min(reached.get(journey.endedAt) ?? 0, journey.endedAfter);
      legs.push({ label: `lost at ${nameOf(journey.endedAt)}`, from, to: journey.endedAfter, fill: colour.red });
    }
    return legs;
  }

  function storyOf(journey) {
    const [source, destination] = endsOf(journey);
    const start = `Packet ${journey.number} left ${source} for ${destination} at ${journey.sent.toFixed(3)} s`;
    const after = `after ${rounded(journey.endedAfter)} ms`;
    if (!journey.fate) return `${start} and was still on its way when the run ended.`;
    if (journey.fate === "delivered") return `${start} and was delivered ${after}.`;
    return `${start} and was lost at ${nameOf(journey.endedAt)} ${after}: ${journey.fate}.`;
  }

  function show() {
    const legs = legsOf(chosen());
    byId("journey-story").textContent = storyOf(chosen());
    draw("journey", () => ({
      height: 64 + 26 * Math.max(legs.length, 2),
      grid: { left: 8, right: 80, top: 6, bottom: 30, containLabel: true },
      xAxis: axis("Time since it was sent (ms)"),
      yAxis: axis("", { type: "category", inverse: true, data: legs.map(({ label }) => label) }),
      series: [
        { type: "bar", stack: "leg", silent: true, color: "transparent", data: legs.map(({ from }) => from) },
        {
          type: "bar", stack: "leg", barWidth: 12, barMinHeight: 2,
          label: { show: true, position: "right", color: colour.ink, formatter: ({ value }) => `${rounded(value)} ms` },
          data: legs.map(({ from, to, fill }) => ({ value: to - from, itemStyle: { color: fill } })),
        },
      ],
    }));
  }

  function list() {
    listed = data.journeys.filter((journey) => fateOf(journey) === fates[byId("fate").selectedIndex]);
    const labels = listed.map((journey) => `${journey.sent.toFixed(2)} s, ${endsOf(journey).join(" → ")}, packet ${journey.number}`);
    const lengths = listed.map(({ hops }) => Math.min(hops.length, 6));
    fillSelect(byId("packet"), labels, show, lengths.lastIndexOf(Math.max(...lengths)));
    show();
  }

  byId("journey-section").hidden = !fates.length;
  if (!fates.length) return;
  fillSelect(byId("fate"), fates, list);
  byId("locate").onclick = () => {
    replay.follow(chosen());
    byId("network").scrollIntoView({ behavior: "smooth", block: "center" });
  };
  byId("journey-note").textContent = "A bar covers waiting for a route, queueing, retries and air time. "
    + `${whole(data.journeys.length)} of ${counted(data.result.data.sent, "packet")} were followed.`;
  list();
}
