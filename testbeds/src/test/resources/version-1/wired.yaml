version: 1
duration: 10s
topology:
  edges: [[S, A], [A, D], [S, B, 2], [B, D, 2]]
link: {mac: wired, data-rate: 100Mb/s, queue: 500KB}
protocol: aodv
traffic:
  flows: [{from: S, to: D, start: 1s, rate: 4/s, packets: 20, size: 100B}]
events:
  - {at: 2s, link-down: [A, D]}
  - {at: 3s, link-up: [A, D]}
  - {at: 4s, node-down: B}
  - {at: 5s, node-up: B}
