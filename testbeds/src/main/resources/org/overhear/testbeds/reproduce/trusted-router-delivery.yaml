version: 1
name: Trusted router, delivery and overhead over malicious routers
scenario: scenarios/trusted-router.yaml
seeds: 1..30
vary:
  adversaries.0.count: [1, 3, 5, 8, 11]
  defences: [[], consistency-check, pair, trusted-router]
metrics:
  - data.pdr
  - Routing share of transmissions: control.packets / mac.frames
  - detection.caught
  - detection.false
quick:
  seeds: 1..4
  vary: {adversaries.0.count: [11]}
claims:
  - claim: Delivery with 11 malicious routers
    metric: data.pdr
    where: &worst {defences: trusted-router, adversaries.0.count: 11}
    above: 85%
  - claim: Delivery is higher than with PAIR
    metric: data.pdr
    where: *worst
    minus: {defences: pair}
    above: 0%
    note: The two reject the same updates.
  - claim: Delivery is higher than with Consistency Check
    metric: data.pdr
    where: *worst
    minus: {defences: consistency-check}
    above: 0%
  - claim: Routing's share of transmissions is slightly higher than with PAIR, read as up to a fifth
    metric: Routing share of transmissions
    where: {defences: trusted-router}
    gain-over: {defences: pair}
    is: [0%, 20%]
    note: Every update also travels to the trusted router, and a flag back to each neighbour.
