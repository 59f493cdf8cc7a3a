package org.overhear.wire.aodv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.overhear.wire.Bytes;

/**
 * A message that can carry extensions.
 *
 * @param <M> the message's own type
 */
public interface Extensible<M> {
  List<Extension> extensions();

  M withExtensions(List<Extension> extensions);

  /** The value of the first extension of this type. */
  default Optional<Bytes> extension(int type) {
    for (Extension extension : extensions()) {
      if (extension.type() == type) {
        return Optional.of(extension.value());
      }
    }
    return Optional.empty();
  }

  /** A copy with {@code extension} in place of any of its type. */
  default M with(Extension extension) {
    List<Extension> kept = new ArrayList<>(extensions());
    kept.removeIf(other -> other.type() == extension.type());
    kept.add(extension);
    return withExtensions(kept);
  }
}
