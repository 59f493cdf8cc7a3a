package org.overhear.testbeds.conform.script;

import java.util.List;
import org.overhear.testbeds.input.Place;
import org.overhear.wire.Address;

/**
 * One line of a timeline.
 *
 * @param actor the running node that the step is about
 * @param subject a message type, another word of {@link Vocabulary}, or empty
 * @param count how many matches {@link Verb#COUNT} wants
 */
public record Step(
    Place place,
    Window when,
    Repeat repeat,
    Address actor,
    Verb verb,
    int count,
    String subject,
    List<Term> terms) {

  /** Nanoseconds since the start or, if relative, since the step before. Both ends are included. */
  public record Window(boolean relative, long from, long to) {}

  /** How often a step is taken, and how many nanoseconds apart. */
  public record Repeat(int times, long interval) {
    static final Repeat ONCE = new Repeat(1, 0);
  }

  /** What a step does. */
  public enum Verb {
    INJECT,
    EXPECT,
    /** Like {@link #EXPECT}, for something that follows the last match. */
    EXPECT_NEXT,
    COUNT,
    SEND,
    LINK_DOWN,
    LINK_UP,
    REBOOT,
    INTERCEPT,
    RELEASE,
    WAIT;

    public boolean checks() {
      return this == EXPECT || this == EXPECT_NEXT || this == COUNT;
    }
  }

  boolean isOnTheWire() {
    if (terms.stream().anyMatch(term -> term.name().equals(Vocabulary.SIGNER))) {
      return false;
    }
    return verb == Verb.WAIT
        || ((verb == Verb.INJECT || verb.checks()) && Vocabulary.isOnTheWire(subject));
  }
}
