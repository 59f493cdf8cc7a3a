# The paper gives 6 nodes, 1 of them malicious, and 20 s. The graph and the traffic are ours:
# two paths of equal length whose relays hear each other, so that only its speed favours R.
version: 1
duration: 20s
topology:
  edges: [[S, A], [A, R], [A, B], [R, B], [R, C], [B, C], [C, D]]
protocol: aodv
adversaries:
  - {attack: rushing, nodes: [R]}
traffic:
  flows: [{from: S, to: D, rate: 4/s, size: 512B, start: 1s}]
crypto: {mode: fast}
