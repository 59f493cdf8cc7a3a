package org.overhear.protocols.stack;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.Packet;

/**
 * Decodes a broadcast once for all its receivers, who get the same packet one after another.
 *
 * @param <T> the immutable result
 */
public final class SharedDecoder<T> {
  private final Function<Packet, @Nullable T> decoder;
  private @Nullable Packet latest;
  private @Nullable T decoded;

  public SharedDecoder(Function<Packet, @Nullable T> decoder) {
    this.decoder = decoder;
  }

  /** The result, or null if the decoder gave none or found the packet malformed. */
  @SuppressWarnings("ReferenceEquality") // Comparing contents would cost as much as decoding.
  public @Nullable T decode(Packet packet) {
    if (packet != latest) {
      latest = packet;
      try {
        decoded = decoder.apply(packet);
      } catch (MalformedPacket rejected) {
        decoded = null;
      }
    }
    return decoded;
  }
}
