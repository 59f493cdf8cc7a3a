package org.overhear.core.actor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.overhear.core.agent.Agent;
import org.overhear.core.agent.RouteView;
import org.overhear.core.mac.Card;
import org.overhear.core.mac.Command;
import org.overhear.core.mac.Completion;
import org.overhear.core.mac.Frame;
import org.overhear.core.node.Causes;
import org.overhear.core.node.Hop;
import org.overhear.core.node.Timer;
import org.overhear.core.spec.Addresses;
import org.overhear.core.traffic.Custody;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.ip.Fragments;
import org.overhear.wire.ip.Ipv4Codec;
import org.overhear.wire.link.MacAddress;

/** One node. It turns what comes up its channel into calls on its agent, one at a time. */
public final class NodeActor {
  /** A node this far behind with its work has a full receive ring, and loses what arrives. */
  private static final long MAX_BACKLOG_NANOS = 5_000_000_000L;

  private static final String OVERLOADED = "overloaded";

  final World world;
  final int index;
  final Address address;
  final Custody custody;

  private final Backplane.End channel;
  private final Card card;
  private final NodeServices services;
  private @Nullable Agent agent;
  private @Nullable Reassembly reassembly;
  private Set<Address> aliases = Set.of();
  private boolean overhearing;
  private long busyUntil;
  private int shutdowns;

  public NodeActor(World world, int index) {
    this.world = world;
    this.index = index;
    address = Addresses.of(index);
    custody = new Custody(world.ledger(), index);
    services = new NodeServices(this);
    Backplane.Pair ends = world.backplane().connect();
    Backplane.End cardEnd = ends.card();
    channel = ends.node();
    card = world.medium().attach(index, cardEnd::write);
    cardEnd.readBy(command -> card.execute((Command) command));
    channel.readBy(this::read);
  }

  public Card card() {
    return card;
  }

  public void boot(Agent.Factory software) {
    guarded(
        () -> {
          agent = software.boot(services, new RogueHardware(this), shutdowns > 0);
          agent.start();
        });
  }

  public void shutDown() {
    shutdowns++;
    agent = null;
    reassembly = null;
    aliases = Set.of();
    overhearing = false;
    busyUntil = 0;
    card.reset();
    custody.lostAll();
  }

  /** The application sends a flow's next packet. */
  public void originate(int flow) {
    Packet packet = custody.originate(flow);
    Agent running = agent;
    if (running == null) {
      custody.dropped(packet, Causes.NODE_DOWN);
    } else {
      guarded(() -> running.originate(packet));
    }
  }

  public List<RouteView> routes() {
    return agent == null ? List.of() : agent.routes();
  }

  private void read(Object message) {
    if (agent == null) {
      return;
    }
    try {
      if (message instanceof Frame frame) {
        receive(frame.hop(), agent);
      } else {
        complete((Completion) message, agent);
      }
    } catch (Throwable thrown) {
      throw failure(thrown);
    }
  }

  private void receive(@Nullable Hop piece, Agent running) {
    Hop hop = piece == null || !Fragments.isFragment(piece.packet()) ? piece : reassemble(piece);
    if (hop == null) {
      return;
    }
    boolean overloaded = busyUntil > 0 && busyUntil - world.scheduler().now() > MAX_BACKLOG_NANOS;
    if (hop.to().isGroup() || hop.to().equals(address) || aliases.contains(hop.to())) {
      if (hop.packet().isData()) {
        custody.arrived(hop);
      }
      if (overloaded) {
        custody.dropped(hop.packet(), OVERLOADED);
      } else {
        running.received(hop);
      }
    } else if (!overloaded) {
      running.overheard(hop);
    }
  }

  private @Nullable Hop reassemble(Hop piece) {
    if (reassembly == null) {
      reassembly = new Reassembly(world.joined());
    }
    return reassembly.add(piece, world.scheduler().now());
  }

  private void complete(Completion completion, Agent running) {
    Command.Send send = completion.send();
    Hop hop = new Hop(send.transmitter().host(), send.receiver().host(), send.packet());
    switch (completion.status()) {
      case QUEUE_FULL -> custody.left(hop.packet(), Causes.QUEUE_FULL);
      case LINK_FAILED -> {
        custody.returned(hop.packet());
        running.linkFailed(hop);
      }
      case SENT -> {
        custody.left(hop.packet(), null);
        if (overhearing) {
          running.transmitted(hop);
        }
      }
    }
  }

  /** Encodes a packet and writes it down the channel, once the processor is free unless rushed. */
  void send(Address transmitter, Address neighbour, Packet packet, boolean rushed) {

    Command.Priority priority = packet.isData() ? Command.Priority.DATA : Command.Priority.CONTROL;
    Command.Send send =
        new Command.Send(
            MacAddress.of(transmitter),
            MacAddress.of(neighbour),
            encode(packet, services.link().mtu()),
            rushed ? Command.Priority.RUSHED : priority,
            packet.isData() || overhearing,
            packet);
    custody.queued(packet);
    if (rushed) {
      write(send);
    } else {
      whenFree(() -> write(send));
    }
  }

  private static List<Bytes> encode(Packet packet, int mtu) {
    if (packet.length() <= mtu) {
      return List.of(Ipv4Codec.encode(packet));
    }
    List<Bytes> fragments = new ArrayList<>();
    for (Packet fragment : Fragments.split(packet, mtu)) {
      fragments.add(Ipv4Codec.encode(fragment));
    }
    return fragments;
  }

  void write(Command command) {
    channel.write(command);
  }

  void overhear() {
    overhearing = true;
    write(new Command.Overhear());
  }

  void answerTo(Address alias) {
    aliases = aliases.isEmpty() ? new HashSet<>() : aliases;
    aliases.add(alias);
    write(new Command.AnswerTo(MacAddress.of(alias)));
  }

  void spend(long nanos) {
    busyUntil = Math.max(busyUntil, world.scheduler().now()) + nanos;
  }

  void whenFree(Runnable action) {
    if (busyUntil > world.scheduler().now()) {
      at(busyUntil, action);
    } else {
      action.run();
    }
  }

  Timer at(long time, Runnable action) {
    Pending pending = new Pending(action);
    world.scheduler().at(time, pending);
    return pending;
  }

  void guarded(Runnable software) {
    try {
      software.run();
    } catch (Throwable thrown) {
      throw failure(thrown);
    }
  }

  /** A plug-in may throw anything, but a full heap is no one node's fault. */
  NodeFailure failure(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError full) {
      throw full;
    }
    return new NodeFailure(
        world.network().names().get(index),
        world.scheduler().now(),
        world.network().seed(),
        thrown);
  }

  /** A cancelled timer stays in the event queue and does nothing when its time comes. */
  private final class Pending implements Timer, Runnable {
    private final int shutdownsWhenSet = shutdowns;
    private @Nullable Runnable action;

    Pending(Runnable action) {
      this.action = action;
    }

    @Override
    public void cancel() {
      action = null;
    }

    @Override
    public void run() {
      if (action != null && shutdowns == shutdownsWhenSet) {
        guarded(action);
      }
    }
  }
}
