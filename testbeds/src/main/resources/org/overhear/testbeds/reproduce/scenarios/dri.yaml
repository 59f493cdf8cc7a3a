# The paper gives 11 nodes, 2 of them malicious, and 32.5 s. The graph and the traffic are ours.
version: 1
duration: 32.5s
topology:
  random-graph: {nodes: 11, degree: 3}
protocol: aodv
adversaries:
  - {attack: cooperative-black-hole, count: 2, placement: keep-connected}
traffic:
  random: {flows: 2, min-hops: 3, rate: 4/s, size: 512B, start: [1s, 2s]}
crypto: {mode: fast}
