version: 1
duration: 60s
topology:
  random: {nodes: 30, area: [1200m, 300m], speed: [1m/s, 10m/s], pause: 0s}
protocol: aodv
adversaries:
  - {attack: black-hole, count: 4}
traffic:
  random: {flows: 5, min-hops: 3, rate: 4/s, size: 512B, start: [2s, 10s]}
crypto: {mode: fast}
