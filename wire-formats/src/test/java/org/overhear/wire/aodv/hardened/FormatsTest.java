package org.overhear.wire.aodv.hardened;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.aodv.AodvCodec;
import org.overhear.wire.aodv.Extension;

/** The bytes are written from the layouts in docs/aodv-hardened.md. */
class FormatsTest {
  private static final Address ONE = Address.parse("10.0.0.1");
  private static final Address TWO = Address.parse("10.0.0.2");
  private static final Bytes TAG = Bytes.fromHex("abcd");

  @Test
  void originProof() {
    String element = "11".repeat(16);
    Bytes bytes = Bytes.fromHex("000003e8 07 02" + element + "01 0a000002 05 abcd");
    OriginProof proof =
        new OriginProof(
            1000, 7, 2, Bytes.fromHex(element), List.of(new OriginProof.Suspect(TWO, 5)), TAG);
    assertThat(proof.encode()).isEqualTo(bytes);
    assertThat(OriginProof.decode(bytes)).isEqualTo(proof);
    assertThatThrownBy(() -> OriginProof.decode(bytes.slice(0, 27)))
        .isInstanceOf(MalformedPacket.class);
  }

  @Test
  void hopSeal() {
    Bytes bytes = Bytes.fromHex("000003e8 02 0a000001 0a000002 abcd");
    HopSeal seal = new HopSeal(1000, List.of(ONE, TWO), TAG);
    assertThat(seal.encode()).isEqualTo(bytes);
    assertThat(HopSeal.decode(bytes)).isEqualTo(seal);
    assertThatThrownBy(() -> HopSeal.decode(bytes.slice(0, 12)))
        .isInstanceOf(MalformedPacket.class);
  }

  @Test
  void dataStamp() {
    Bytes bytes = Bytes.fromHex("9e 14 010000000009 02 000004 ffffffffffffffff");
    DataStamp stamp = new DataStamp((1L << 40) + 9, 2, 4, -1);
    assertThat(stamp.encode()).isEqualTo(bytes);
    assertThat(DataStamp.decode(bytes)).contains(stamp);
    assertThat(DataStamp.decode(bytes.slice(0, 16))).isEmpty();
  }

  @Test
  void receipt() {
    Bytes bytes =
        Bytes.fromHex("40 0a000001 0a000002 0000000000000064 0000000000000005 ffffffffffffffff");
    Receipt receipt = new Receipt(ONE, TWO, 100, 0b101, -1);
    assertThat(AodvCodec.encode(receipt.encode())).isEqualTo(bytes);
    assertThat(Receipt.decode(bytes.slice(1))).isEqualTo(receipt);
    assertThat(List.of(36L, 98L, 99L, 100L, 164L))
        .filteredOn(receipt::covers)
        .containsExactly(98L, 100L);
  }

  @Test
  void complaint() {
    Bytes bytes = Bytes.fromHex("41 0a000001 0a000002 0000000000000064 0a000001");
    Complaint complaint = new Complaint(ONE, TWO, 100, ONE);
    assertThat(AodvCodec.encode(complaint.encode())).isEqualTo(bytes);
    assertThat(Complaint.decode(bytes.slice(1))).isEqualTo(complaint);
    assertThatThrownBy(() -> Complaint.decode(bytes)).isInstanceOf(MalformedPacket.class);
  }

  @Test
  void aLongFieldContinuesInAnotherExtension() {
    Bytes value = Bytes.fromHex("01".repeat(255) + "02");
    List<Extension> written = LongField.write(List.of(new Extension(160, TAG)), 160, value);
    assertThat(written).extracting(each -> each.value().length()).containsExactly(255, 1);
    assertThat(LongField.read(written, 160)).isEqualTo(value);
  }
}
