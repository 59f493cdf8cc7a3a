package org.overhear.wire.monitor;

/**
 * The first byte of each message, and of everything that is signed. No two are alike, so a
 * signature made for one purpose serves no other.
 */
final class Kinds {
  static final int TRACED = 1;
  static final int ATTESTATION = 2;
  static final int RECEIPT = 3;
  static final int INQUIRY = 4;
  static final int PROOF = 5;
  static final int EXCUSE = 6;
  static final int STAMP = 7;
  static final int TOKEN = 8;
  static final int SEAL = 9;
  static final int LSA = 10;

  private Kinds() {}
}
