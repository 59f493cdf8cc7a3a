package org.overhear.protocols.aodv;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.overhear.core.agent.RouteView;
import org.overhear.core.node.LinkProfile.Mac;
import org.overhear.core.spec.Addresses;
import org.overhear.protocols.Air;
import org.overhear.protocols.Lab;
import org.overhear.protocols.run.Run;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.aodv.AodvCodec;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.Extension;
import org.overhear.wire.aodv.Rerr;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.RrepAck;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.aodv.SequenceNumber;
import org.overhear.wire.ip.Fragments;
import org.overhear.wire.ip.Ipv4Codec;
import org.overhear.wire.ip.Udp;
import org.overhear.wire.ip.UdpCodec;
import org.overhear.wire.link.EthernetCodec;
import org.overhear.wire.link.EthernetFrame;
import org.overhear.wire.link.MacAddress;

/** Node 0 runs AODV, and the test plays its neighbours 1 and 2 frame by frame. */
class LoneNodeTest {
  private static final Address SELF = Addresses.of(0);
  private static final Address FAR = Address.parse("10.0.0.99");

  private final Air air = new Air();
  private Run run;
  private List<Consumer<Bytes>> ports;

  private static Lab lab(Object... options) {
    return Lab.edges(0, 1, 0, 2, 3, 4).mac(Mac.WIRED).protocol("aodv", options);
  }

  private void start(Lab lab) {
    run = lab.start(air);
    ports = List.of(run.emulation().bridge(1, frame -> {}), run.emulation().bridge(2, frame -> {}));
    pass(0.001);
  }

  private void pass(double seconds) {
    run.emulation().advanceTo(run.emulation().now() + Lab.nanos(seconds));
  }

  private void inject(int neighbour, Packet packet) {
    for (Packet fragment : Fragments.split(packet, 1500)) {
      ports
          .get(neighbour - 1)
          .accept(
              EthernetCodec.encode(
                  new EthernetFrame(
                      MacAddress.of(SELF),
                      MacAddress.of(Addresses.of(neighbour)),
                      EthernetFrame.IPV4,
                      Ipv4Codec.encode(fragment))));
      pass(0.015);
    }
  }

  private void tell(int neighbour, AodvMessage message) {
    Address from = Addresses.of(neighbour);
    Bytes udp = UdpCodec.encode(new Udp(654, 654, AodvCodec.encode(message)), from, SELF);
    inject(
        neighbour,
        new Packet(from, SELF, Packet.UDP, 5, Packet.NETWORK_CONTROL, 0, 0, Bytes.EMPTY, udp));
  }

  private static Rrep reply(int sequence, int hops) {
    return new Rrep(hops, FAR, new SequenceNumber(sequence), SELF, Lab.seconds(6));
  }

  private static Rerr error(int sequence) {
    return new Rerr(0, List.of(new Rerr.Unreachable(FAR, new SequenceNumber(sequence))), List.of());
  }

  private static Rreq request(int id, Address destination) {
    return new Rreq(
        Rreq.UNKNOWN_SEQUENCE,
        0,
        id,
        destination,
        SequenceNumber.ZERO,
        Addresses.of(1),
        new SequenceNumber(id),
        List.of());
  }

  private List<RouteView> routesToFar() {
    return run.emulation().routes(0).stream()
        .filter(route -> route.destination().equals(FAR))
        .toList();
  }

  private <M extends AodvMessage> List<Air.Message<M>> sent(Class<M> type) {
    return air.aodv(type).stream().filter(message -> message.node() == 0).toList();
  }

  @Test
  void anErrorEndsOnlyRoutesThroughItsSender() {
    start(lab());
    tell(1, reply(7, 2));
    tell(2, error(8));
    assertThat(routesToFar()).containsExactly(new RouteView(FAR, Addresses.of(1), 3));
    tell(1, error(8));
    assertThat(routesToFar()).isEmpty();
  }

  @Test
  void anErrorWithAnOldNumberDoesNotLetOldRoutesBackIn() {
    start(lab());
    tell(1, reply(7, 2));
    tell(1, error(3));
    tell(2, reply(7, 4));
    assertThat(routesToFar()).isEmpty();
    tell(2, reply(8, 4));
    assertThat(routesToFar()).containsExactly(new RouteView(FAR, Addresses.of(2), 5));
  }

  @Test
  void errorsAreLimitedToTenASecond() {
    start(lab());
    for (int i = 0; i < 60; i++) {
      inject(1, new Packet(Addresses.of(1), FAR, Packet.UDP, 9, 0, i, 0, Bytes.EMPTY, Bytes.EMPTY));
    }
    assertThat(sent(Rerr.class)).hasSize(10);
  }

  @Test
  void requestsOverTheLimitWaitTheirTurn() {
    start(
        lab("rreq-ratelimit", 2, "jitter", Lab.seconds(0))
            .flow(0, 3, 0, 1, 1, 10)
            .flow(0, 4, 0, 1, 1, 10));
    pass(3.5);
    assertThat(sent(Rreq.class))
        .extracting(message -> message.time() / Lab.nanos(1))
        .containsExactly(0L, 0L, 1L, 1L, 2L, 2L, 3L, 3L);
  }

  @Test
  void aNeighbourThatDoesNotAcknowledgeIsIgnoredForAWhile() {
    start(lab("rrep-ack", true));
    tell(1, request(1, SELF));
    pass(0.1);
    tell(1, request(2, SELF));
    assertThat(sent(Rrep.class))
        .singleElement()
        .matches(sent -> sent.message().has(Rrep.ACK_REQUIRED));
    pass(5.6);
    tell(1, request(3, SELF));
    tell(1, new RrepAck(0));
    pass(0.1);
    tell(1, request(4, SELF));
    assertThat(sent(Rrep.class)).hasSize(3);
  }

  @Test
  void aReplyThatAsksForItIsAcknowledged() {
    start(lab());
    tell(1, reply(7, 2).withFlags(Rrep.ACK_REQUIRED));
    assertThat(sent(RrepAck.class))
        .singleElement()
        .matches(sent -> sent.hop().to().equals(Addresses.of(1)));
  }

  @Test
  void anUnknownExtensionTravelsOnUnlessItMayNotBeSkipped() {
    start(lab());
    Extension skippable = new Extension(127, Bytes.fromHex("01"));
    tell(1, request(1, FAR).with(skippable));
    tell(1, request(2, FAR).with(new Extension(128, Bytes.fromHex("01"))));
    assertThat(sent(Rreq.class))
        .singleElement()
        .matches(sent -> sent.message().extensions().equals(List.of(skippable)));
  }

  @Test
  void aRequestThatLeavesNoRoomForADefencesFieldIsNotForwarded() {
    start(lab().defence("stability"));
    // 20 + 8 + 24 + 254 * 257 + 205 bytes fill a datagram.
    List<Extension> padding =
        new ArrayList<>(Collections.nCopies(254, new Extension(127, Bytes.copyOf(new byte[255]))));
    padding.add(new Extension(127, Bytes.copyOf(new byte[203])));
    tell(1, request(1, FAR).withExtensions(padding));
    pass(1);
    tell(1, request(2, FAR));
    assertThat(sent(Rreq.class)).extracting(sent -> sent.message().id()).containsExactly(2);
  }
}
