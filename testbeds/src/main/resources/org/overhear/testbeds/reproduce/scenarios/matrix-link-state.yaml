version: 1
duration: 150s
topology:
  random-graph: {nodes: 20, degree: 4}
protocol: link-state
adversaries:
  - {attack: black-hole, count: 4, placement: keep-connected}
traffic:
  random: {flows: 4, min-hops: 3, rate: 4/s, size: 512B, start: [30s, 35s], stop: 147s}
crypto: {mode: fast}
