package org.overhear.testbeds.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.overhear.core.mac.Card;
import org.overhear.core.mac.Command;
import org.overhear.core.mac.Medium;
import org.overhear.core.metrics.MediumMeters;
import org.overhear.core.metrics.Meters;
import org.overhear.core.node.LinkProfile;
import org.overhear.core.observe.Observer;
import org.overhear.core.radio.Links;
import org.overhear.core.radio.Propagation;
import org.overhear.core.spec.Addresses;
import org.overhear.core.spec.LinkSpec;
import org.overhear.core.spec.NetworkSpec;
import org.overhear.core.spec.Topology;
import org.overhear.core.spec.Track;
import org.overhear.core.time.RandomStream;
import org.overhear.core.time.Scheduler;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.aodv.AodvCodec;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.SequenceNumber;
import org.overhear.wire.ip.Ipv4Codec;
import org.overhear.wire.ip.Udp;
import org.overhear.wire.ip.UdpCodec;
import org.overhear.wire.link.EthernetFrame;
import org.overhear.wire.link.MacAddress;
import org.overhear.wire.link.WifiCodec;
import org.overhear.wire.link.WifiFrame;

/** The parts that every frame passes through. Run with {@code mvn -Pjmh -DskipTests test}. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
public class MicroBenchmarks {
  private static final Address SENDER = Addresses.of(0);

  @State(Scope.Thread)
  public static class Request {
    Rreq message =
        new Rreq(
            0,
            3,
            7,
            Addresses.of(9),
            SequenceNumber.ZERO,
            SENDER,
            new SequenceNumber(7),
            List.of());
    Bytes frame = frame();

    Bytes datagram() {
      Bytes udp =
          UdpCodec.encode(
              new Udp(AodvMessage.PORT, AodvMessage.PORT, AodvCodec.encode(message)),
              SENDER,
              Address.BROADCAST);
      return Ipv4Codec.encode(
          new Packet(
              SENDER,
              Address.BROADCAST,
              Packet.UDP,
              5,
              Packet.NETWORK_CONTROL,
              1,
              0,
              Bytes.EMPTY,
              udp));
    }

    Bytes frame() {
      MacAddress sender = MacAddress.of(SENDER);
      return WifiCodec.encode(
          new WifiFrame.Data(
              0, MacAddress.BROADCAST, sender, sender, 1, false, EthernetFrame.IPV4, datagram()));
    }
  }

  @Benchmark
  public Bytes encodeRequestFrame(Request request) {
    return request.frame();
  }

  @Benchmark
  public AodvMessage decodeRequestFrame(Request request) {
    WifiFrame.Data frame = (WifiFrame.Data) WifiCodec.decode(WifiCodec.withoutFcs(request.frame));
    return AodvCodec.decode(UdpCodec.decode(Ipv4Codec.decode(frame.payload()).payload()).payload());
  }

  @State(Scope.Thread)
  public static class Events implements Runnable {
    @Param({"100", "10000"})
    public int pending;

    final Scheduler scheduler = new Scheduler();
    final RandomGenerator random = new RandomStream(1, "events");

    @Setup
    public void fill() {
      IntStream.range(0, pending).forEach(i -> run());
    }

    @Override
    public void run() {
      scheduler.at(scheduler.now() + random.nextInt(10_000_000), this);
    }
  }

  @Benchmark
  public void runAndScheduleAnEvent(Events events) {
    events.scheduler.runNext();
  }

  /** A thousand stations on a grid, with 20 in range of each. */
  @State(Scope.Thread)
  public static class Air {
    final Scheduler scheduler = new Scheduler();
    final List<Card> cards = new ArrayList<>();
    final Command.Send broadcast =
        new Command.Send(
            MacAddress.of(SENDER),
            MacAddress.BROADCAST,
            List.of(new Request().datagram()),
            Command.Priority.CONTROL,
            false,
            Ipv4Codec.decode(new Request().datagram()));
    int next;

    @Setup
    public void build(Blackhole host) {
      List<Track> tracks =
          IntStream.range(0, 1000).mapToObj(i -> Track.fixed(i % 32 * 100, i / 32 * 100)).toList();
      List<String> names = IntStream.range(0, 1000).mapToObj(Integer::toString).toList();
      NetworkSpec network =
          new NetworkSpec(
              1,
              Long.MAX_VALUE,
              names,
              new Topology.Placed(tracks),
              LinkSpec.of(LinkProfile.DEFAULT),
              List.of(),
              List.of());
      MediumMeters meters =
          new MediumMeters(new Meters(), scheduler, packet -> "rreq", new Observer() {});
      Medium medium =
          new Medium(network, scheduler, new Propagation(network, new Links(network)), meters);
      IntStream.range(0, 1000).forEach(node -> cards.add(medium.attach(node, host::consume)));
    }
  }

  @Benchmark
  public void contendAndBroadcast(Air air) {
    air.cards.get(air.next++ % air.cards.size()).execute(air.broadcast);
    air.scheduler.runThrough(air.scheduler.now() + 2_000_000);
  }
}
