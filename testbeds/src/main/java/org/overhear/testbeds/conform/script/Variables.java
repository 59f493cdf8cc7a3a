package org.overhear.testbeds.conform.script;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.overhear.testbeds.input.Words;
import org.overhear.wire.Address;

/** The values that {@code FIELD=?name} keeps and {@code $name} or {@code $name+1} gives back. */
public final class Variables {
  /** Counts a repeated step's rounds from 1. */
  public static final String COUNTER = "i";

  static final Pattern USE = Pattern.compile("\\$([A-Za-z][A-Za-z\\d]*+)([+-]\\d++)?");

  private static final Pattern PREFIX = Pattern.compile("([\\d.]+)/(3[0-2]|[12]?\\d)");
  private static final BigInteger WRAP = BigInteger.ONE.shiftLeft(Integer.SIZE);

  private final Map<String, String> values = new HashMap<>();

  public void set(String name, String value) {
    values.put(name, value);
  }

  /** The terms with variables replaced, and each {@code address=A/N} as an address and a mask. */
  public List<Term> resolve(List<Term> terms) {
    List<Term> resolved = new ArrayList<>();
    for (Term term : terms) {
      if (term instanceof Term.Element element) {
        resolved.add(
            new Term.Element(
                element.name(),
                element.absent(),
                element.conditions().stream().flatMap(each -> resolve(each).stream()).toList()));
      } else if (term instanceof Term.Condition condition) {
        resolved.addAll(resolve(condition));
      }
    }
    return resolved;
  }

  private List<Term.Condition> resolve(Term.Condition condition) {
    String value =
        USE.matcher(condition.value()).replaceAll(use -> Matcher.quoteReplacement(valueOf(use)));
    Matcher prefix = PREFIX.matcher(value);
    if (condition.name().equals("address")
        && condition.operator().equals("=")
        && prefix.matches()) {
      Address mask = Address.BROADCAST.prefix(Integer.parseInt(prefix.group(2)));
      return List.of(
          new Term.Condition("address", "=", prefix.group(1)),
          new Term.Condition("mask", "=", mask.toString()));
    }
    return List.of(new Term.Condition(condition.name(), condition.operator(), value));
  }

  /** A number that fits in 32 bits wraps round as a sequence number does. */
  private String valueOf(MatchResult use) {
    String value = values.getOrDefault(use.group(1), "");
    if (use.group(2) == null) {
      return value;
    }
    if (!value.matches("\\d+")) {
      throw new IllegalArgumentException(
          "$" + use.group(1) + " is " + Words.quote(value) + ", so nothing can be added to it.");
    }
    BigInteger number = new BigInteger(value);
    BigInteger sum = number.add(new BigInteger(use.group(2)));
    return (number.compareTo(WRAP) < 0 ? sum.mod(WRAP) : sum).toString();
  }
}
