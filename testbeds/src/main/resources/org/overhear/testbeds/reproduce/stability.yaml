# The paper defines five metrics and gives no figure for any. Each is held against plain AODV,
# in the direction that a more stable route should move it.
version: 1
name: Stable routes (Ravali and Suresh Babu)
scenario: scenarios/stability.yaml
seeds: 1..30
vary:
  topology.random.speed: [2m/s, 10m/s, 20m/s]
  defence:
    aodv: {}
    aodv with hellos: {protocol.hello: true}
    stability: {defences: [stability]}
quick:
  seeds: 1..4
  set: {duration: 50s}
  vary: {topology.random.speed: [10m/s]}
claims:
  - claim: Delivery is higher than plain AODV's
    metric: data.pdr
    where: &stability {defence: stability}
    minus: &aodv {defence: aodv}
    above: 0%
  - claim: Throughput is higher, in b/s
    metric: data.throughput_bps
    where: *stability
    minus: *aodv
    above: 0
  - claim: Fewer packets are lost
    metric: data.sent - data.delivered
    where: *stability
    minus: *aodv
    below: 0
  - claim: Mean delay is lower, in ms
    metric: data.delay_ms.mean
    where: *stability
    minus: *aodv
    below: 0
  - claim: Normalised routing load is lower
    metric: control.normalized_load
    where: *stability
    minus: *aodv
    below: 0
    note: The scheme needs hellos, which plain AODV does without.
