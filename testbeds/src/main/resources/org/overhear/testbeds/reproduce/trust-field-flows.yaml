version: 1
name: Trust field, over the number of flows (Prakash and Abraham)
scenario: scenarios/trust-field.yaml
seeds: 1..30
vary:
  traffic.random.flows: [10, 20, 30, 40, 50, 60, 70, 80, 90, 100]
  defence:
    aodv: {}
    trust-field: {defences: [trust-field]}
    aodv without attack: {adversaries.0.start: 100s}
metrics: [data.pdr, detection.caught, detection.false, control.packets]
quick:
  seeds: 1..8
  vary: {traffic.random.flows: [10, 50, 100]}
claims:
  - claim: Delivery is higher than AODV's with 10 flows
    metric: data.pdr
    where: {defence: trust-field, traffic.random.flows: 10}
    minus: {defence: aodv}
    above: 0%
  - claim: Delivery is higher with 100 flows
    metric: data.pdr
    where: {defence: trust-field, traffic.random.flows: 100}
    minus: {defence: aodv}
    above: 0%
  - claim: The black hole's influence is negligible, read as dropping under 1% of the data
    metric: data.dropped.attack / data.sent
    where: {defence: trust-field}
    below: 1%
