package org.overhear.wire.aodv.defence;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.aodv.AodvCodec;
import org.overhear.wire.aodv.CustomMessage;
import org.overhear.wire.aodv.Extension;
import org.overhear.wire.aodv.Rrep;
import org.overhear.wire.aodv.SequenceNumber;

/** Each format against bytes written out from its drawing. */
class DefenceFormatsTest {
  private static final Address A = Address.parse("10.0.0.1");
  private static final Address B = Address.parse("10.0.0.2");
  private static final Address C = Address.parse("10.0.0.3");
  private static final RequestName REQUEST = new RequestName(A, B, 7);
  private static final Rrep REPLY = new Rrep(0, A, SequenceNumber.ZERO, B, Duration.ZERO);

  private static <T> void extension(
      T value, Function<T, Extension> encode, Function<Rrep, Optional<T>> read, String hex) {
    Bytes wire = AodvCodec.encode(REPLY).concat(Bytes.fromHex(hex));
    assertThat(AodvCodec.encode(REPLY.with(encode.apply(value)))).isEqualTo(wire);
    assertThat(read.apply((Rrep) AodvCodec.decode(wire))).contains(value);
    Extension field = encode.apply(value);
    assertThat(
            read.apply(
                REPLY.with(new Extension(field.type(), field.value().concat(Bytes.fromHex("00"))))))
        .isEmpty();
  }

  private static <T> void message(
      T value,
      Function<T, CustomMessage> encode,
      Function<CustomMessage, Optional<T>> read,
      String hex) {
    Bytes wire = Bytes.fromHex(hex);
    assertThat(AodvCodec.encode(encode.apply(value))).isEqualTo(wire);
    assertThat(read.apply((CustomMessage) AodvCodec.decode(wire))).contains(value);
    assertThat(read.apply((CustomMessage) AodvCodec.decode(wire.slice(0, 4)))).isEmpty();
  }

  @Test
  void extensions() {
    String element = "000102030405060708090a0b0c0d0e0f";
    extension(
        new StabilityField(258), StabilityField::encode, StabilityField::of, "20 04 00000102");
    extension(new TrustMark(true), TrustMark::encode, TrustMark::of, "21 01 01");
    extension(new TrustLevel(2, C), TrustLevel::encode, TrustLevel::of, "22 05 02 0a000003");
    extension(
        new BlacklistField(List.of(B, C)),
        BlacklistField::encode,
        BlacklistField::of,
        "23 08 0a000002 0a000003");
    extension(new DoNotConsider(C), DoNotConsider::encode, DoNotConsider::of, "24 04 0a000003");
    extension(
        new ChainElement(Bytes.fromHex(element)),
        ChainElement::encode,
        ChainElement::of,
        "25 10" + element);
    extension(
        new DriClaim(B, C, new DriEntry(false, true)),
        DriClaim::encode,
        DriClaim::of,
        "26 09 0a000002 0a000003 01");
  }

  @Test
  void messages() {
    message(
        new FurtherRequest(7, A, B, C, List.of(C, A)),
        FurtherRequest::encode,
        FurtherRequest::of,
        "20 00000007 0a000001 0a000002 0a000003 0a000003 0a000001");
    message(
        new FurtherReply(
            7, A, B, C, new DriEntry(true, false), new DriEntry(true, true), List.of(C)),
        FurtherReply::encode,
        FurtherReply::of,
        "21 00000007 0a000001 0a000002 0a000003 02 03 0a000003");
    message(
        new BlackHoleAlarm(7, A, List.of(B)),
        BlackHoleAlarm::encode,
        BlackHoleAlarm::of,
        "22 00000007 0a000001 0a000002");
    message(new TestRequest(C), TestRequest::encode, TestRequest::of, "23 0a000003");
    message(
        new TestReply(C, 9, 1, 8),
        TestReply::encode,
        TestReply::of,
        "24 0a000003 00000009 00000001 00000008");
    message(
        new NeighbourDetection(NeighbourDetection.REPLY, REQUEST, 5, Bytes.fromHex("abcd")),
        NeighbourDetection::encode,
        NeighbourDetection::of,
        "26 0a000001 0a000002 00000007 0000000000000005 abcd");
    message(
        new RouteDelegation(REQUEST, C, Bytes.fromHex("abcd"), Bytes.fromHex("ef01")),
        RouteDelegation::encode,
        RouteDelegation::of,
        "28 0a000001 0a000002 00000007 0a000003 0002 abcd ef01");
  }
}
