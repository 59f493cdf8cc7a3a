package org.overhear.wire.aodv;

import java.util.List;
import org.overhear.wire.Address;

/**
 * Route Request, RFC 3561 §5.1.
 *
 * <pre>
 * byte 0      1       3      4    8             12         16           20         24
 *      | type | JRGDU | hops | id | destination | sequence | originator | sequence | extensions
 * </pre>
 *
 * @param flags the 16 bits after the type, reserved ones included
 */
public record Rreq(
    int flags,
    int hopCount,
    int id,
    Address destination,
    SequenceNumber destinationSequence,
    Address originator,
    SequenceNumber originatorSequence,
    List<Extension> extensions)
    implements AodvMessage, Extensible<Rreq> {
  public static final int JOIN = 0x8000;
  public static final int REPAIR = 0x4000;
  public static final int GRATUITOUS = 0x2000;
  public static final int DESTINATION_ONLY = 0x1000;
  public static final int UNKNOWN_SEQUENCE = 0x0800;

  public Rreq {
    extensions = List.copyOf(extensions);
  }

  public boolean has(int flag) {
    return (flags & flag) != 0;
  }

  public Rreq withFlags(int newFlags) {
    return new Rreq(
        newFlags,
        hopCount,
        id,
        destination,
        destinationSequence,
        originator,
        originatorSequence,
        extensions);
  }

  public Rreq withHopCount(int hops) {
    return new Rreq(
        flags,
        hops,
        id,
        destination,
        destinationSequence,
        originator,
        originatorSequence,
        extensions);
  }

  /** A copy that asks for this sequence number, and so has no U flag. */
  public Rreq withDestinationSequence(SequenceNumber sequence) {
    return new Rreq(
        flags & ~UNKNOWN_SEQUENCE,
        hopCount,
        id,
        destination,
        sequence,
        originator,
        originatorSequence,
        extensions);
  }

  public Rreq withOriginatorSequence(SequenceNumber sequence) {
    return new Rreq(
        flags, hopCount, id, destination, destinationSequence, originator, sequence, extensions);
  }

  @Override
  public Rreq withExtensions(List<Extension> newExtensions) {
    return new Rreq(
        flags,
        hopCount,
        id,
        destination,
        destinationSequence,
        originator,
        originatorSequence,
        newExtensions);
  }
}
