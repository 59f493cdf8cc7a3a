package org.overhear.testbeds.scenario;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.overhear.crypto.CostTable;
import org.overhear.crypto.CryptoSettings;
import org.overhear.crypto.Mode;
import org.overhear.crypto.SignatureScheme;
import org.overhear.testbeds.input.Quantity;
import org.overhear.testbeds.input.Value;

/** Reads {@code crypto}. */
final class CryptoSection {
  private static final double DEAREST_NANOS = 10e9;

  private CryptoSection() {}

  static CryptoSettings read(Value crypto) {
    crypto.allow("signature", "mode", "costs");
    Value costs =
        crypto.section("costs").allow("sign", "verify", "mac", "hash", "session-key", "cipher");
    CryptoSettings usual = CryptoSettings.DEFAULT;
    return new CryptoSettings(
        crypto.find("signature").map(CryptoSection::scheme).orElse(usual.signature()),
        crypto
            .find("mode")
            .map(
                mode ->
                    mode.choice("mode", List.of("real", "fast")).equals("real")
                        ? Mode.REAL
                        : Mode.FAST)
            .orElse(usual.mode()),
        new CostTable(
            cost(costs, "sign", usual.costs().sign()),
            cost(costs, "verify", usual.costs().verify()),
            cost(costs, "mac", usual.costs().mac()),
            cost(costs, "hash", usual.costs().hash()),
            cost(costs, "session-key", usual.costs().sessionKey()),
            cost(costs, "cipher", usual.costs().cipher())));
  }

  private static SignatureScheme scheme(Value name) {
    List<String> labels = Stream.of(SignatureScheme.values()).map(SignatureScheme::label).toList();
    return List.of(SignatureScheme.values()).get(labels.indexOf(name.choice("signature", labels)));
  }

  private static Duration cost(Value costs, String key, Duration usual) {
    return costs
        .find(key)
        .map(cost -> Duration.ofNanos(Math.round(cost.quantity(Quantity.TIME, 0, DEAREST_NANOS))))
        .orElse(usual);
  }
}
