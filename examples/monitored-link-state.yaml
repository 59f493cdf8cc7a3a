# The experiment of Ojetunde, Shibata and Gao: about 50,000 packets of 5 KB in an hour, over three
# hops or more, while 8 of 20 nodes drop half of what they should forward. Try also
#   --set defences=[hardened]   --set defences=[]   --set adversaries.0.count=12
version: 1
name: Monitored link state among eight grey holes
duration: 3600s
topology:
  random-graph: {nodes: 20, degree: 4}
link: {mac: ideal, loss: 0.1%, data-rate: 1Mb/s}
protocol: link-state
defences: [monitor]
adversaries:
  - {attack: grey-hole, count: 8, placement: keep-connected}
traffic:
  random: {flows: 14, min-hops: 3, among: honest, rate: 1/s, size: 5KB, start: [20s, 21s], stop: 3590s}
crypto: {mode: fast}
