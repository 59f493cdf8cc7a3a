graph [
  directed 0
  node [ id 0 label "A &amp; B" Latitude 40.7 Longitude -74.0 ]
  node [ id 1 label "C" ]
  edge [ source 0 target 1 weight 2.5 ]
]
