package org.overhear.testbeds.input;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number with a unit, as people type it. Each kind is read into one base unit. */
public enum Quantity {
  /** In nanoseconds. */
  TIME("a time", "s", "ns, us, ms, s, min, h or d"),
  /** In metres. */
  DISTANCE("a distance", "m", "cm, m, km, ft or mi"),
  /** In metres a second. */
  SPEED("a speed", "m/s", "m/s, km/h or mph"),
  /** In bits a second. */
  BIT_RATE("a bit rate", "Mb/s", "b/s, kb/s, Mb/s or Gb/s"),
  /** In bytes. */
  SIZE("a size", "B", "B, KB, KiB, MB or MiB"),
  /** In packets a second. */
  PACKET_RATE("a packet rate", "/s", "/s, /min or pps"),
  /** 1 is the whole. */
  FRACTION("a share", "%", "%"),
  NUMBER("a number", "", "");

  private static final Pattern FORM =
      Pattern.compile("([-+]?[.,]?\\d[\\d.,_' ]{0,60}(?:[eE][-+]?\\d{1,3}(?!\\d))?) *(.{0,40})");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?\\d{1,3}([_' ]\\d{3})+([.,]\\d+)?|[-+]?\\d{1,3}(,\\d{3})+\\.\\d+");
  private static final Pattern COMMA_EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private final String noun;
  private final String usualUnit;
  private final String units;

  Quantity(String noun, String usualUnit, String units) {
    this.noun = noun;
    this.usualUnit = usualUnit;
    this.units = units;
  }

  /** Reads a time that is not negative, in nanoseconds. */
  public static long nanos(String text) {
    BigDecimal time = TIME.parse(text);
    if (time.signum() < 0 || time.doubleValue() > Limits.NANOSECONDS) {
      throw new BadInput(
          Words.quote(text)
              + " is out of range. Use 0s to "
              + TIME.format(Limits.NANOSECONDS)
              + ".");
    }
    return time.setScale(0, RoundingMode.HALF_EVEN).longValueExact();
  }

  /** Reads the text exactly. The {@link BadInput} that this throws names no place. */
  public BigDecimal parse(String text) {
    Matcher form = FORM.matcher(Words.tidy(text).replace('\u2212', '-'));
    if (!form.matches()) {
      throw unreadable(text);
    }
    String digits = form.group(1).strip();
    BigDecimal number = number(digits, text);
    String unit = form.group(2);
    if (unit.isEmpty()) {
      if (this == FRACTION || this == NUMBER || number.signum() == 0) {
        return number;
      }
      throw new BadInput(
          "%s needs a unit. Write, for example, %s%s.".formatted(digits, digits, usualUnit));
    }
    Double factor = factor(unit.replace(" per ", "/").replace(" ", ""));
    if (factor == null && this == NUMBER) {
      throw unreadable(text);
    }
    if (factor == null) {
      throw new BadInput(
          "the unit of %s is unknown or ambiguous for %s. Use %s."
              .formatted(Words.quote(text), noun, units));
    }
    return number.multiply(BigDecimal.valueOf(factor));
  }

  /** A value in the base unit, as a scenario would have it. */
  public String format(double value) {
    return switch (this) {
      case TIME ->
          value > 0 && value < 1e9
              ? Words.number(value / 1e6) + "ms"
              : Words.number(value / 1e9) + "s";
      case BIT_RATE -> Words.number(value / 1e6) + usualUnit;
      case FRACTION -> Words.number(value * 100) + usualUnit;
      default -> Words.number(value) + usualUnit;
    };
  }

  private BigDecimal number(String digits, String text) {
    if (COMMA_EITHER_WAY.matcher(digits).matches()) {
      throw new BadInput(
          "the comma in %s may mark thousands or decimals. Write %s or %s."
              .formatted(Words.quote(text), digits.replace(",", ""), digits.replace(',', '.')));
    }
    String plain = digits;
    if (GROUPED.matcher(digits).matches()) {
      plain = digits.replaceAll(digits.contains(".") ? "[_' ,]" : "[_' ]", "");
    }
    try {
      return new BigDecimal(plain.replace(',', '.'));
    } catch (NumberFormatException e) {
      throw unreadable(text);
    }
  }

  private BadInput unreadable(String text) {
    return new BadInput(
        "%s is not %s. Write, for example, 2%s.".formatted(Words.quote(text), noun, usualUnit));
  }

  private @Nullable Double factor(String unit) {
    String lower = unit.toLowerCase(Locale.ROOT);
    return switch (this) {
      case TIME -> Units.nanoseconds(lower);
      case DISTANCE -> Units.metres(lower);
      case SPEED -> Units.metresPerSecond(lower);
      case BIT_RATE -> Units.bitsPerSecond(unit);
      case SIZE -> Units.bytes(unit);
      case PACKET_RATE -> Units.packetsPerSecond(lower);
      case FRACTION -> lower.equals("%") || lower.equals("percent") ? 0.01 : null;
      case NUMBER -> null;
    };
  }
}
