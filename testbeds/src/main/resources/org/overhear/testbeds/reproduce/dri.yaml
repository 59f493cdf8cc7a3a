version: 1
name: Data routing information against cooperative black holes
scenario: scenarios/dri.yaml
seeds: 1..30
vary:
  defences: [[], [dri]]
metrics: [data.pdr, detection.caught, data.delay_ms.mean, control.packets]
quick:
  seeds: 1..10
claims:
  - claim: Both cooperating black holes are identified
    metric: detection.caught
    where: {defences: dri}
    is: 2
    better: higher
  - claim: "A path that avoids them is found: delivery is higher than plain AODV's"
    metric: data.pdr
    where: {defences: dri}
    minus: {defences: []}
    above: 0%
