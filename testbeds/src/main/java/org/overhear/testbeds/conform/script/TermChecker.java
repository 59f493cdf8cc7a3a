package org.overhear.testbeds.conform.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.overhear.testbeds.conform.script.Step.Verb;
import org.overhear.testbeds.input.Words;
import org.overhear.wire.Address;
import org.overhear.wire.layout.Format;
import org.overhear.wire.layout.Slot;

/** Refuses unknown fields and variables, which would let a step that forbids something pass. */
final class TermChecker {
  private static final Pattern NUMBER = Pattern.compile("\\d+|0x\\p{XDigit}+");
  private static final Pattern NUMBERS = Pattern.compile("\\d+(\\.\\.\\d+)?|0x\\p{XDigit}+");

  private final Set<String> variables = new TreeSet<>();
  private final Map<String, Set<String>> fieldsBySubject = new HashMap<>();

  /** Reads the line's remaining terms, with field names spelt as the decoder spells them. */
  List<Term> check(Line line, Verb verb, String subject, boolean repeated) {
    Set<String> fields =
        fieldsBySubject.computeIfAbsent(verb + subject, key -> Vocabulary.fields(verb, subject));
    if (repeated) {
      variables.add(Variables.COUNTER);
    }
    List<Term> terms = new ArrayList<>();
    for (Term term : line.terms()) {
      String name = known(line, "", term.name(), fields, subject);
      if (term instanceof Term.Element element) {
        known(line, "", name + ".count", fields, subject);
        if (element.absent() && verb == Verb.INJECT) {
          throw line.bad("this step sets fields, so remove the ! before " + name + ".");
        }
        List<Term.Condition> conditions = new ArrayList<>();
        for (Term.Condition each : element.conditions()) {
          String prefix = name + "." + Slot.ANY;
          boolean single = each.name().isEmpty() && fields.contains(prefix);
          String inner = single ? "" : known(line, prefix + ".", each.name(), fields, subject);
          conditions.add(checked(line, verb, subject, inner, each));
        }
        terms.add(new Term.Element(name, element.absent(), conditions));
      } else if (term instanceof Term.Condition condition) {
        terms.add(checked(line, verb, subject, name, condition));
      }
    }
    return terms;
  }

  private static String known(
      Line line, String prefix, String written, Set<String> fields, String subject) {
    String name = written.replace('-', '_');
    String pattern = name.replaceAll("(?<=\\.)\\d+(?![^.])", Slot.ANY);
    if (fields.stream()
        .noneMatch(
            field ->
                field.equals(prefix + pattern)
                    || (!prefix.isEmpty()
                        && field.startsWith(prefix)
                        && field.endsWith("." + pattern)))) {
      List<String> choices =
          fields.stream()
              .filter(field -> field.startsWith(prefix))
              .map(field -> field.substring(prefix.length()))
              .filter(field -> !field.contains(Slot.ANY))
              .toList();
      throw line.bad(
          subject + " has no field " + Words.quote(written) + ". " + Words.suggest(name, choices));
    }
    return name;
  }

  private Term.Condition checked(
      Line line, Verb verb, String subject, String name, Term.Condition condition) {
    boolean sets = verb == Verb.INJECT || verb == Verb.SEND;
    if (sets && !condition.operator().equals("=")) {
      throw line.bad("this step sets fields, so write " + name + "=VALUE.");
    }
    for (Matcher use = Variables.USE.matcher(condition.value()); use.find(); ) {
      if (!variables.contains(use.group(1))) {
        throw line.bad(
            use.group() + " has no value yet. Keep one first, with FIELD=?" + use.group(1) + ".");
      }
    }
    if (!sets && !condition.operator().equals("~")) {
      checkForm(line, name, condition.value(), subject);
    }
    checkOrder(line, condition);
    if (condition.value().startsWith("?")) {
      if (verb != Verb.EXPECT && verb != Verb.EXPECT_NEXT) {
        throw line.bad("only > and expect can keep a value. Write the value itself.");
      }
      variables.add(condition.value().substring(1));
    }
    return new Term.Condition(name, condition.operator(), condition.value());
  }

  /** A value that no such field can hold would never match. */
  private static void checkForm(Line line, String name, String value, String subject) {
    if (value.equals("*") || value.startsWith("?") || value.contains("$")) {
      return;
    }
    Set<Format> formats = Vocabulary.formats(subject, name);
    if (formats.equals(Set.of(Format.ADDRESS))) {
      line.parse(name.equals("address") ? value.split("/", 2)[0] : value, Address::parse);
    } else if (formats.equals(Set.of(Format.NUMBER)) && !NUMBERS.matcher(value).matches()) {
      throw line.bad(
          name
              + " is a whole number or a range, not "
              + Words.quote(value)
              + ". Write one such as 1 or 1..5.");
    }
  }

  /** Only whole numbers have an order. */
  private static void checkOrder(Line line, Term.Condition condition) {
    String value = condition.value();
    if (condition.operator().matches("[<>]=?")
        && !value.contains("$")
        && !NUMBER.matcher(value).matches()) {
      throw line.bad(Words.quote(value) + " is not a whole number, so compare it with = or !=.");
    }
  }
}
