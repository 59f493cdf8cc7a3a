package org.overhear.testbeds.decode;

/** What the given keys say of a frame. */
enum Verdict {
  /** There are no keys, or the frame is neither RIP nor OSPF. */
  UNCHECKED(""),
  AUTHENTIC(""),
  MALFORMED("malformed"),
  UNAUTHENTICATED("no authentication"),
  UNKNOWN_KEY("no key of this id"),
  UNKNOWN_ALGORITHM("no known algorithm has a digest of this length"),
  WRONG_DIGEST("wrong digest"),
  WRONG_PASSWORD("wrong password");

  private final String objection;

  Verdict(String objection) {
    this.objection = objection;
  }

  /** Why the frame is not authentic, or nothing. */
  String objection() {
    return objection;
  }
}
