# The short way from S to D breaks after 10 s, and AODV finds the long way.
# Compare:  overhear inspect examples/link-failure.yaml --at 9s  and  --at 15s
version: 1
name: A link fails and the route moves
duration: 20s
topology:
  edges: [[S, A], [A, D], [S, B], [B, C], [C, D]]
protocol: aodv
traffic:
  flows: [{from: S, to: D, start: 1s, stop: 19s, rate: 10/s, size: 512B}]
events:
  - {at: 10s, link-down: [A, D]}
