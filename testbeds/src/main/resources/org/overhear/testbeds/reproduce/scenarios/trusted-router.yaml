# The paper's set-up: 50 routers of degree 6, links of cost 1, 512-byte packets, 180 s.
# It does not give the flows, or when they start: here there are ten, once routes have settled.
version: 1
duration: 180s
topology:
  random-graph: {nodes: 50, degree: 6}
link: {mac: wired}
protocol: rip
adversaries:
  - {attack: update-tamper, count: 5, pairs: 1, placement: keep-connected}
traffic:
  random: {flows: 10, rate: 2/s, size: 512B, start: [40s, 45s], stop: 179s}
crypto: {mode: fast}
