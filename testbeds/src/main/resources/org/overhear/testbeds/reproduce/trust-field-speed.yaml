version: 1
name: Trust field, over speed (Prakash and Abraham)
scenario: scenarios/trust-field.yaml
seeds: 1..30
vary:
  topology.random.speed: [2m/s, 4m/s, 6m/s, 8m/s, 10m/s, 12m/s, 14m/s, 16m/s, 18m/s, 20m/s]
  defences: [[], [trust-field]]
metrics: [data.pdr, detection.caught, detection.false, control.packets]
quick:
  seeds: 1..8
  vary: {topology.random.speed: [2m/s, 20m/s]}
claims:
  - claim: Delivery is higher than AODV's at 2 m/s
    metric: data.pdr
    where: {defences: trust-field, topology.random.speed: 2m/s}
    minus: {defences: []}
    above: 0%
  - claim: Delivery is higher at 20 m/s
    metric: data.pdr
    where: {defences: trust-field, topology.random.speed: 20m/s}
    minus: {defences: []}
    above: 0%
