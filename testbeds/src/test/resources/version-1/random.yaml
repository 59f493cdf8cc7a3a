version: 1
duration: 6s
seed: 2
topology:
  random: {nodes: 12, area: [600m, 300m], speed: [1m/s, 20m/s], pause: 0s}
link: {mac: ideal, fading: {model: nakagami, m: 3, exponent: 2}}
protocol: aodv
adversaries: [{attack: grey-hole, count: 2, placement: keep-connected, drop: 50%}]
traffic:
  random: {flows: 3, rate: 1/s, size: 512B, start: 1s, min-hops: 1}
