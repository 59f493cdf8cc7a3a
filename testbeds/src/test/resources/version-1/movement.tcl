$node_(0) set X_ 0
$node_(0) set Y_ 0
$node_(1) set X_ 200
$node_(1) set Y_ 0
$node_(2) set X_ 400
$node_(2) set Y_ 0
$node_(3) set X_ 600
$node_(3) set Y_ 0
$node_(4) set X_ 100
$node_(4) set Y_ 150
$ns_ at 2.0 "$node_(1) setdest 200 50 5"
