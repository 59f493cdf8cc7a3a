package org.overhear.testbeds.input;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a unit is worth, or null if it is unknown or could mean two things. */
final class Units {
  private static final Pattern BYTES = Pattern.compile("((?i:[kmg]i?)?)(?:B|(?i:bytes?|octets?))");
  private static final Pattern BIT_RATE =
      Pattern.compile("((?i:[kmg]i?)?)((?i:bits?|bytes?|b))(?i:ps|/s|/sec|/second)");
  private static final Pattern PACKET_RATE = Pattern.compile("(?:p|pkts?|packets?)?/(.+)");

  private Units() {}

  static @Nullable Double nanoseconds(String unit) {
    return switch (unit) {
      case "ns", "nanosecond", "nanoseconds" -> 1.0;
      case "us", "\u00b5s", "\u03bcs", "usec", "microsecond", "microseconds" -> 1e3;
      case "ms", "msec", "millisecond", "milliseconds" -> 1e6;
      case "s", "sec", "secs", "second", "seconds" -> 1e9;
      case "min", "mins", "minute", "minutes" -> 60e9;
      case "h", "hr", "hrs", "hour", "hours" -> 3600e9;
      case "d", "day", "days" -> 86_400e9;
      default -> null;
    };
  }

  static @Nullable Double metres(String unit) {
    return switch (unit) {
      case "cm" -> 0.01;
      case "m", "metre", "metres", "meter", "meters" -> 1.0;
      case "km", "kilometre", "kilometres", "kilometer", "kilometers" -> 1e3;
      case "ft", "feet" -> 0.3048;
      case "mi", "mile", "miles" -> 1609.344;
      default -> null;
    };
  }

  static @Nullable Double metresPerSecond(String unit) {
    return switch (unit) {
      case "m/s", "m/sec", "mps" -> 1.0;
      case "km/h", "km/hr", "kmh", "kph", "kmph" -> 1 / 3.6;
      case "mph" -> 0.44704;
      default -> null;
    };
  }

  static @Nullable Double packetsPerSecond(String unit) {
    if (unit.equals("pps") || unit.equals("hz")) {
      return 1.0;
    }
    Matcher rate = PACKET_RATE.matcher(unit);
    Double period = rate.matches() ? nanoseconds(rate.group(1)) : null;
    return period == null ? null : 1e9 / period;
  }

  /** A small b is a bit to some and a byte to others, so it is not accepted. */
  static @Nullable Double bytes(String unit) {
    Matcher size = BYTES.matcher(unit);
    return size.matches() ? prefix(size.group(1)) : null;
  }

  static @Nullable Double bitsPerSecond(String unit) {
    Matcher rate = BIT_RATE.matcher(unit);
    // In capitals throughout, as in MBPS, the B does not tell bits from bytes.
    if (!rate.matches() || (rate.group(2).equals("B") && unit.endsWith("S"))) {
      return null;
    }
    String counted = rate.group(2);
    boolean bytes = counted.equals("B") || counted.toLowerCase(Locale.ROOT).startsWith("byte");
    return prefix(rate.group(1)) * (bytes ? Byte.SIZE : 1);
  }

  private static double prefix(String prefix) {
    int power = prefix.isEmpty() ? 0 : "kmg".indexOf(Character.toLowerCase(prefix.charAt(0))) + 1;
    return StrictMath.pow(prefix.length() == 2 ? 1024 : 1000, power);
  }
}
