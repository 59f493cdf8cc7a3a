package org.overhear.testbeds.conform.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.overhear.testbeds.conform.script.Step.Verb;
import org.overhear.testbeds.input.Quantity;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.input.Words;
import org.overhear.wire.Address;

/** Reads steps: {@code TIME [repeat N every TIME] [PEER:] VERB [SUBJECT] [TERM]...}. */
final class StepReader {
  private static final List<String> VERBS =
      List.of(
          "< > >> expect no count send link-down link-up reboot intercept release wait".split(" "));
  private static final int MAX_COUNT = 100_000;

  private final Address node;
  private final List<Address> peers;
  private final TermChecker checker = new TermChecker();

  StepReader(Address node, List<Address> peers) {
    this.node = node;
    this.peers = peers;
  }

  Step read(Line line) {
    Step.Window when = window(line);
    Step.Repeat repeat = repeat(line);
    Address actor = actor(line);
    String word = line.take("what happens, such as > rreq").toLowerCase(Locale.ROOT);
    Verb verb = verb(word, line);
    if (when.from() != when.to() && !verb.checks()) {
      throw line.bad("only a check can have a window. Give this step one time.");
    }
    int count = word.equals("count") ? number(line, 0) : 0;
    String subject = "";
    List<Term> terms = new ArrayList<>();
    switch (verb) {
      case REBOOT, RELEASE, WAIT -> line.finish();
      case LINK_DOWN, LINK_UP -> {
        Address other = line.take("the neighbour's address", Address::parse);
        terms.add(new Term.Condition("to", "=", other.toString()));
        line.finish();
      }
      default -> {
        subject = subject(verb, line);
        terms.addAll(leadingTerm(subject, line));
        terms.addAll(checker.check(line, verb, subject, repeat.times() > 1));
      }
    }
    return new Step(line.place(), when, repeat, actor, verb, count, subject, terms);
  }

  private static Step.Window window(Line line) {
    String text = line.take("a time");
    boolean relative = text.startsWith("+");
    String[] ends = text.replace("+", "").split("\\.\\.", 2);
    long from = line.parse(ends[0], Quantity::nanos);
    long to = line.parse(ends[ends.length - 1], Quantity::nanos);
    if (to < from) {
      throw line.bad("the window " + Words.quote(text) + " ends before it starts. Swap its ends.");
    }
    return new Step.Window(relative, from, to);
  }

  private static Step.Repeat repeat(Line line) {
    if (!line.peek().equals("repeat")) {
      return Step.Repeat.ONCE;
    }
    line.take("repeat");
    int times = number(line, 1);
    if (!line.take("every").equals("every")) {
      throw line.bad("the interval is missing. Write: repeat " + times + " every 10ms");
    }
    return new Step.Repeat(times, line.take("an interval", Quantity::nanos));
  }

  private static int number(Line line, int least) {
    return (int) Value.ofText(line.place(), line.take("a number")).integer(least, MAX_COUNT);
  }

  private Address actor(Line line) {
    if (!line.peek().endsWith(":")) {
      return node;
    }
    Address actor = line.take("a peer", word -> Address.parse(word.replace(":", "")));
    if (!actor.equals(node) && !peers.contains(actor)) {
      throw line.bad(actor + " is not running. Add \"peer " + actor + "\" to the set-up.");
    }
    return actor;
  }

  private static Verb verb(String word, Line line) {
    return switch (word) {
      case "<" -> Verb.INJECT;
      case ">", "expect" -> Verb.EXPECT;
      case ">>" -> Verb.EXPECT_NEXT;
      case "no", "count" -> Verb.COUNT;
      case "send" -> Verb.SEND;
      case "link-down" -> Verb.LINK_DOWN;
      case "link-up" -> Verb.LINK_UP;
      case "reboot" -> Verb.REBOOT;
      case "intercept" -> Verb.INTERCEPT;
      case "release" -> Verb.RELEASE;
      case "wait" -> Verb.WAIT;
      default ->
          throw line.bad("unknown action " + Words.quote(word) + ". " + Words.suggest(word, VERBS));
    };
  }

  private static String subject(Verb verb, Line line) {
    List<String> known = Vocabulary.subjects(verb);
    String subject = line.take("a type, such as " + known.get(0)).toLowerCase(Locale.ROOT);
    if (!known.contains(subject)) {
      throw line.bad(
          Words.quote(subject) + " is no type for this step. " + Words.suggest(subject, known));
    }
    return subject;
  }

  /** Some subjects' main field may go without its name, as in {@code route 10.0.0.9}. */
  private static List<Term> leadingTerm(String subject, Line line) {
    String name =
        switch (subject) {
          case Vocabulary.ROUTE -> "to";
          case Vocabulary.ACCUSATION -> "node";
          case Vocabulary.COUNTER -> "name";
          case Vocabulary.COPY -> "of";
          default -> "";
        };
    return name.isEmpty() || !line.hasPlainWord()
        ? List.of()
        : List.of(new Term.Condition(name, "=", line.take(name)));
  }
}
