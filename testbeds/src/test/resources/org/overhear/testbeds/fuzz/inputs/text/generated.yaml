{version: 1, duration: 9s, protocol: link-state, topology: {random-graph: {nodes: 8, degree: 3}}}
