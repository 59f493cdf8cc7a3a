# The paper gives no figures, and says only that the chain makes routing secure.
version: 1
name: Hash chains (Ravali and Suresh Babu)
scenario: scenarios/stability.yaml
seeds: 1..30
vary:
  attack:
    none: {}
    sequence-inflation: {adversaries: [{attack: sequence-inflation, count: 3}]}
    hop-count-cut: {adversaries: [{attack: hop-count-cut, count: 3}]}
    black-hole: {adversaries: [{attack: black-hole, count: 3}]}
  defences: [[], [hash-chain]]
quick:
  seeds: 1..4
  set: {duration: 40s}
claims:
  - claim: Delivery is higher than plain AODV's when sequence numbers are inflated
    metric: data.pdr
    where: {attack: sequence-inflation, defences: hash-chain}
    minus: {defences: []}
    above: 0%
  - claim: Delivery is higher when hop counts are cut
    metric: data.pdr
    where: {attack: hop-count-cut, defences: hash-chain}
    minus: {defences: []}
    above: 0%
    note: An attacker cannot lower a hop count, but can still pass it on unchanged and drop the data.
  - claim: Delivery is higher under black holes
    metric: data.pdr
    where: {attack: black-hole, defences: hash-chain}
    minus: {defences: []}
    above: 0%
