package org.overhear.wire.capture;

import java.io.IOException;

/** A capture file that cannot be read beyond some byte. The frames before that were sound. */
public final class MalformedCapture extends IOException {
  private static final long serialVersionUID = 1;

  /** What is wrong with the file as a whole. */
  public enum Kind {
    NOT_A_CAPTURE,
    TRUNCATED,
    DAMAGED
  }

  private final Kind kind;
  private final long offset;

  MalformedCapture(Kind kind, String reason, long offset) {
    super(reason);
    this.kind = kind;
    this.offset = offset;
  }

  public Kind kind() {
    return kind;
  }

  public long offset() {
    return offset;
  }
}
