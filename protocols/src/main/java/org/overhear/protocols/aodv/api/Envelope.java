package org.overhear.protocols.aodv.api;

import org.overhear.wire.Address;
import org.overhear.wire.aodv.AodvMessage;

/**
 * An AODV message with the addresses and TTL of its IP header.
 *
 * @param <M> the kind of message
 */
public record Envelope<M extends AodvMessage>(Address from, Address to, int ttl, M message) {
  public <N extends AodvMessage> Envelope<N> with(N other) {
    return new Envelope<>(from, to, ttl, other);
  }
}
