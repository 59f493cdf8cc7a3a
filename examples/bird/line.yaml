# BIRD 2 as the third of four RIP routers. See docs/real-time.md for how to start it.
version: 1
name: Data through a real router
duration: 20s
topology:
  edges: [[A, B], [B, BIRD], [BIRD, C]]     # 10.0.0.1 to 10.0.0.4, in this order
link: {mac: wired}
protocol: {name: rip, update-interval: 2s}
defences: [{name: hmac, keys: "1:sha-256:example-secret"}]
external: [{node: BIRD, listen: 7001}]
traffic:
  flows: [{from: A, to: C, start: 10s, rate: 4/s, size: 512B}]
