package org.overhear.wire.capture;

import org.overhear.wire.Bytes;

/**
 * One record of a capture file.
 *
 * @param nanos since 1970, or 0 if the record has no time
 * @param linkType the format of the frame, as a {@link LinkType} number
 * @param originalLength more than the length of {@code bytes} if the frame was cut when captured
 */
public record CapturedFrame(long nanos, int linkType, Bytes bytes, long originalLength) {
  /** A whole frame without a time. */
  public CapturedFrame(int linkType, Bytes bytes) {
    this(0, linkType, bytes, bytes.length());
  }

  public boolean isCut() {
    return originalLength > bytes.length();
  }
}
