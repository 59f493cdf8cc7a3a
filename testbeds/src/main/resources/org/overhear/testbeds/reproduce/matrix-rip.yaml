version: 1
name: Every attack against every defence of RIP
scenario: scenarios/matrix-rip.yaml
seeds: 1..30
vary:
  attack:
    none: {adversaries: []}
    grey-hole: {adversaries.0.attack: grey-hole}
    delay: {adversaries.0.attack: delay}
    tamper: {adversaries.0.attack: tamper}
    replay: {adversaries.0.attack: replay}
    black-hole: {adversaries.0.attack: black-hole}
    update-tamper: {adversaries.0.attack: update-tamper}
    consistent-lie: {adversaries.0.attack: consistent-lie}
    impersonation: {adversaries.0.attack: impersonation}
    flag-forgery: {adversaries.0.attack: flag-forgery}
    equivocation: {adversaries.0.attack: equivocation}
  defence:
    none: {}
    hmac: {defences: [hmac]}
    consistency-check: {defences: [consistency-check]}
    pair: {defences: [pair]}
    trusted-router: {defences: [trusted-router]}
    with bare flags: {defences: [{name: trusted-router, bare: true}]}
    hardened: {defences: [hardened]}
metrics:
  - data.pdr
  - detection.caught
  - detection.false
  - Routing bytes per data packet: control.ip_bytes / data.sent
quick:
  seeds: 1..2
