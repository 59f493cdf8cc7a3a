package org.overhear.wire.capture;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Bytes;

/**
 * The pcapng format: sections, each with its own byte order and interfaces, made of blocks.
 *
 * <pre>
 * block            | type | length | body | length |
 * body, from byte  0           4                 12                16                20
 * section          | order     | version, section length, options
 * interface        | link type | snapshot length, options
 * packet           | interface | time            | captured length | original length | frame
 * simple packet    | original  | frame
 * </pre>
 */
final class PcapngReader implements CaptureReader {
  static final int SECTION = 0x0A0D0D0A;

  private static final int INTERFACE = 1;
  private static final int OBSOLETE_PACKET = 2;
  private static final int SIMPLE_PACKET = 3;
  private static final int ENHANCED_PACKET = 6;
  private static final int BYTE_ORDER = 0x1A2B3C4D;
  private static final int FRAMING_LENGTH = 12;
  private static final int MAX_INTERFACES = 1 << 16;
  private static final int OPTION_RESOLUTION = 9;
  private static final int OPTION_OFFSET = 14;
  private static final long SECOND = 1_000_000_000L;

  private record Interface(
      int linkType, long snapshotLength, BigInteger ticksPerSecond, long offsetSeconds) {
    long nanos(long ticks) {
      long sinceOffset =
          BigInteger.valueOf(ticks)
              .multiply(BigInteger.valueOf(SECOND))
              .divide(ticksPerSecond)
              .longValue();
      return offsetSeconds * SECOND + sinceOffset;
    }
  }

  private final Source source;
  private final List<Interface> interfaces = new ArrayList<>();
  private long blockStart;

  /** Takes over after the type of the first block. */
  PcapngReader(Source source) throws IOException {
    this.source = source;
    readSection();
  }

  @Override
  public @Nullable CapturedFrame next() throws IOException {
    while (!source.isAtEnd()) {
      blockStart = source.position();
      int type = (int) source.u32(source.read(4, "a block"), 0);
      if (type == SECTION) {
        readSection();
        continue;
      }
      Bytes body = readBody(source.u32(source.read(4, "a block"), 0), 0);
      if (type == INTERFACE) {
        if (interfaces.size() == MAX_INTERFACES) {
          throw damaged("a section describes more than " + MAX_INTERFACES + " interfaces");
        }
        interfaces.add(decodeInterface(body));
      } else if (type == SIMPLE_PACKET) {
        return decodeSimplePacket(body);
      } else if (type == ENHANCED_PACKET || type == OBSOLETE_PACKET) {
        return decodePacket(type, body);
      }
    }
    return null;
  }

  private void readSection() throws IOException {
    Bytes start = source.read(8, "a section's header");
    if (start.i32(4) != BYTE_ORDER && start.i32(4) != Integer.reverseBytes(BYTE_ORDER)) {
      throw damaged("a section has no byte-order mark");
    }
    source.setLittleEndian(start.i32(4) != BYTE_ORDER);
    Bytes body = readBody(source.u32(start, 0), 4);
    requireLength(body, 12);
    if (source.u16(body, 0) != 1) {
      throw damaged("a section is of pcapng version " + source.u16(body, 0) + ", not 1");
    }
    interfaces.clear();
  }

  private Bytes readBody(long length, int alreadyRead) throws IOException {
    if (length < FRAMING_LENGTH + alreadyRead || length % 4 != 0 || length > Source.MAX_RECORD) {
      throw damaged("a block claims to be " + length + " bytes long");
    }
    int bodyLength = (int) length - FRAMING_LENGTH - alreadyRead;
    Bytes rest = source.read(bodyLength + 4, "a block");
    if (source.u32(rest, bodyLength) != length) {
      throw damaged("a block's two lengths differ");
    }
    return rest.slice(0, bodyLength);
  }

  private Interface decodeInterface(Bytes body) throws MalformedCapture {
    requireLength(body, 8);
    int resolution = 6;
    long offsetSeconds = 0;
    int at = 8;
    while (at < body.length() && source.u16(body, at) != 0) {
      int code = source.u16(body, at);
      int length = source.u16(body, at + 2);
      requireLength(body, at + 4L + length);
      if (code == OPTION_RESOLUTION && length == 1) {
        resolution = body.u8(at + 4);
      } else if (code == OPTION_OFFSET && length == 8) {
        offsetSeconds = source.i64(body, at + 4);
      }
      at += 4 + ((length + 3) & ~3);
    }
    BigInteger base = resolution < 0x80 ? BigInteger.TEN : BigInteger.TWO;
    return new Interface(
        source.u16(body, 0), source.u32(body, 4), base.pow(resolution & 0x7F), offsetSeconds);
  }

  private CapturedFrame decodePacket(int type, Bytes body) throws MalformedCapture {
    requireLength(body, 20);
    Interface from =
        interfaceNumbered(type == OBSOLETE_PACKET ? source.u16(body, 0) : source.u32(body, 0));
    long end = 20 + source.u32(body, 12);
    requireLength(body, end);
    return new CapturedFrame(
        from.nanos(source.u32(body, 4) << 32 | source.u32(body, 8)),
        from.linkType(),
        body.slice(20, (int) end),
        source.u32(body, 16));
  }

  private CapturedFrame decodeSimplePacket(Bytes body) throws MalformedCapture {
    requireLength(body, 4);
    Interface from = interfaceNumbered(0);
    long original = source.u32(body, 0);
    long captured =
        from.snapshotLength() == 0 ? original : Math.min(original, from.snapshotLength());
    requireLength(body, 4 + captured);
    return new CapturedFrame(0, from.linkType(), body.slice(4, 4 + (int) captured), original);
  }

  private Interface interfaceNumbered(long number) throws MalformedCapture {
    if (number >= interfaces.size()) {
      throw damaged("a frame is from interface " + number + ", which the file does not describe");
    }
    return interfaces.get((int) number);
  }

  private void requireLength(Bytes body, long length) throws MalformedCapture {
    if (body.length() < length) {
      throw damaged("a block is too short for its contents");
    }
  }

  private MalformedCapture damaged(String reason) {
    return Source.damaged(reason, blockStart);
  }
}
