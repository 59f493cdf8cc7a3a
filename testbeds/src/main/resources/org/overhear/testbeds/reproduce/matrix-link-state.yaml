version: 1
name: Every attack against every defence of link state
scenario: scenarios/matrix-link-state.yaml
seeds: 1..30
vary:
  attack:
    none: {adversaries: []}
    grey-hole: {adversaries.0.attack: grey-hole}
    delay: {adversaries.0.attack: delay}
    tamper: {adversaries.0.attack: tamper}
    replay: {adversaries.0.attack: replay}
    black-hole: {adversaries.0.attack: black-hole}
    sinkhole: {adversaries.0.attack: sinkhole}
    wormhole: {adversaries.0.attack: wormhole}
    link-cost-lie: {adversaries.0.attack: link-cost-lie, adversaries.0.placement: adjacent}
    false-location: {adversaries.0.attack: false-location}
    colluding-detour: {adversaries.0.attack: colluding-detour, adversaries.0.placement: adjacent}
    colluding-drop: {adversaries.0.attack: colluding-drop, adversaries.0.placement: adjacent}
    sybil: {adversaries.0.attack: sybil}
    slander: {adversaries.0.attack: slander}
  defence:
    none: {}
    # The paper's test of 1,000 packets would never finish in so short a run.
    monitor: {defences: [{name: monitor, n: 100}]}
    hardened: {defences: [hardened]}
    # The scheme assumes that a monitor misses next to nothing, which holds only without collisions.
    none, ideal MAC: {link: &ideal {mac: ideal, loss: 0.1%}}
    monitor, ideal MAC: {link: *ideal, defences: [{name: monitor, n: 100}]}
    hardened, ideal MAC: {link: *ideal, defences: [hardened]}
metrics:
  - data.pdr
  - detection.caught
  - detection.false
  - Routing bytes per data packet: control.ip_bytes / data.sent
quick:
  seeds: 1..2
