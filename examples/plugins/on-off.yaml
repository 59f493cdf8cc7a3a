# overhear run examples/plugins/on-off.yaml --plugin examples/plugins/OnOff.java
version: 1
name: A relay that drops for a quarter of the time
duration: 50s
topology:
  edges: [[S, A], [A, D]]
protocol: aodv
adversaries:
  - {attack: on-off, nodes: [A], period: 4s, bad: 25%}
traffic:
  flows: [{from: S, to: D, start: 1.1s, stop: 41.1s, rate: 5/s, size: 512B}]
