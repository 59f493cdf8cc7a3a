package org.overhear.core.actor;

import java.util.Optional;
import java.util.function.Supplier;
import org.overhear.core.node.HandshakeHook;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;

/** A handshake hook runs on the card, outside the actor. This blames its failures on the node. */
record GuardedHandshake(HandshakeHook hook, NodeActor actor) implements HandshakeHook {
  @Override
  public Bytes rtsTrailer(Address receiver, Packet packet) {
    return ask(() -> hook.rtsTrailer(receiver, packet));
  }

  @Override
  public Optional<Bytes> ctsTrailer(Address requester, Bytes rtsTrailer) {
    return ask(() -> hook.ctsTrailer(requester, rtsTrailer));
  }

  @Override
  public int ctsTrailerLength() {
    return ask(hook::ctsTrailerLength);
  }

  @Override
  public void heardRts(Address transmitter, Address receiver, Bytes trailer) {
    actor.guarded(() -> hook.heardRts(transmitter, receiver, trailer));
  }

  @Override
  public void heardCts(Address receiver, Bytes trailer) {
    actor.guarded(() -> hook.heardCts(receiver, trailer));
  }

  private <T> T ask(Supplier<T> question) {
    try {
      return question.get();
    } catch (Throwable thrown) {
      throw actor.failure(thrown);
    }
  }
}
