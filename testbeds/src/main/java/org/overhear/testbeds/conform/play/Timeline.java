package org.overhear.testbeds.conform.play;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.overhear.core.node.Hop;
import org.overhear.crypto.Keyring;
import org.overhear.testbeds.conform.script.Script;
import org.overhear.testbeds.conform.script.ScriptWriter;
import org.overhear.testbeds.conform.script.Step;
import org.overhear.testbeds.conform.script.Term;
import org.overhear.testbeds.conform.script.Variables;
import org.overhear.testbeds.conform.script.Vocabulary;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Words;
import org.overhear.wire.Address;
import org.overhear.wire.MalformedPacket;

/** Takes a script's steps in turn. */
final class Timeline {
  private final Script script;
  private final Subject subject;
  private final Log log;
  private final Checks checks;
  private final Variables variables = new Variables();
  private final Map<String, Hop> kept = new HashMap<>();
  private int packets;

  /** The time of the last step, which a relative time counts from. It never goes back. */
  private long cursor;

  Timeline(Script script, Subject subject, Log log) {
    this.script = script;
    this.subject = subject;
    this.log = log;
    log.follow(subject);
    checks = new Checks(subject, log.sightings);
  }

  /** Throws {@code BadInput} if a step cannot be taken as it is written. */
  Verdict play() {
    for (Step step : script.steps()) {
      try {
        repeat(step);
        if (step.equals(script.steps().get(script.steps().size() - 1))) {
          subject.advanceTo(cursor);
        }
      } catch (Mismatch mismatch) {
        return Verdict.failed(script, step, String.valueOf(mismatch.getMessage()), log);
      } catch (MalformedPacket fault) {
        throw step.place()
            .bad("this makes a malformed packet: " + fault.getMessage() + ". Inject it as hex.");
      } catch (IllegalArgumentException unusable) {
        throw step.place().bad(Words.printable(String.valueOf(unusable.getMessage())));
      }
    }
    return Verdict.passed(script, log);
  }

  private void repeat(Step step) {
    long base = step.when().relative() ? cursor : 0;
    for (int round = 1; round <= step.repeat().times(); round++) {
      if (base + step.when().to() > Limits.NANOSECONDS) {
        throw new IllegalArgumentException("this time is too far off. Use an earlier one.");
      }
      if (step.repeat().times() > 1) {
        variables.set(Variables.COUNTER, Integer.toString(round));
      }
      List<Term> terms = variables.resolve(step.terms());
      long from = base + step.when().from();
      long reached =
          step.verb().checks()
              ? check(new Checks.Demand(step, terms, from, base + step.when().to()))
              : act(step, terms, from);
      cursor = Math.max(cursor, reached);
      base += step.repeat().interval();
    }
  }

  private long check(Checks.Demand demand) {
    boolean table = demand.step().subject().equals(Vocabulary.ROUTE);
    if (table && demand.from() < subject.now()) {
      throw past(demand.from());
    }
    if (demand.step().verb() == Step.Verb.COUNT) {
      if (table) {
        emulated().countRoutes(demand);
      } else {
        checks.count(demand);
      }
      return demand.to();
    }
    Sighting match = table ? emulated().expectRoute(demand) : checks.expect(demand);
    Comparison.of(match, demand.terms()).kept().forEach(variables::set);
    for (Term term : demand.terms()) {
      if (term instanceof Term.Condition name
          && name.name().equals(Comparison.AS)
          && match.hop != null) {
        kept.put(name.value(), match.hop);
      }
    }
    return match.time;
  }

  private IllegalArgumentException past(long time) {
    return new IllegalArgumentException(
        ScriptWriter.time(time)
            + " has passed: the steps before reach "
            + ScriptWriter.time(cursor)
            + ". Use a later time, or a relative one such as +0ms.");
  }

  private long act(Step step, List<Term> terms, long time) {
    if (time < cursor && subject.tolerance() == 0) {
      throw past(time);
    }
    subject.advanceTo(time);
    long now = subject.now();
    checks.actedAt(now);
    Address actor = step.actor();
    switch (step.verb()) {
      case INJECT -> inject(step, new Composer(actor, terms));
      case SEND -> emulated().originate(actor, new Composer(actor, terms).outgoingData(nextId()));
      case LINK_DOWN, LINK_UP -> {
        Address other = Address.parse(((Term.Condition) terms.get(0)).value());
        emulated().setLink(actor, other, step.verb() == Step.Verb.LINK_UP);
      }
      case REBOOT -> emulated().reboot(actor);
      case INTERCEPT -> log.intercept(actor, step.subject(), terms);
      case RELEASE -> log.release(actor);
      default -> {}
    }
    return now;
  }

  private void inject(Step step, Composer composer) {
    Optional<Keyring> keys = composer.signer().map(member -> emulated().keysOf(member));
    Hop hop = composer.incoming(step.subject(), script.setUp().protocolName(), kept, nextId());
    if (keys.isPresent()) {
      hop = hop.with(new Signer(keys.get()).sign(hop.packet()));
    }
    log.injected(step.actor(), hop);
    subject.receive(step.actor(), hop);
  }

  /** Clear of the small numbers that scripts give themselves. */
  private int nextId() {
    return 0x8000 + packets++ % 0x8000;
  }

  /** Only scripts that are wire-only are played against anything else. */
  private Emulated emulated() {
    return (Emulated) subject;
  }
}
