# Eleven of fifty RIP routers falsify one entry of every update. The trusted router names them.
# Try --set 'defences=[]' or 'defences=[hardened]', and --set adversaries.0.attack=consistent-lie.
version: 1
name: A trusted router against eleven tamperers
duration: 180s
topology:
  random-graph: {nodes: 50, degree: 6}
link: {mac: wired}
protocol: rip
defences:
  - {name: trusted-router, method: 3}
adversaries:
  - {attack: update-tamper, count: 11}
traffic:
  random: {flows: 10, rate: 4/s, size: 512B, start: 60s}
