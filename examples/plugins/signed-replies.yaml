# overhear run examples/plugins/signed-replies.yaml --plugin examples/plugins/SignedReplies.java
version: 1
name: Signed replies against a black hole
duration: 30s
topology:
  edges: [[S, A], [A, B], [B, D], [S, M]]
protocol: aodv
defences: [signed-replies]
adversaries:
  - {attack: black-hole, nodes: [M]}
traffic:
  flows: [{from: S, to: D, start: 1s, stop: 26s, rate: 4/s, size: 512B}]
