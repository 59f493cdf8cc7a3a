package org.overhear.protocols.rip.api;

import org.overhear.core.node.Event;
import org.overhear.wire.Address;

/** A step in an update's life, from which the result's {@code updates} are counted. */
public record UpdateEvent(Step step, Address origin, long number) implements Event {
  /** What happened to the update. */
  public enum Step {
    /** Its origin sent it. */
    SENT,
    /** Its origin made it false. */
    TAMPERED,
    /** A check found nothing wrong. */
    PASSED,
    /** A check found it false. */
    DETECTED,
    /** A neighbour took routes from it. */
    ACCEPTED
  }
}
