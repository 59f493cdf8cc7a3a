# Five nodes in a row, each in range of the next alone, and one flow from end to end.
version: 1
name: A chain of five
duration: 30s
topology:
  grid: {columns: 5, spacing: 200m}
protocol: aodv
traffic:
  flows: [{from: 0, to: 4, start: 5s, stop: 28s, rate: 4/s, size: 512B}]
