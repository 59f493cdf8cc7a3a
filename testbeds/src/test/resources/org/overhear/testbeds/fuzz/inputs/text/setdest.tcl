# Two nodes.
$node_(0) set X_ 10.0
$node_(0) set Y_ 20.0
$node_(0) set Z_ 0.0
$node_(1) set X_ 100
$node_(1) set Y_ 2e2
$god_ set-dist 0 1 1
$ns_ at 1.5 "$node_(0) setdest 50.0 60.0 3.0"
$ns_ at 4.0 "$node_(1) set X_ 7.0"
