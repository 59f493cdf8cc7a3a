package org.overhear.protocols.aodv;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.overhear.crypto.CryptoSettings;
import org.overhear.crypto.Mode;
import org.overhear.protocols.Air;
import org.overhear.protocols.Lab;
import org.overhear.protocols.run.Findings;
import org.overhear.wire.aodv.CustomMessage;

/** The grid on which attacks and defences meet: 7 by 5, 170 m apart, a flow along each row. */
public final class Arena {
  public static final CryptoSettings FAST = CryptoSettings.DEFAULT.withMode(Mode.FAST);

  private static final List<Integer> MIDDLE = List.of(10, 16, 18, 24);

  private Arena() {}

  public static Lab grid(double seconds, String... defences) {
    Lab lab = Lab.grid(7, 5, 170).duration(seconds).crypto(FAST);
    for (int row = 0; row < 5; row++) {
      lab.flow(7 * row, 7 * row + 6, 1 + row, seconds - 1, 2, 512);
    }
    Arrays.stream(defences).forEach(lab::defence);
    return lab;
  }

  /** Puts four attackers in the middle. */
  public static Lab attacked(Lab lab, String attack, Object... options) {
    MIDDLE.forEach(node -> lab.attacker(node, attack, options));
    return lab;
  }

  public static double delivery(Lab lab) {
    return delivery(lab.run());
  }

  public static double delivery(Findings findings) {
    return findings.measured().data().deliveryRatio();
  }

  public static List<String> accused(Findings findings) {
    return findings.detection().accusations().stream()
        .map(Findings.Accusation::node)
        .distinct()
        .toList();
  }

  /** The contents of every message of one of the defences' types that was sent. */
  public static <T> List<T> sent(Air air, Function<CustomMessage, Optional<T>> reader) {
    return air.aodv(CustomMessage.class).stream()
        .flatMap(each -> reader.apply(each.message()).stream())
        .toList();
  }
}
