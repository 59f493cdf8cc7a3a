package org.overhear.testbeds.conform.script;

import java.math.BigDecimal;
import org.overhear.core.node.Hop;
import org.overhear.wire.Address;
import org.overhear.wire.ip.Ipv4Codec;

/** Writes a script that replays datagrams. Like any script, it fails if the node throws. */
public final class ScriptWriter {
  private final StringBuilder text = new StringBuilder();

  /** Starts with the heading that names the clause and the behaviour. */
  public ScriptWriter(String clause, String behaviour) {
    text.append("# ").append((clause + ": " + behaviour).replaceAll("\\s+", " ")).append('\n');
  }

  /**
   * Adds a line such as {@code protocol aodv hello=true}, {@code defence dri} or {@code seed 7}.
   */
  public ScriptWriter setUp(String line) {
    text.append(line).append('\n');
    return this;
  }

  /** The node receives or overhears a datagram. */
  public ScriptWriter inject(long nanos, Hop hop) {
    return step(
        nanos,
        "< ip from=" + hop.from() + " to=" + hop.to() + " hex=" + Ipv4Codec.encode(hop.packet()));
  }

  /** The node's application sends data. */
  public ScriptWriter send(long nanos, Address destination, int id) {
    return step(nanos, "send data to=" + destination + " id=" + id);
  }

  /** The node runs on until this time. */
  public ScriptWriter waitUntil(long nanos) {
    return step(nanos, "wait");
  }

  /** Any other step, such as {@code reboot}. */
  public ScriptWriter step(long nanos, String action) {
    text.append(time(nanos)).append("  ").append(action).append('\n');
    return this;
  }

  /** A time as scripts write it, exactly. */
  public static String time(long nanos) {
    return BigDecimal.valueOf(nanos, 6).stripTrailingZeros().toPlainString() + "ms";
  }

  public String text() {
    return text.toString();
  }
}
