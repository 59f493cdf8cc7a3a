package org.overhear.protocols.aodv.defence;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.overhear.crypto.Keyring;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.aodv.SequenceNumber;

/**
 * Makes and checks hash-chain elements, bound as in SEAD. A chain has a block of elements for each
 * of its sequence numbers, and within a block one for each hop count. Hashing an element gives a
 * higher hop count or an older number, and nobody but its owner can go the other way.
 */
final class ChainProofs {
  /** Sequence numbers to a chain. This bounds the work of one check. */
  static final int NUMBERS = 32;

  private record Chain(Address owner, int index) {
    Chain(Address owner, SequenceNumber sequence) {
      this(owner, Integer.divideUnsigned(sequence.value(), NUMBERS));
    }

    String purpose() {
      return "aodv " + index;
    }
  }

  /** An element, and how many steps it lies from the anchor. */
  private record Known(int depth, Bytes element) {}

  private final Keyring keys;
  private final Address self;
  private final int block;
  private final long chains;
  private final Map<Chain, Known> deepest = new BoundedMap<>(4 * Guard.TABLE_SIZE);

  ChainProofs(Keyring keys, Address self, int maxHops, long chains) {
    this.keys = keys;
    this.self = self;
    this.chains = chains;
    block = maxHops + 1;
  }

  /** Checks an element against the deepest one known, which is usually a few steps away. */
  boolean verify(Address owner, SequenceNumber sequence, int hops, Bytes element) {
    Chain chain = new Chain(owner, sequence);
    Known known = covers(chain, hops) ? deepestOrAnchor(chain) : null;
    if (known == null) {
      return false;
    }
    int depth = depth(sequence, hops);
    if (depth <= known.depth) {
      return step(known.element, known.depth - depth).equals(element);
    }
    boolean genuine = step(element, depth - known.depth).equals(known.element);
    if (genuine) {
      deepest.put(chain, new Known(depth, element));
    }
    return genuine;
  }

  /** The element for a claim, if it is this node's own or follows from one that it has seen. */
  Optional<Bytes> prove(Address owner, SequenceNumber sequence, int hops) {
    Chain chain = new Chain(owner, sequence);
    int depth = depth(sequence, hops);
    if (!covers(chain, hops)) {
      return Optional.empty();
    }
    if (owner.equals(self)) {
      return Optional.of(Bytes.copyOf(keys.chainElement(chain.purpose(), NUMBERS * block, depth)));
    }
    return Optional.ofNullable(deepest.get(chain))
        .filter(known -> known.depth >= depth)
        .map(known -> step(known.element, known.depth - depth));
  }

  /** The lowest hop count, from {@code hops} up, that this node can prove with this number. */
  int provableHops(Address owner, SequenceNumber sequence, int hops) {
    Known known = deepest.get(new Chain(owner, sequence));
    int lacking = known == null || owner.equals(self) ? 0 : depth(sequence, hops) - known.depth;
    return lacking > 0 && hops + lacking < block ? hops + lacking : hops;
  }

  private boolean covers(Chain chain, int hops) {
    return chain.index < chains && hops < block;
  }

  private int depth(SequenceNumber sequence, int hops) {
    return (Integer.remainderUnsigned(sequence.value(), NUMBERS) + 1) * block - hops;
  }

  private @Nullable Known deepestOrAnchor(Chain chain) {
    Known known = deepest.get(chain);
    return known != null
        ? known
        : keys.chainAnchor(chain.owner.bits(), chain.purpose(), NUMBERS * block)
            .map(anchor -> new Known(0, Bytes.copyOf(anchor)))
            .orElse(null);
  }

  private Bytes step(Bytes element, int steps) {
    return Bytes.copyOf(keys.chainStep(element.toArray(), steps));
  }
}
