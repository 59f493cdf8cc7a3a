package org.overhear.wire.rip;

/**
 * A message of the defences that exchange route trees. They have a UDP port of their own, because a
 * RIP entry has no room for an antecedent and a tree must be checked whole.
 */
public sealed interface TreeMessage permits Sealed, Beacon, ValidationFlag {
  int PORT = 5521;
}
