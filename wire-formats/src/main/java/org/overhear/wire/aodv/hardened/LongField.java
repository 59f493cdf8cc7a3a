package org.overhear.wire.aodv.hardened;

import java.util.ArrayList;
import java.util.List;
import org.overhear.wire.Bytes;
import org.overhear.wire.aodv.Extension;

/** A field that may not fit in one extension, as with RSA-2048, continues in more of its type. */
public final class LongField {
  private static final int MAX_PIECE = 255;

  private LongField() {}

  /** The field, which is empty if there is no extension of this type. */
  public static Bytes read(List<Extension> extensions, int type) {
    Bytes value = Bytes.EMPTY;
    for (Extension extension : extensions) {
      if (extension.type() == type) {
        value = value.isEmpty() ? extension.value() : value.concat(extension.value());
      }
    }
    return value;
  }

  /** The extensions with this value in place of any of its type. */
  public static List<Extension> write(List<Extension> extensions, int type, Bytes value) {
    List<Extension> written = new ArrayList<>(extensions);
    written.removeIf(extension -> extension.type() == type);
    for (int from = 0; from < value.length(); from += MAX_PIECE) {
      written.add(
          new Extension(type, value.slice(from, Math.min(value.length(), from + MAX_PIECE))));
    }
    return written;
  }
}
