version: 1
name: Every attack against every defence of AODV
scenario: scenarios/matrix-aodv.yaml
seeds: 1..30
vary:
  attack:
    none: {adversaries: []}
    grey-hole: {adversaries.0.attack: grey-hole}
    delay: {adversaries.0.attack: delay}
    tamper: {adversaries.0.attack: tamper}
    replay: {adversaries.0.attack: replay}
    black-hole: {adversaries.0.attack: black-hole}
    cooperative-black-hole: {adversaries.0.attack: cooperative-black-hole}
    stealth-black-hole: {adversaries.0.attack: stealth-black-hole}
    rushing: {adversaries.0.attack: rushing}
    wormhole: {adversaries.0.attack: wormhole}
    impersonation: {adversaries.0.attack: impersonation}
    hop-count-cut: {adversaries.0.attack: hop-count-cut}
    sequence-inflation: {adversaries.0.attack: sequence-inflation}
    sequence-wrap: {adversaries.0.attack: sequence-wrap}
    selfish: {adversaries.0.attack: selfish}
    slander: {adversaries.0.attack: slander}
  defences:
    - []
    - [stability]
    - [hash-chain]
    - [dri]
    - [secure-neighbour]
    - [trust-field]
    - [peak]
    - [trust-table]
    - [forwarding-trust]
    - [hardened]
metrics:
  - data.pdr
  - detection.caught
  - detection.false
  - Routing bytes per data packet: control.ip_bytes / data.sent
quick:
  seeds: 1..2
