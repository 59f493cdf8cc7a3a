package org.overhear.crypto;

/** Whose keys these are. An uncertified identity shares nothing with a member of the same name. */
record Identity(int name, boolean certified) {
  long code() {
    return Integer.toUnsignedLong(name) << 1 | (certified ? 1 : 0);
  }
}
