# The same claims on 802.11, where monitors also miss frames through collisions. The packets are
# 512 bytes and go at 11 Mb/s, so that the channel can carry them.
version: 1
name: Monitored link state on 802.11 (Ojetunde, Shibata and Gao)
scenario: scenarios/monitor.yaml
seeds: 1..30
set: {link.mac: dcf, link.data-rate: 11Mb/s, traffic.random.size: 512B}
vary:
  adversaries.0.count: [2, 12]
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
    note: The few links between honest nodes are excluded too.
  - claim: Links between honest nodes that are excluded, among all links
    metric: link_state.false_positive_ratio
    where: {defence: monitor}
    is: 0.1%
    better: lower
    note: Collisions hide more forwardings from a monitor than the loss that it assumes.
