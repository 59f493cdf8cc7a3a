# Ravali and Suresh Babu give no set-up. This is the usual one for AODV: a long, narrow field.
version: 1
duration: 100s
topology:
  random: {nodes: 50, area: [1500m, 300m], speed: 10m/s, pause: 0s}
protocol: aodv
traffic:
  random: {flows: 10, rate: 4/s, size: 512B, start: [5s, 15s]}
crypto: {mode: fast}
