version: 1
name: Secure neighbour detection against rushing
scenario: scenarios/secure-neighbour.yaml
seeds: 1..30
vary:
  defence:
    none: {}
    delegation alone: {defences: [{name: secure-neighbour, identify: false, random: false}]}
    with random forwarding: {defences: [{name: secure-neighbour, identify: false}]}
    with our timing test: {defences: [secure-neighbour]}
metrics: [data.pdr, detection.caught, data.delay_ms.mean, control.packets]
claims:
  - claim: The rushing node is identified
    metric: detection.caught
    where: {defence: delegation alone}
    is: 1
    better: higher
    note: Nothing in the scheme names an attacker.
  - claim: "Rushing is avoided: delivery is higher than plain AODV's"
    metric: data.pdr
    where: {defence: delegation alone}
    minus: {defence: none}
    above: 0%
    note: A fast insider is a true neighbour with a valid delegation, and still arrives first.
  - claim: The same with the random forwarding of Hu, Perrig and Johnson, which the paper leaves out
    metric: data.pdr
    where: {defence: with random forwarding}
    minus: {defence: none}
    above: 0%
