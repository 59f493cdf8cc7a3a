# Three black holes answer every route request with a lie, and drop the data that they attract.
# To see the network without them:  overhear run examples/black-hole.yaml --set adversaries.0.count=0
version: 1
name: Black holes among 50 moving nodes
duration: 200s
seed: 1
topology:
  random: {nodes: 50, area: [1500m, 300m], speed: [1m/s, 20m/s], pause: 0s}
protocol: aodv
adversaries:
  - {attack: black-hole, count: 3}
traffic:
  random: {flows: 10, rate: 4/s, size: 512B, start: [5s, 15s], stop: 198s}
