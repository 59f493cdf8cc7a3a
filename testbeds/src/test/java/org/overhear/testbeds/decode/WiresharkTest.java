package org.overhear.testbeds.decode;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.overhear.core.time.RandomStream;
import org.overhear.testbeds.Cli;
import org.overhear.testbeds.Outside;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.aodv.hardened.DataStamp;
import org.overhear.wire.capture.PcapWriter;
import org.overhear.wire.dissect.MessageType;
import org.overhear.wire.ip.Fragments;
import org.overhear.wire.ip.Ipv4Codec;
import org.overhear.wire.layout.Specimens;
import org.overhear.wire.link.EthernetFrame;
import org.overhear.wire.link.MacAddress;
import org.overhear.wire.link.WifiCodec;
import org.overhear.wire.link.WifiFrame;
import org.overhear.wire.monitor.Token;

/** Holds the Lua dissector against {@code decode}, on every field of every message. */
@Tag("external")
class WiresharkTest {
  private static final Address ONE = Address.parse("10.0.0.1");
  private static final Address OTHER = Address.parse("10.0.0.2");
  private static final MacAddress SENDER = MacAddress.of(ONE);
  private static final int SMALL_MTU = 200;

  private final List<WifiFrame> frames = new ArrayList<>();

  /** For each frame, the start of the names of its own fields in Wireshark. */
  private final List<String> prefixes = new ArrayList<>();

  @Test
  void tsharkShowsWhatDecodeShows(@TempDir Path folder) throws IOException {
    Path capture = write(folder.resolve("all.pcap"));
    List<JsonNode> lines = Tshark.lines(Cli.run("decode", capture, "--json").out());
    List<Map<String, List<String>>> expected = new ArrayList<>();
    TreeSet<String> names = new TreeSet<>();
    for (int i = 0; i < frames.size(); i++) {
      expected.add(inWireshark(lines.get(i), prefixes.get(i)));
      names.addAll(expected.get(i).keySet());
    }
    assertThat(names).hasSizeGreaterThan(200);
    String script = "lua_script:" + Outside.root().resolve("wireshark/overhear.lua");
    List<Map<String, List<String>>> shown =
        Tshark.fields(capture, List.copyOf(names), "-X", script);
    for (int i = 0; i < frames.size(); i++) {
      shown.get(i).values().removeIf(List::isEmpty);
      if (lines.get(i).get("type").asText().equals("malformed")) {
        shown.get(i).remove("overhear.type");
      }
      assertThat(shown.get(i)).as("%s", lines.get(i)).isEqualTo(expected.get(i));
    }
  }

  private static Map<String, List<String>> inWireshark(JsonNode line, String prefix) {
    Map<String, List<String>> fields = new TreeMap<>();
    Tshark.values(line)
        .forEach(
            (path, values) -> {
              if (path.matches("ip\\.(option|number|attempt|age|tag)")) {
                fields.put("overhear." + path, values);
              } else if (!path.matches("(wlan|ip|udp)\\..*")) {
                fields.put("overhear." + prefix + "." + path, values);
              }
            });
    String type = line.get("type").asText();
    if (!prefix.matches("handshake|") && !type.matches("fragment|malformed")) {
      fields.put("overhear.type", List.of(type));
    }
    return fields;
  }

  private Path write(Path capture) throws IOException {
    Specimens specimens = new Specimens(new RandomStream(1, "wireshark"), List.of(ONE, OTHER));
    for (MessageType type : MessageType.ALL) {
      Address to = type.name().equals("hello") ? Address.BROADCAST : OTHER;
      for (Bytes message : type.specimens(specimens)) {
        add(type.family().name(), type.family().datagram(ONE, to, 1, message));
      }
    }
    add(
        "",
        new Packet(
            ONE, OTHER, 254, 9, 0, 0, 0, new DataStamp(1L << 40, 2, 3, 4).encode(), Bytes.EMPTY));
    Bytes token = new Token(ONE, 7, specimens.bytes(64)).encode();
    frames.addAll(
        List.of(new WifiFrame.Rts(1, SENDER, SENDER, token), new WifiFrame.Cts(1, SENDER, token)));
    prefixes.addAll(List.of("handshake", "handshake"));
    try (OutputStream out = Files.newOutputStream(capture)) {
      PcapWriter writer = PcapWriter.radio(out);
      for (WifiFrame frame : frames) {
        writer.write(0, WifiCodec.encode(frame), 1e6);
      }
    }
    return capture;
  }

  private void add(String prefix, Packet whole) {
    Packet numbered =
        new Packet(
            whole.source(),
            whole.destination(),
            whole.protocol(),
            1,
            whole.typeOfService(),
            frames.size(),
            0,
            whole.options(),
            whole.payload());
    for (Packet piece : Fragments.split(numbered, SMALL_MTU)) {
      frames.add(
          new WifiFrame.Data(
              0,
              MacAddress.of(whole.destination()),
              SENDER,
              SENDER,
              frames.size(),
              false,
              EthernetFrame.IPV4,
              Ipv4Codec.encode(piece)));
      prefixes.add(prefix);
    }
  }
}
