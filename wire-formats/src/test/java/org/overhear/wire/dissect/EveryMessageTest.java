package org.overhear.wire.dissect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.layout.Field;
import org.overhear.wire.layout.FieldWriter;
import org.overhear.wire.layout.Fields;
import org.overhear.wire.layout.Format;
import org.overhear.wire.layout.Specimens;

/**
 * Round trips for every type of message, with every extension. The bytes come from the layouts and
 * go through the codecs, so each is checked against the other.
 */
class EveryMessageTest {
  private static final Address SENDER = Address.parse("10.0.0.2");
  private static final Map<String, String> SHOWN_AS =
      Map.of("traced-data", "data", "bare-flag", "validation-flag");

  private static Specimens specimens(Random random) {
    return new Specimens(
        random, List.of(new Address(random.nextInt()), new Address(random.nextInt())));
  }

  private static Dissection dissect(MessageType type, Bytes message) {
    Address to = type.name().equals("hello") ? Address.BROADCAST : SENDER;
    return Dissector.dissect(type.family().datagram(SENDER, to, 1, message));
  }

  /** A value does not keep what pads or follows an OSPF packet, or a block without any TLV. */
  private static boolean roundTripsOrIsRejected(Dissection result) {
    return result.reencodes()
        || result.error().isPresent()
        || result.notes().contains("bytes follow the OSPF packet")
        || result.find("padding").filter(padding -> !padding.text().matches("0*")).isPresent();
  }

  @Property(tries = 10, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void everyMessageDecodesAndEncodesToTheSameBytes(@ForAll long seed) {
    for (MessageType type : MessageType.ALL) {
      List<String> types = new ArrayList<>();
      for (Bytes message : type.specimens(specimens(new Random(seed)))) {
        Dissection result = dissect(type, message);
        types.add(result.type());
        assertThat(roundTripsOrIsRejected(result)).as("%s %s", type.name(), message).isTrue();
      }
      assertThat(types).contains(SHOWN_AS.getOrDefault(type.name(), type.name()));
    }
  }

  @Property(tries = 3, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void anyValueOfAnyFieldRoundTripsOrIsRejected(@ForAll long seed) {
    Random random = new Random(seed);
    for (MessageType type : MessageType.ALL) {
      for (Bytes message : type.specimens(specimens(random))) {
        for (Field field : Fields.byPath(type.family().fields(message)).values()) {
          if (field.format().isNumber() || field.format() == Format.ADDRESS) {
            Bytes changed = type.family().withChecksums(field.patched(random.nextLong()));
            assertThat(roundTripsOrIsRejected(dissect(type, changed)))
                .as("%s in %s", field.name(), changed)
                .isTrue();
          }
        }
      }
    }
  }

  @Property(tries = 3, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void fieldsThatAreReadAndWrittenGiveTheSameBytes(@ForAll long seed) {
    for (MessageType type : MessageType.ALL) {
      for (Bytes message : type.specimens(specimens(new Random(seed)))) {
        Map<String, String> values = new LinkedHashMap<>();
        Fields.byPath(type.family().fields(message))
            .forEach(
                (path, field) -> values.put(path, field.format().hasParts() ? null : field.text()));
        values
            .entrySet()
            .removeIf(each -> each.getValue() == null || each.getKey().endsWith("padding"));
        assertThat(FieldWriter.rewrite(type.layout(), values)).isEqualTo(message);
      }
    }
  }

  @Test
  void namesAreUnique() {
    assertThat(MessageType.ALL).extracting(MessageType::name).doesNotHaveDuplicates();
  }

  private static Bytes build(String type, String... pairs) {
    Map<String, String> values = new LinkedHashMap<>();
    List.of(pairs).forEach(pair -> values.put(pair.split("=")[0], pair.split("=")[1]));
    return MessageType.named(type).orElseThrow().build(values);
  }

  @Test
  void aShortNameBringsItsExtensionAndLengthsAreWorkedOut() {
    assertThat(
            build("rerr", "no_delete=1", "destination=10.0.0.9", "hello_interval=0x3e8", "trust=1"))
        .isEqualTo(Bytes.fromHex("03 8000 01 0a000009 00000000 01 04 000003e8 21 01 01"));
    assertThat(build("rerr", "count=7", "destinations.0.sequence=2"))
        .isEqualTo(Bytes.fromHex("03 0000 07 00000000 00000002"));
  }

  @Test
  void aBadNameOrValueIsNamed() {
    assertThatThrownBy(() -> build("rreq", "metric=1")).hasMessageContaining("no field \"metric\"");
    assertThatThrownBy(() -> build("rreq", "hops=256")).hasMessage("hops is at most 255, not 256");
    assertThatThrownBy(() -> build("rip-response", "key_id=1", "password=" + "00".repeat(16)))
        .hasMessageContaining("\"password\" does not go with");
  }
}
