# Ojetunde, Shibata and Gao's set-up: 50,000 packets of 5 KB in an hour, over three hops or more.
# Their 20 nodes on 3 by 3 km would not be connected, and the traffic is more than one shared
# channel carries. So this is a connected graph, on a link layer without contention.
version: 1
duration: 3600s
topology:
  random-graph: {nodes: 20, degree: 4}
link: {mac: ideal, loss: 0.1%, data-rate: 1Mb/s, queue: 300KB}
protocol: link-state
adversaries:
  - {attack: grey-hole, count: 8, placement: keep-connected}
traffic:
  random: {flows: 14, among: honest, min-hops: 3, rate: 1/s, size: 5KB, start: [20s, 21s]}
crypto: {mode: fast}
