package org.overhear.wire.rip;

import io.netty.buffer.ByteBuf;
import java.util.ArrayList;
import java.util.List;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.link.MacAddress;
import org.overhear.wire.rip.Sealed.Hello;
import org.overhear.wire.rip.Sealed.Passage;
import org.overhear.wire.rip.Sealed.Submission;
import org.overhear.wire.rip.Sealed.TrafficReport;
import org.overhear.wire.rip.Sealed.Update;
import org.overhear.wire.rip.Sealed.Verdict;

/** Encodes and decodes tree messages. A bare flag is known by its length, the rest by a type. */
public final class TreeCodec {
  static final int HELLO = 0x41;
  static final int UPDATE = 0x42;
  static final int SUBMISSION = 0x43;
  static final int VERDICT = 0x44;
  static final int TRAFFIC_REPORT = 0x45;
  static final int BEACON = 0x46;
  private static final int SEAL_LENGTH = 17;
  private static final int BEACON_LENGTH = 16;
  private static final int UPDATE_LENGTH = 9;
  private static final int VERDICT_LENGTH = ValidationFlag.LENGTH + 8 + Sealed.MAC_LENGTH;
  private static final List<Hello.Purpose> PURPOSES = List.of(Hello.Purpose.values());

  private TreeCodec() {}

  public static Bytes encode(TreeMessage message) {
    int entries =
        message instanceof Sealed sealed && sealed.body() instanceof Update update
            ? update.entries().size()
            : 0;
    return Bytes.build(96 + PackedEntries.ENTRY_LENGTH * entries, out -> write(message, out));
  }

  /** What an update's digest is computed over: all of it but the voucher. */
  public static Bytes digestInput(Update update) {
    return Bytes.build(
            8, out -> out.writeInt(update.origin().bits()).writeInt((int) update.number()))
        .concat(PackedEntries.of(update.entries()).bytes);
  }

  private static void write(TreeMessage message, ByteBuf out) {
    if (message instanceof ValidationFlag flag) {
      flag.source().writeTo(out);
      flag.destination().writeTo(out);
      out.writeBoolean(!flag.valid());
    } else if (message instanceof Beacon beacon) {
      out.writeByte(BEACON).writeByte(beacon.hops()).writeInt(beacon.trustedRouter().bits());
      out.writeLong(beacon.round()).writeShort(beacon.avoided().size());
      beacon.avoided().forEach(link -> out.writeInt(link.from().bits()).writeInt(link.to().bits()));
      beacon.signature().writeTo(out);
    } else if (message instanceof Sealed sealed) {
      out.writeByte(0).writeInt(sealed.sender().bits()).writeInt(sealed.receiver().bits());
      out.writeLong(sealed.sequence());
      out.setByte(0, writeBody(sealed.body(), out));
      sealed.mac().writeTo(out);
    }
  }

  /** Returns the body's type. */
  private static int writeBody(Sealed.Body body, ByteBuf out) {
    if (body instanceof Hello hello) {
      out.writeByte(PURPOSES.indexOf(hello.purpose())).writeInt((int) hello.update());
      return HELLO;
    } else if (body instanceof Update update) {
      out.writeInt(update.origin().bits()).writeInt((int) update.number());
      update.voucher().writeTo(out.writeByte(update.voucher().length()));
      PackedEntries.of(update.entries()).bytes.writeTo(out);
      return UPDATE;
    } else if (body instanceof Submission submission) {
      out.writeShort(submission.audience().size());
      submission.audience().forEach(address -> out.writeInt(address.bits()));
      writeBody(submission.update(), out);
      return SUBMISSION;
    } else if (body instanceof Verdict verdict) {
      write(verdict.flag(), out);
      out.writeInt(verdict.origin().bits()).writeInt((int) verdict.number());
      verdict.digest().writeTo(out);
      return VERDICT;
    }
    TrafficReport report = (TrafficReport) body;
    out.writeByte(report.sampling());
    for (Passage passage : report.passages()) {
      out.writeInt(passage.from().bits()).writeInt(passage.to().bits());
      out.writeInt(passage.destination().bits()).writeShort(passage.fingerprints().size());
      passage.fingerprints().forEach(out::writeInt);
    }
    return TRAFFIC_REPORT;
  }

  /** Decodes a whole UDP payload, or throws {@link MalformedPacket}. */
  public static TreeMessage decode(Bytes in) {
    MalformedPacket.requireLength(in, ValidationFlag.LENGTH, "tree message");
    if (in.length() == ValidationFlag.LENGTH) {
      return decodeFlag(in, 0);
    } else if (in.u8(0) == BEACON) {
      return decodeBeacon(in);
    }
    MalformedPacket.requireLength(in, SEAL_LENGTH + Sealed.MAC_LENGTH, "sealed message");
    int end = in.length() - Sealed.MAC_LENGTH;
    return new Sealed(
        in.address(1), in.address(5), in.i64(9), decodeBody(in.slice(0, end)), in.slice(end));
  }

