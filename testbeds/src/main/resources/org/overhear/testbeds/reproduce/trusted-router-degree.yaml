version: 1
name: Trusted router, detection over degree
scenario: scenarios/trusted-router.yaml
seeds: 1..30
set: {duration: 60s, traffic: null}
vary:
  topology.random-graph.degree: [4, 6, 8, 10]
  defences: [consistency-check, pair, trusted-router]
# Of the false updates that were checked: those of a router that is already shunned never are.
metrics:
  - Share detected: updates.detected / updates.checked
  - updates.falsely_detected
  - detection.caught
  - detection.false
quick:
  seeds: 1..3
  vary: {topology.random-graph.degree: [4, 10]}
claims:
  - claim: Updates with one changed pair are detected at degree 4
    metric: Share detected
    where: {defences: trusted-router, topology.random-graph.degree: 4}
    is: 98%
    better: higher
  - claim: The same at degree 10
    metric: Share detected
    where: {defences: trusted-router, topology.random-graph.degree: 10}
    is: 98%
    better: higher
  - claim: More are detected than by Consistency Check
    metric: Share detected
    where: {defences: trusted-router}
    minus: {defences: consistency-check}
    above: 0%
  - claim: PAIR detects fewer at degree 10 than at 4
    metric: Share detected
    where: {defences: pair, topology.random-graph.degree: 10}
    minus: {topology.random-graph.degree: 4}
    below: 0%
    note: PAIR makes the same check of the sums, and degree does not weaken it.
