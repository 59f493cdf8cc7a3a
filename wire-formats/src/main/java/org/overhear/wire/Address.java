package org.overhear.wire;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An IPv4 address. Addresses order as unsigned numbers. */
public record Address(int bits) implements Comparable<Address> {
  public static final Address ANY = new Address(0);
  public static final Address BROADCAST = new Address(-1);

  private static final Pattern DOTTED =
      Pattern.compile("(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})");

  /** Reads dotted decimal, or throws {@link IllegalArgumentException}. */
  public static Address parse(String text) {
    Matcher parts = DOTTED.matcher(text);
    boolean valid = parts.matches();
    int bits = 0;
    for (int i = 1; valid && i <= 4; i++) {
      int octet = Integer.parseInt(parts.group(i));
      valid = octet <= 255;
      bits = bits << 8 | octet;
    }
    if (!valid) {
      throw new IllegalArgumentException("\"" + text + "\" is not an address such as 10.0.0.1");
    }
    return new Address(bits);
  }

  /** Whether this is the broadcast address or a multicast one. */
  public boolean isGroup() {
    return bits == -1 || bits >>> 28 == 0xE;
  }

  /** This address with all but its first {@code length} bits zeroed. */
  public Address prefix(int length) {
    return new Address(length == 0 ? 0 : bits & (-1 << (32 - length)));
  }

  // Written out because the generated pair is slow until the JIT has compiled it.
  @Override
  public boolean equals(Object other) {
    return other instanceof Address that && bits == that.bits;
  }

  @Override
  public int hashCode() {
    return bits;
  }

  @Override
  public int compareTo(Address other) {
    return Integer.compareUnsigned(bits, other.bits);
  }

  @Override
  public String toString() {
    return (bits >>> 24) + "." + (bits >> 16 & 255) + "." + (bits >> 8 & 255) + "." + (bits & 255);
  }
}
