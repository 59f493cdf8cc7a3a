version: 1
duration: 20s
seed: 3
topology:
  random: {nodes: 6, area: [500m, 300m], speed: [1m/s, 20m/s], pause: 0s}
link: {mac: dcf, range: 250m, data-rate: 2Mb/s, rts: true, loss: 1%, fading: {model: nakagami, m: 1}}
protocol: {name: aodv, hello: true}
defences: [dri, {name: peak}]
adversaries: [{attack: grey-hole, count: 1, start: 2s, drop: 50%}]
traffic:
  random: {flows: 2, rate: 4/s, size: 512B, start: 5s}
crypto: {signature: ed25519, mode: fast}
