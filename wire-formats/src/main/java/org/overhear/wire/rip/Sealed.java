package org.overhear.wire.rip;

import java.util.List;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;

/**
 * A message between two routers, with a sequence number and a MAC under the key that they share.
 * The MAC is the first half of HMAC-SHA-256 over all before it.
 *
 * <pre>
 * byte 0      1        5          9          17
 *      | type | sender | receiver | sequence | body | MAC 16 |
 * </pre>
 */
public record Sealed(Address sender, Address receiver, long sequence, Body body, Bytes mac)
    implements TreeMessage {
  /** The length of a MAC, and of an update's digest. */
  public static final int MAC_LENGTH = 16;

  public Sealed {
    requireMacLength(mac);
  }

  private static void requireMacLength(Bytes value) {
    if (value.length() != MAC_LENGTH) {
      throw new IllegalArgumentException("a MAC or digest has 16 bytes, not " + value.length());
    }
  }

  /** What a sealed message carries. */
  public sealed interface Body {}

  /** Type 0x41: {@code | purpose 1 | update number 4 |}. */
  public record Hello(Purpose purpose, long update) implements Body {
    /** Why it is sent. On the wire these count from 0. */
    public enum Purpose {
      /** Asks for an answer and a tree. The number is the sender's clock in milliseconds. */
      GREETING,
      /** Returns a greeting's number, or 0 to a probe. */
      ANSWER,
      /** The sender's update of this number will come by way of the trusted router. */
      NOTICE,
      /** The sender still waits for the verdict on the receiver's update of this number. */
      REMINDER,
      /** To a trusted router, so that the routers between learn the way back. */
      TRAIL
    }
  }

  /**
   * Type 0x42: {@code | origin 4 | number 4 | voucher length 1 | voucher | entries |}.
   *
   * @param voucher empty, or the origin's MAC for the trusted router if a neighbour will submit it
   */
  public record Update(Address origin, long number, Bytes voucher, List<TreeEntry> entries)
      implements Body {
    public Update {
      entries = PackedEntries.of(entries);
    }
  }

  /**
   * Type 0x43: {@code | count 2 | count × address | update |}.
   *
   * @param audience the routers that wait for the trusted router's answer
   */
  public record Submission(List<Address> audience, Update update) implements Body {
    public Submission {
      audience = List.copyOf(audience);
    }
  }

  /**
   * Type 0x44, the flag and what it is about: {@code | flag 13 | origin 4 | number 4 | digest |}.
   */
  public record Verdict(ValidationFlag flag, Address origin, long number, Bytes digest)
      implements Body {
    public Verdict {
      requireMacLength(digest);
    }
  }

  /**
   * Type 0x45, the data that the sender has lately handled: {@code | sampling 1 | passages |}.
   *
   * @param sampling only fingerprints that end in this many zero bits are listed
   */
  public record TrafficReport(int sampling, List<Passage> passages) implements Body {
    public TrafficReport {
      passages = List.copyOf(passages);
    }
  }

  /**
   * Packets for one destination that came from one neighbour and went to another: {@code | from 4 |
   * to 4 | destination 4 | count 2 | count × fingerprint 4 |}. The reporter's own address stands
   * for what it originated, delivered or could not send on, and 0.0.0.0 for what it cannot account
   * for.
   */
  public record Passage(Address from, Address to, Address destination, List<Integer> fingerprints) {
    public Passage {
      fingerprints = List.copyOf(fingerprints);
    }
  }
}
