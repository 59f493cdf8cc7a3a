# A and B cannot hear each other, so their frames collide at the station between them.
# RTS/CTS restores most of the throughput:  --set link.rts=true
version: 1
name: Two hidden terminals
duration: 10s
topology:
  positions: {A: [0, 0], station: [200, 0], B: [400, 0]}
protocol: direct
traffic:
  flows:
    - {from: A, to: station, rate: 300/s, size: 1000B}
    - {from: B, to: station, rate: 300/s, size: 1000B}
