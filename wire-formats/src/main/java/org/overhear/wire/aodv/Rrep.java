package org.overhear.wire.aodv;

import java.time.Duration;
import java.util.List;
import org.overhear.wire.Address;

/**
 * Route Reply, RFC 3561 §5.2. Broadcast by its own destination, it is a hello (§6.9).
 *
 * <pre>
 * byte 0      1           3      4             8          12           16         20
 *      | type | RA/prefix | hops | destination | sequence | originator | lifetime | extensions
 * </pre>
 *
 * @param flags the 16 bits after the type, reserved ones and the prefix size included
 */
public record Rrep(
    int flags,
    int hopCount,
    Address destination,
    SequenceNumber sequence,
    Address originator,
    Duration lifetime,
    List<Extension> extensions)
    implements AodvMessage, Extensible<Rrep> {
  public static final int REPAIR = 0x8000;
  public static final int ACK_REQUIRED = 0x4000;

  private static final int PREFIX_SIZE = 0x1F;

  public Rrep {
    extensions = List.copyOf(extensions);
  }

  /** A reply without flags or extensions. */
  public Rrep(
      int hopCount,
      Address destination,
      SequenceNumber sequence,
      Address originator,
      Duration lifetime) {
    this(0, hopCount, destination, sequence, originator, lifetime, List.of());
  }

  public boolean has(int flag) {
    return (flags & flag) != 0;
  }

  /** The length of the subnet prefix that this reply is for, or 0 for one host. */
  public int prefixSize() {
    return flags & PREFIX_SIZE;
  }

  public Rrep withPrefixSize(int size) {
    return withFlags((flags & ~PREFIX_SIZE) | (size & PREFIX_SIZE));
  }

  public Rrep withFlags(int newFlags) {
    return new Rrep(newFlags, hopCount, destination, sequence, originator, lifetime, extensions);
  }

  public Rrep withHopCount(int hops) {
    return new Rrep(flags, hops, destination, sequence, originator, lifetime, extensions);
  }

  public Rrep withSequence(SequenceNumber newSequence) {
    return new Rrep(flags, hopCount, destination, newSequence, originator, lifetime, extensions);
  }

  @Override
  public Rrep withExtensions(List<Extension> newExtensions) {
    return new Rrep(flags, hopCount, destination, sequence, originator, lifetime, newExtensions);
  }
}
