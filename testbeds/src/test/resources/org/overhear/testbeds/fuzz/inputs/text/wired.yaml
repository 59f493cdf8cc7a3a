version: 1
duration: 1min
topology: {edges: [&e [S, A], [A, D, 2]]}
link: {mac: wired}
protocol: rip
adversaries: [{attack: delay, nodes: [A]}]
traffic: {flows: [{from: S, to: D, start: 5s, stop: 28s, rate: 4/s, size: 1KB}]}
events: [{at: 30s, link-down: *e}, {at: 40s, node-down: A}]
