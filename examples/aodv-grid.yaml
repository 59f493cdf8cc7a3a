# Five flows cross a static grid with four attackers in its middle. Any attack can meet any defences:
#   overhear run examples/aodv-grid.yaml --set adversaries.0.attack=rushing --set defences=[secure-neighbour]
version: 1
name: Attackers in the middle of a grid
duration: 150s
topology:
  grid: {columns: 7, rows: 5, spacing: 170m}
protocol: aodv
defences: []
adversaries:
  - {attack: black-hole, nodes: [10, 16, 18, 24]}
traffic:
  flows:
    - {from: 0, to: 6, start: 1s, stop: 149s, rate: 2/s, size: 512B}
    - {from: 7, to: 13, start: 2.1s, stop: 149s, rate: 2/s, size: 512B}
    - {from: 14, to: 20, start: 3.2s, stop: 149s, rate: 2/s, size: 512B}
    - {from: 21, to: 27, start: 4.3s, stop: 149s, rate: 2/s, size: 512B}
    - {from: 28, to: 34, start: 5.4s, stop: 149s, rate: 2/s, size: 512B}
crypto: {mode: fast}
