package org.overhear.core.mac;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.overhear.core.mac.Command.Send;
import org.overhear.core.mac.Completion.Status;
import org.overhear.core.node.HandshakeHook;
import org.overhear.core.spec.Addresses;
import org.overhear.wire.Bytes;
import org.overhear.wire.link.EthernetCodec;
import org.overhear.wire.link.EthernetFrame;
import org.overhear.wire.link.MacAddress;

/** The far end of a node's channel. It queues datagrams and sends them a fragment at a time. */
public abstract sealed class Card permits Station, EthernetPort {
  final Medium medium;
  final int node;
  final Consumer<Object> host;
  boolean overhearing;
  @Nullable HandshakeHook hook;

  private final long address;
  private final InterfaceQueue queue;
  private @Nullable Set<MacAddress> aliases;
  private @Nullable Send current;
  private int fragment;

  Card(Medium medium, int node, Consumer<Object> host) {
    this.medium = medium;
    this.node = node;
    this.host = host;
    address = MacAddress.of(Addresses.of(node)).bits();
    queue = new InterfaceQueue(medium.network.link());
  }

  /** Starts on {@link #fragment}, and in the end calls {@link #finished}. */
  abstract void begin();

  /** A frame arrived whole. */
  abstract void receive(Frame frame);

  public void execute(Command command) {
    if (command instanceof Send send) {
      if (current == null) {
        take(send);
      } else {
        queue.add(send, lost -> host.accept(new Completion(lost, Status.QUEUE_FULL)));
      }
    } else if (command instanceof Command.Recall recall) {
      queue
          .removeFor(recall.neighbour())
          .forEach(send -> host.accept(new Completion(send, Status.LINK_FAILED)));
    } else if (command instanceof Command.AnswerTo answer) {
      aliases = aliases == null ? new HashSet<>() : aliases;
      aliases.add(answer.alias());
    } else if (command instanceof Command.Hook installed) {
      hook = installed.hook();
    } else {
      overhearing = true;
    }
  }

  /** Forgets everything, as when the power goes. */
  public void reset() {
    queue.clear();
    current = null;
    overhearing = false;
    hook = null;
    aliases = null;
  }

  /** Passes up a datagram that came by other means than the medium, as an Ethernet frame. */
  public void receiveOutOfBand(MacAddress from, Bytes datagram) {
    host.accept(ethernet(from, new MacAddress(address), datagram));
  }

  static Frame ethernet(MacAddress from, MacAddress to, Bytes datagram) {
    return Frame.ethernet(
        EthernetCodec.encode(new EthernetFrame(to, from, EthernetFrame.IPV4, datagram)));
  }

  final boolean owns(MacAddress other) {
    return other.bits() == address || (aliases != null && aliases.contains(other));
  }

  /** Whether frames between other stations are of any interest. */
  final boolean isListeningIn() {
    return overhearing || hook != null;
  }

  final Send current() {
    if (current == null) {
      throw new IllegalStateException("the card has nothing to send");
    }
    return current;
  }

  final Bytes fragment() {
    return current().fragments().get(fragment);
  }

  /** Puts the datagram on record when its first fragment first leaves. */
  final void leaving() {
    if (fragment == 0) {
      medium.tap.datagram(current());
    }
  }

  /** The fragment is through, or has failed and taken the rest of its datagram with it. */
  final void finished(boolean sent) {
    Send send = current();
    if (sent && ++fragment < send.fragments().size()) {
      begin();
      return;
    }
    if (!sent || send.confirm()) {
      host.accept(new Completion(send, sent ? Status.SENT : Status.LINK_FAILED));
    }
    take(queue.poll());
  }

  private void take(@Nullable Send send) {
    current = send;
    fragment = 0;
    if (send != null) {
      begin();
    }
  }
}
