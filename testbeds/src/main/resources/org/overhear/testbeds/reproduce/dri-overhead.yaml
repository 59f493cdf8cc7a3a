# The paper compares its two defences, each in its own set-up. The third case puts both in one.
version: 1
name: Overhead of the black-hole and rushing defences
scenario: scenarios/dri.yaml
seeds: 1..30
vary:
  defence:
    secure-neighbour, 6 nodes:
      duration: 20s
      topology: {edges: [[S, A], [A, R], [A, B], [R, B], [R, C], [B, C], [C, D]]}
      adversaries: [{attack: rushing, nodes: [R]}]
      traffic: {flows: [{from: S, to: D, rate: 4/s, size: 512B, start: 1s}]}
      defences: [{name: secure-neighbour, identify: false, random: false}]
    dri, 11 nodes: {defences: [dri]}
    secure-neighbour, 11 nodes: {defences: [{name: secure-neighbour, identify: false, random: false}]}
metrics: [control.packets, control.bytes, data.pdr, data.delay_ms.mean]
quick:
  seeds: 1..10
claims:
  - claim: The black-hole defence sends more routing packets, each defence in its own set-up
    metric: control.packets
    where: {defence: "dri, 11 nodes"}
    minus: {defence: "secure-neighbour, 6 nodes"}
    above: 0
  - claim: The same with both on the 11 nodes
    metric: control.packets
    where: {defence: "dri, 11 nodes"}
    minus: {defence: "secure-neighbour, 11 nodes"}
    above: 0
