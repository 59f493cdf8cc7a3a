package org.overhear.wire.monitor;

import io.netty.buffer.ByteBuf;
import java.util.ArrayList;
import java.util.List;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;

/**
 * Data with its route and history. The first stamp signs the fields before the count, and each
 * later one signs the signature before it.
 *
 * <pre>
 * | type 1 = 1 | name 15 | protocol 1 | digest v | session key v | count 1 | stamps | payload
 * </pre>
 *
 * @param protocol the IP protocol of the payload
 * @param digest SHA-256 of the payload as it travels
 * @param sessionKey wrapped for the destination, or empty if the payload is not encrypted
 */
public record Traced(
    PacketName name,
    int protocol,
    Bytes digest,
    Bytes sessionKey,
    List<Stamp> history,
    Bytes payload)
    implements MonitorMessage {
  public Traced {
    history = List.copyOf(history);
    if (history.size() > 0xFF) {
      throw new IllegalArgumentException("a history has at most 255 stamps");
    }
  }

  public Traced with(PacketName newName, List<Stamp> newHistory) {
    return new Traced(newName, protocol, digest, sessionKey, newHistory, payload);
  }

  public Traced plus(Stamp stamp) {
    List<Stamp> longer = new ArrayList<>(history);
    longer.add(stamp);
    return with(name, longer);
  }

  /** The packet as it was before its newest stamp, which it must have. */
  public Traced unstamped() {
    return with(name, history.subList(0, history.size() - 1));
  }

  /** The last stamp, which it must have. */
  public Stamp newest() {
    return history.get(history.size() - 1);
  }

  /** What the stamp at this index is chained to. */
  public Bytes before(int index) {
    return index == 0
        ? Bytes.build(headLength(), this::writeHead)
        : history.get(index - 1).signature();
  }

  /**
   * The nodes that are yet to receive it. There are none if the history is not a walk from the
   * source along the routes in it, or if a later route leads to another destination.
   */
  public List<Address> ahead() {
    if (history.isEmpty() || !history.get(0).signer().equals(name.source())) {
      return List.of();
    }
    List<Address> ahead = history.get(0).route();
    for (int i = 1; i < history.size() && !ahead.isEmpty(); i++) {
      Stamp stamp = history.get(i);
      Address destination = ahead.get(ahead.size() - 1);
      if (stamp.signer().equals(ahead.get(0))) {
        ahead = ahead.subList(1, ahead.size());
      } else if (!history.get(i - 1).reactive()) {
        return List.of();
      }
      if (!stamp.route().isEmpty()) {
        ahead =
            stamp.route().get(stamp.route().size() - 1).equals(destination)
                ? stamp.route()
                : List.of();
      }
    }
    return ahead;
  }

  /** Encoded length. */
  public int length() {
    int length = headLength() + 1 + payload.length();
    for (Stamp stamp : history) {
      length += stamp.length();
    }
    return length;
  }

  private int headLength() {
    return 6 + PacketName.LENGTH + digest.length() + sessionKey.length();
  }

  static Traced read(Fields in) {
    PacketName name = PacketName.read(in);
    int protocol = in.u8();
    Bytes digest = in.sized();
    Bytes sessionKey = in.sized();
    List<Stamp> history = new ArrayList<>();
    for (int left = in.u8(); left > 0; left--) {
      history.add(Stamp.read(in));
    }
    return new Traced(name, protocol, digest, sessionKey, history, in.rest());
  }

  private void writeHead(ByteBuf out) {
    name.writeTo(out.writeByte(Kinds.TRACED));
    Fields.writeSized(digest, out.writeByte(protocol));
    Fields.writeSized(sessionKey, out);
  }

  void writeTo(ByteBuf out) {
    writeHead(out);
    out.writeByte(history.size());
    history.forEach(stamp -> stamp.writeTo(out));
    payload.writeTo(out);
  }
}
