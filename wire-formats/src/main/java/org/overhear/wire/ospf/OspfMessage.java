package org.overhear.wire.ospf;

import java.util.List;
import org.overhear.wire.Address;

/** The body of one of the five kinds of packet. {@link OspfCodec} draws them. */
public sealed interface OspfMessage {
  /** The E option: the area takes external routes. */
  int EXTERNAL = 0x02;

  /** The L option, RFC 5613 §2.1: a signalling block follows. */
  int SIGNALLING = 0x10;

  /** The O option, RFC 5250 §3: the router floods opaque LSAs. */
  int OPAQUE = 0x40;

  /** Whether this has the L option. */
  default boolean announcesSignalling() {
    return false;
  }

  /** RFC 2328 §A.3.2. The intervals are in seconds. */
  record Hello(
      Address mask,
      int helloInterval,
      int options,
      int priority,
      long deadInterval,
      Address designatedRouter,
      Address backupRouter,
      List<Address> neighbours)
      implements OspfMessage {
    public Hello {
      neighbours = List.copyOf(neighbours);
    }

    @Override
    public boolean announcesSignalling() {
      return (options & SIGNALLING) != 0;
    }

    public Hello with(int newOptions, List<Address> newNeighbours) {
      return new Hello(
          mask,
          helloInterval,
          newOptions,
          priority,
          deadInterval,
          designatedRouter,
          backupRouter,
          newNeighbours);
    }
  }

  /** Database Description, RFC 2328 §A.3.3. */
  record Description(int mtu, int options, int flags, int sequence, List<LsaHeader> headers)
      implements OspfMessage {
    public static final int MASTER = 1;
    public static final int MORE = 2;
    public static final int INITIAL = 4;

    public Description {
      headers = List.copyOf(headers);
    }

    public boolean has(int flag) {
      return (flags & flag) == flag;
    }

    @Override
    public boolean announcesSignalling() {
      return (options & SIGNALLING) != 0;
    }
  }

  /** Link State Request, RFC 2328 §A.3.4. */
  record Request(List<LsaKey> keys) implements OspfMessage {
    public Request {
      keys = List.copyOf(keys);
    }
  }

  /** Link State Update, RFC 2328 §A.3.5. */
  record Update(List<Lsa> lsas) implements OspfMessage {
    public Update {
      lsas = List.copyOf(lsas);
    }
  }

  /** Link State Acknowledgment, RFC 2328 §A.3.6. */
  record Acknowledgement(List<LsaHeader> headers) implements OspfMessage {
    public Acknowledgement {
      headers = List.copyOf(headers);
    }
  }
}
