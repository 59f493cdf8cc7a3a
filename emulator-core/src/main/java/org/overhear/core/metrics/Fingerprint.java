package org.overhear.core.metrics;

import java.util.HexFormat;
import java.util.zip.CRC32C;
import org.overhear.wire.Bytes;

/** A running hash of every frame's time and bytes. It detects change, not malice. */
final class Fingerprint {
  private final CRC32C checksum = new CRC32C();
  private long hash;

  void add(long time, Bytes frame) {
    checksum.reset();
    frame.addTo(checksum);
    absorb(time);
    absorb(checksum.getValue() << 32 | frame.length());
  }

  private void absorb(long word) {
    hash = (hash ^ word) * 0x9E37_79B9_7F4A_7C15L;
    hash ^= hash >>> 29;
  }

  String hex() {
    return HexFormat.of().toHexDigits(hash);
  }
}
