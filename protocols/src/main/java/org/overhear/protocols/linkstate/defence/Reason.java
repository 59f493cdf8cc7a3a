package org.overhear.protocols.linkstate.defence;

/** Why a neighbour is accused. A report gives the code. */
enum Reason {
  DROPS(1, "drops packets"),
  DELAYS(2, "delays packets"),
  ALTERS(3, "altered a packet or its history"),
  MISROUTES(4, "forwarded off the route"),
  FORGES(5, "showed a forged signature"),
  CONTRADICTS(6, "gave a false account of a packet"),
  WITHHOLDS(7, "showed no proof"),
  UNSYNCHRONISED(8, "its clock is not synchronised");

  final int code;
  final String text;

  Reason(int code, String text) {
    this.code = code;
    this.text = text;
  }
}
