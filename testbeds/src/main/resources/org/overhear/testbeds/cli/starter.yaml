# A scenario for "overhear run". Quantities carry units, and paths are relative to this file.
# "overhear list" shows every protocol, attack and defence with its options, and
# "overhear schema" prints a JSON Schema with which an editor completes this file.
version: 1
name: My first scenario
duration: 60s
seed: 1                        # the same seed gives the same bytes

topology:                      # exactly one of:
  random: {nodes: 25, area: [900m, 300m], speed: [1m/s, 10m/s], pause: 0s}
  # movement: movement.tcl     # from setdest, SUMO or BonnMotion
  # graph: network.graphml     # GraphML, GML, NetJSON, meshnet JSON or an edge list
  # edges: [[S, A], [A, D]]
  # positions: {S: [0, 0], A: [200, 0], D: [400, 0]}
  # grid: {columns: 5, rows: 5, spacing: 200m}
  # random-graph: {nodes: 50, degree: 6}

link:                          # these are the defaults
  mac: dcf                     # dcf (802.11b), ideal (no contention) or wired
  range: 250m
  data-rate: 2Mb/s
  rts: false
  loss: 0%
  # fading: {model: nakagami, m: 1}

protocol: aodv                 # or link-state, rip, direct; with options: {name: aodv, hello: true}

defences: []                   # try [hardened]

adversaries:
  - attack: black-hole
    count: 1                   # drawn from the nodes that end no flow; or nodes: [7, 21]
    start: 20s

traffic:                       # any of:
  random: {flows: 5, rate: 4/s, size: 512B, start: [1s, 5s], stop: 58s}
  # flows: [{from: 0, to: 4, start: 5s, stop: 28s, rate: 4/s, size: 512B}]
  # file: flows.csv            # CSV, or cbrgen's output

# events:
#   - {at: 30s, node-down: 3}  # also node-up, and link-down or link-up: [A, B]
