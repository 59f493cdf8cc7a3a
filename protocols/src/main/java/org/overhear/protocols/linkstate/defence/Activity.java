package org.overhear.protocols.linkstate.defence;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.HandshakeHook;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.Packet;
import org.overhear.wire.monitor.Token;

/**
 * Signed RTS and CTS, §4.4.4, and how long each neighbour has been heard to be busy. A node signs a
 * token every few seconds and puts it in each RTS and CTS; whoever hears a new one verifies it.
 */
final class Activity implements HandshakeHook {
  static final long TOKEN_LIFE = 5 * Post.SECOND;

  /** A neighbour counts as busy for this long before each frame, waiting for the medium. */
  private static final long ACCESS_TIME = Post.SECOND / 20;

  private static final int MAX_NEIGHBOURS = 4096;

  private static final class Heard {
    long last;
    long busy;
    Bytes trailer = Bytes.EMPTY;
    @Nullable Token token;
    @Nullable Token cts;
  }

  private final Post post;
  private final Map<Address, Heard> neighbours = new BoundedMap<>(MAX_NEIGHBOURS);
  private Bytes own = Bytes.EMPTY;

  Activity(Post post) {
    this.post = post;
  }

  void signHandshakes() {
    renew();
    post.node.hookHandshake(this);
  }

  boolean signsHandshakes() {
    return !own.isEmpty();
  }

  private void renew() {
    long time = post.clock();
    Bytes signature = post.signer.sign(new Token(post.self, time, Bytes.EMPTY).signed());
    own = new Token(post.self, time, signature).encode();
    post.after(TOKEN_LIFE, this::renew);
  }

  /** A running total, in nanoseconds. */
  long busy(Address neighbour) {
    Heard heard = neighbours.get(neighbour);
    return heard == null ? 0 : heard.busy;
  }

  /** The token in the latest CTS that a neighbour gave us. */
  @Nullable Token cts(Address neighbour) {
    Heard heard = neighbours.get(neighbour);
    return heard == null ? null : heard.cts;
  }

  void heardData(Address neighbour, Packet packet) {
    note(of(neighbour), (long) (packet.length() * 8e9 / post.node.link().dataRate()));
  }

  private Heard of(Address neighbour) {
    return neighbours.computeIfAbsent(neighbour, unused -> new Heard());
  }

  private void note(Heard heard, long airTime) {
    heard.busy += Math.min(post.node.now() - heard.last, ACCESS_TIME + airTime);
    heard.last = post.node.now();
  }

  boolean isSigned(Token token) {
    return post.directory.verify(token.signer(), token.signed(), token.signature());
  }

  /** Notes a frame, and gives its signer's record if the token is good and current. */
  private @Nullable Heard handshake(Bytes trailer) {
    if (trailer.length() != own.length()) {
      return null;
    }
    Heard heard = of(trailer.address(0));
    if (!trailer.equals(heard.trailer)) {
      heard.trailer = trailer;
      try {
        Token token = Token.decode(trailer);
        heard.token = isSigned(token) ? token : null;
      } catch (MalformedPacket rejected) {
        heard.token = null;
      }
    }
    if (heard.token == null || !post.isWithin(TOKEN_LIFE + Post.SECOND, heard.token.time())) {
      return null;
    }
    note(heard, 0);
    return heard;
  }

  @Override
  public void heardRts(Address transmitter, Address receiver, Bytes trailer) {
    handshake(trailer);
  }

  @Override
  public void heardCts(Address receiver, Bytes trailer) {
    Heard heard = handshake(trailer);
    if (heard != null && receiver.equals(post.self)) {
      heard.cts = heard.token;
    }
  }

  @Override
  public Bytes rtsTrailer(Address receiver, Packet packet) {
    return own;
  }

  @Override
  public Optional<Bytes> ctsTrailer(Address requester, Bytes rtsTrailer) {
    return Optional.of(own);
  }

  @Override
  public int ctsTrailerLength() {
    return own.length();
  }
}
