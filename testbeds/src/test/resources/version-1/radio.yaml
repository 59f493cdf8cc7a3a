version: 1
name: A radio network from files
duration: 12s
seed: 1
topology: {movement: movement.tcl}
link: {mac: dcf, range: 250m, data-rate: 2Mb/s, control-rate: 1Mb/s, rts: true, loss: 1%, queue: 50, mtu: 1500B}
protocol: {name: aodv, hello: false}
defences: [hardened]
adversaries:
  - {attack: black-hole, nodes: [4], start: 0s, drop: 100%}
traffic:
  file: flows.csv
  flows: [{from: 3, to: 0, start: 5s, stop: 10s, rate: 2/s, size: 1KiB}]
crypto: {signature: ecdsa-p256, mode: fast, costs: {sign: 2ms, verify: 100us}}
