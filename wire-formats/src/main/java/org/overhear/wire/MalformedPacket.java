package org.overhear.wire;

/** A decoder's reasoned rejection. Bad packets are ordinary input, so it has no stack trace. */
public final class MalformedPacket extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;
  private final int offset;

  public MalformedPacket(String reason, int offset) {
    super(reason + " at byte " + offset, null, false, false);
    this.reason = reason;
    this.offset = offset;
  }

  /** Rejects {@code bytes} unless it is at least {@code length} long. */
  public static void requireLength(Bytes bytes, int length, String what) {
    if (bytes.length() < length) {
      throw new MalformedPacket(
          what + " needs " + length + " bytes but has " + bytes.length(), bytes.length());
    }
  }

  public String reason() {
    return reason;
  }

  /** Where the fault is, counted from the start of what the decoder was given. */
  public int offset() {
    return offset;
  }

  /** The same fault as seen by an enclosing format, in which the faulty part starts at start. */
  public MalformedPacket within(int start) {
    return new MalformedPacket(reason, start + offset);
  }
}
