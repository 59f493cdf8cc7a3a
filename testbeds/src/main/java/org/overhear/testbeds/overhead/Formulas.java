package org.overhear.testbeds.overhead;

import java.util.OptionalInt;

/** The sizes that papers give, in bytes. */
final class Formulas {
  private Formulas() {}

  static OptionalInt published(MessageSizes.Row row, MessageSizes.Probe probe) {
    String message =
        String.join(
            " ",
            row.scheme().protocol().name(),
            row.scheme().defence(),
            row.message(),
            row.signature(),
            probe.varies());
    int n = probe.count();
    return switch (message) {
      // Ojetunde, Shibata and Gao, §5.3.2.
      case "link-state none ospf-hello any neighbours" -> OptionalInt.of(44 + 4 * n);
      case "link-state monitor ospf-hello rsa-1024 neighbours" -> OptionalInt.of(179 + 141 * n);
      case "link-state monitor ospf-hello ecdsa-p192 neighbours" ->
          n == 1 ? OptionalInt.of(112) : OptionalInt.empty();
      // Their §5.3.1: an identifier and a signature for each hop, but 380 bytes for ten with ECDSA.
      case "link-state monitor data rsa-1024 hops" -> OptionalInt.of(132 * n);
      case "link-state monitor data ecdsa-p192 hops" -> OptionalInt.of(n == 10 ? 380 : 28 * n);
      // The trusted-router scheme's flag: two MAC addresses and a signal.
      case "rip trusted-router validation-flag any hops",
          "rip trusted-router validation-flag any neighbours" ->
          OptionalInt.of(13);
      default -> OptionalInt.empty();
    };
  }
}