  private static Sealed.Body decodeBody(Bytes in) {
    return switch (in.u8(0)) {
      case HELLO -> decodeHello(in);
      case UPDATE -> decodeUpdate(in, SEAL_LENGTH);
      case SUBMISSION -> decodeSubmission(in);
      case VERDICT -> decodeVerdict(in);
      case TRAFFIC_REPORT -> decodeReport(in);
      default -> throw new MalformedPacket("no tree message has type " + in.u8(0), 0);
    };
  }

  private static ValidationFlag decodeFlag(Bytes in, int at) {
    int signal = in.u8(at + 12);
    if (signal > 1) {
      throw new MalformedPacket("a flag's signal is 0 or 1, not " + signal, at + 12);
    }
    return new ValidationFlag(MacAddress.read(in, at), MacAddress.read(in, at + 6), signal == 0);
  }

  private static Beacon decodeBeacon(Bytes in) {
    MalformedPacket.requireLength(in, BEACON_LENGTH, "beacon");
    int end = BEACON_LENGTH + 8 * in.u16(14);
    MalformedPacket.requireLength(in, end, "beacon");
    List<Beacon.Avoided> avoided = new ArrayList<>();
    for (int at = BEACON_LENGTH; at < end; at += 8) {
      avoided.add(new Beacon.Avoided(in.address(at), in.address(at + 4)));
    }
    return new Beacon(in.u8(1), in.address(2), in.i64(6), avoided, in.slice(end));
  }

  private static Hello decodeHello(Bytes in) {
    requireBody(in, 5, "hello");
    int purpose = in.u8(SEAL_LENGTH);
    if (purpose >= PURPOSES.size()) {
      throw new MalformedPacket("no hello has purpose " + purpose, SEAL_LENGTH);
    }
    return new Hello(PURPOSES.get(purpose), in.u32(SEAL_LENGTH + 1));
  }

  private static Update decodeUpdate(Bytes in, int at) {
    MalformedPacket.requireLength(in, at + UPDATE_LENGTH, "tree update");
    int entries = at + UPDATE_LENGTH + in.u8(at + 8);
    MalformedPacket.requireLength(in, entries, "tree update");
    int rest = (in.length() - entries) % PackedEntries.ENTRY_LENGTH;
    if (rest != 0) {
      throw new MalformedPacket("a tree entry needs 16 bytes but has " + rest, in.length() - rest);
    }
    return new Update(
        in.address(at),
        in.u32(at + 4),
        in.slice(at + UPDATE_LENGTH, entries),
        new PackedEntries(in.slice(entries)));
  }

  private static Submission decodeSubmission(Bytes in) {
    MalformedPacket.requireLength(in, SEAL_LENGTH + 2, "submission");
    int end = SEAL_LENGTH + 2 + 4 * in.u16(SEAL_LENGTH);
    Update update = decodeUpdate(in, end);
    List<Address> audience = new ArrayList<>();
    for (int at = SEAL_LENGTH + 2; at < end; at += 4) {
      audience.add(in.address(at));
    }
    return new Submission(audience, update);
  }

  private static Verdict decodeVerdict(Bytes in) {
    requireBody(in, VERDICT_LENGTH, "verdict");
    int at = SEAL_LENGTH + ValidationFlag.LENGTH;
    return new Verdict(
        decodeFlag(in, SEAL_LENGTH), in.address(at), in.u32(at + 4), in.slice(at + 8));
  }

  private static TrafficReport decodeReport(Bytes in) {
    MalformedPacket.requireLength(in, SEAL_LENGTH + 1, "traffic report");
    List<Passage> passages = new ArrayList<>();
    int at = SEAL_LENGTH + 1;
    while (at < in.length()) {
      MalformedPacket.requireLength(in, at + 14, "traffic report");
      int end = at + 14 + 4 * in.u16(at + 12);
      MalformedPacket.requireLength(in, end, "traffic report");
      List<Integer> fingerprints = new ArrayList<>();
      for (int each = at + 14; each < end; each += 4) {
        fingerprints.add(in.i32(each));
      }
      passages.add(
          new Passage(in.address(at), in.address(at + 4), in.address(at + 8), fingerprints));
      at = end;
    }
    return new TrafficReport(in.u8(SEAL_LENGTH), passages);
  }

  private static void requireBody(Bytes in, int length, String what) {
    int actual = in.length() - SEAL_LENGTH;
    if (actual != length) {
      throw new MalformedPacket(
          "a " + what + " has a body of " + length + " bytes, not " + actual, SEAL_LENGTH);
    }
  }
}
