version: 1
name: Trusted router, detection over pairs chosen to evade it
scenario: scenarios/trusted-router.yaml
seeds: 1..30
set: {duration: 60s, traffic: null, adversaries.0.evade: true}
vary:
  adversaries.0.pairs: [1, 2, 3, 4, 6, 7]
  defences: [consistency-check, pair, trusted-router]
# Of the false updates that were checked: those of a router that is already shunned never are.
metrics:
  - Share detected: updates.detected / updates.checked
  - updates.accepted
  - detection.caught
  - detection.false
quick:
  seeds: 1..3
  vary: {adversaries.0.pairs: [2, 6, 7], defences: [trusted-router]}
claims:
  - claim: Detection with 2 changed pairs
    metric: Share detected
    where: {defences: trusted-router, adversaries.0.pairs: 2}
    above: 90%
  - claim: Detection with 6 changed pairs
    metric: Share detected
    where: {defences: trusted-router, adversaries.0.pairs: 6}
    above: 90%
    note: Three pairs suffice to make the sums agree again, those of a leaf, its parent and the root.
  - claim: Detection with 7 changed pairs
    metric: Share detected
    where: {defences: trusted-router, adversaries.0.pairs: 7}
    below: 30%
