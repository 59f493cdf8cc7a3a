version: 1
name: Monitored link state without contention (Ojetunde, Shibata and Gao)
scenario: scenarios/monitor.yaml
seeds: 1..30
vary:
  adversaries.0.count: [2, 4, 6, 8, 10, 12]
  defence:
    none: {}
    monitor: {defences: [monitor]}
metrics:
  - data.pdr
  - link_state.false_positive_ratio
  - link_state.malicious_link_detection_ratio
  - link_state.malicious_drop_ratio
quick:
  # A tenth of the time, with drop tests a tenth as long.
  seeds: 1..4
  set: {duration: 380s}
  vary:
    defence: {none: {}, monitor: {defences: [{name: monitor, n: 100}]}}
claims:
  - claim: Delivery with 2 malicious nodes
    metric: data.pdr
    where: {defence: monitor, adversaries.0.count: 2}
    is: 96%
    better: higher
  - claim: Delivery with 12 malicious nodes
    metric: data.pdr
    where: {defence: monitor, adversaries.0.count: 12}
    is: 89%
    better: higher
  - claim: Gain in delivery over no defence, with 2 malicious nodes
    metric: data.pdr
    where: {defence: monitor, adversaries.0.count: 2}
    gain-over: {defence: none}
    is: 17%
    better: higher
    note: Every gain depends on how many paths cross an attacker, and our graphs are not the paper's.
  - claim: Gain in delivery over no defence, with 4 malicious nodes
    metric: data.pdr
    where: {defence: monitor, adversaries.0.count: 4}
    gain-over: {defence: none}
    is: 32%
    better: higher
  - claim: Gain in delivery over no defence, with 6 malicious nodes
    metric: data.pdr
    where: {defence: monitor, adversaries.0.count: 6}
    gain-over: {defence: none}
    is: 42%
    better: higher
  - claim: Gain in delivery over no defence, with 8 malicious nodes
    metric: data.pdr
    where: {defence: monitor, adversaries.0.count: 8}
    gain-over: {defence: none}
    is: 52%
    better: higher
  - claim: Gain in delivery over no defence, with 10 malicious nodes
    metric: data.pdr
    where: {defence: monitor, adversaries.0.count: 10}
    gain-over: {defence: none}
    is: 64%
    better: higher
  - claim: Gain in delivery over no defence, with 12 malicious nodes
    metric: data.pdr
    where: {defence: monitor, adversaries.0.count: 12}
    gain-over: {defence: none}
    is: 62%
    better: higher
  - claim: Links between honest nodes that are excluded, among all links
    metric: link_state.false_positive_ratio
    where: {defence: monitor}
    is: 0.1%
    better: lower
  - claim: Malicious links that are excluded
    metric: link_state.malicious_link_detection_ratio
    where: {defence: monitor}
    is: [11%, 21%]
    better: higher
  - claim: Packets that 12 malicious nodes drop
    metric: link_state.malicious_drop_ratio
    where: {defence: monitor, adversaries.0.count: 12}
    is: 11%
    better: lower
