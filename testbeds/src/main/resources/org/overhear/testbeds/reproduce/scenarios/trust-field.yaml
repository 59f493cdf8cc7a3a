# Prakash and Abraham's set-up. Five packets of 1,024 bytes leave at 250 kb/s. They do not say how
# many black holes there are, or when flows start: here there is one, and flows start at random.
version: 1
duration: 100s
topology:
  random: {nodes: 20, area: [1000m, 1000m], speed: 10m/s, pause: 0s}
protocol: aodv
adversaries:
  - {attack: black-hole, nodes: [0]}
traffic:
  random: {flows: 50, packets: 5, rate: 30.5/s, size: 1024B, start: [1s, 90s]}
crypto: {mode: fast}
