package org.overhear.testbeds.conform.play;

import static org.overhear.testbeds.conform.script.ScriptWriter.time;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.overhear.testbeds.conform.script.Step;
import org.overhear.testbeds.conform.script.Term;

/** Holds what a subject sends and reports against the steps that expect, count or forbid it. */
final class Checks {
  /** How long an emulated node runs on after a failure, to see whether it is merely late. */
  private static final long GRACE_NANOS = 10_000_000_000L;

  /** A step with its variables replaced and its window in absolute time. */
  record Demand(Step step, List<Term> terms, long from, long to) {
    boolean concerns(Sighting sighting) {
      return !sighting.claimed && sighting.is(step.actor(), step.subject());
    }

    boolean isMetBy(Sighting sighting) {
      return concerns(sighting) && Comparison.of(sighting, terms).matches();
    }

    String what() {
      return Stream.concat(Stream.of(step.subject()), terms.stream().map(Term::toString))
          .collect(Collectors.joining(" "));
    }

    String when() {
      return from == to ? "at " + time(from) : "from " + time(from) + " to " + time(to);
    }
  }

  private final Subject subject;
  private final List<Sighting> sightings;
  private int lastMatch = -1;
  private long lastAction;

  Checks(Subject subject, List<Sighting> sightings) {
    this.subject = subject;
    this.sightings = sightings;
  }

  /** No tolerance lets what came before a step count as the answer to it. */
  void actedAt(long time) {
    lastAction = time;
  }

  /** Waits for the first match in the window, which no later step can then have. */
  Sighting expect(Demand demand) {
    long from = Math.max(demand.from() - subject.tolerance(), Math.min(demand.from(), lastAction));
    long to = demand.to() + subject.tolerance();
    int index = demand.step().verb() == Step.Verb.EXPECT_NEXT ? lastMatch + 1 : 0;
    boolean running = true;
    while (running || index < sightings.size()) {
      if (index == sightings.size()) {
        running = subject.step(to);
        continue;
      }
      Sighting sighting = sightings.get(index++);
      if (sighting.time >= from && sighting.time <= to && demand.isMetBy(sighting)) {
        sighting.claimed = true;
        lastMatch = index - 1;
        return sighting;
      }
    }
    throw new Mismatch(explain(demand, from, to));
  }

  private String explain(Demand demand, long from, long to) {
    Optional<Sighting> nearest =
        within(from, to)
            .filter(demand::concerns)
            .min(
                Comparator.comparingInt(
                    sighting -> Comparison.of(sighting, demand.terms()).differences().size()));
    if (nearest.isPresent()) {
      Comparison comparison = Comparison.of(nearest.get(), demand.terms());
      return nearest.get().label()
          + (comparison.matches()
              ? " came before the previous match, expected after it"
              : " has " + String.join("; ", comparison.differences()));
    }
    if (subject.tolerance() == 0) {
      subject.advanceTo(to + GRACE_NANOS);
    }
    return sightings.stream()
        .filter(demand::isMetBy)
        .min(Comparator.comparingLong(sighting -> Math.abs(sighting.time - from)))
        .map(
            other -> demand.what() + " came at " + time(other.time) + ", expected " + demand.when())
        .orElse(
            "no "
                + demand.step().subject()
                + " came, expected "
                + demand.what()
                + " "
                + demand.when());
  }

  /**
   * Demands an exact number of matches. A device is watched for at least its tolerance, but not in
   * the last moments of a longer window, where something due just after it may come early.
   */
  void count(Demand demand) {
    long tolerance = subject.tolerance();
    long to = Math.max(demand.to() - tolerance, demand.from() + tolerance);
    subject.advanceTo(to);
    List<Sighting> found = within(demand.from(), to).filter(demand::isMetBy).toList();
    int wanted = demand.step().count();
    if (wanted == 0 && !found.isEmpty()) {
      throw new Mismatch(
          found.get(0)
              + " came at "
              + time(found.get(0).time)
              + ", expected no "
              + demand.what()
              + " "
              + demand.when());
    }
    if (found.size() != wanted) {
      throw new Mismatch(
          demand.what()
              + " came "
              + found.size()
              + " times "
              + demand.when()
              + ", expected "
              + wanted);
    }
    found.forEach(sighting -> sighting.claimed = true);
  }

  private Stream<Sighting> within(long from, long to) {
    return sightings.stream().filter(sighting -> sighting.time >= from && sighting.time <= to);
  }
}
