package org.overhear.wire.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overhear.wire.Bytes;

class CaptureReaderTest {
  private static final String PCAP = "a1b2c3d4 0002 0004 00000000 00000000 0000ffff 00000069";
  private static final String RECORD = "00000002 00000003 00000002 00000005 beef";
  private static final String BIG_SECTION =
      "0a0d0d0a 0000001c 1a2b3c4d 0001 0000 ffffffffffffffff 0000001c";
  private static final String LITTLE_SECTION =
      "0a0d0d0a 1c000000 4d3c2b1a 0100 0000 ffffffffffffffff 1c000000";
  private static final Bytes BEEF = Bytes.fromHex("beef");

  private final List<CapturedFrame> frames = new ArrayList<>();

  private List<CapturedFrame> read(Bytes file) throws IOException {
    frames.clear();
    CaptureReader reader = CaptureReader.open(new ByteArrayInputStream(file.toArray()));
    for (CapturedFrame frame = reader.next(); frame != null; frame = reader.next()) {
      frames.add(frame);
    }
    return frames;
  }

  @Test
  void bigEndianPcapWithMicroseconds() throws IOException {
    assertThat(read(Bytes.fromHex(PCAP + RECORD)))
        .containsExactly(new CapturedFrame(2_000_003_000L, LinkType.WIFI, BEEF, 5));
  }

  @Test
  void eachSectionOfPcapngHasItsOwnByteOrderAndInterfaces() throws IOException {
    String file =
        BIG_SECTION
            // Times are in eighths of a second, and are offset by 10 s.
            + "00000001 00000028 0069 0000 00000000 0009 0001 83000000 000e 0008 000000000000000a 00000028"
            + "00000bad 0000000c 0000000c"
            + "00000006 00000024 00000000 00000000 0000000c 00000002 00000002 beef0000 00000024"
            + LITTLE_SECTION
            + "01000000 14000000 0100 0000 00000000 14000000"
            + "03000000 14000000 02000000 beef0000 14000000"
            + "02000000 24000000 0000 0900 00000000 07000000 02000000 02000000 beef0000 24000000";
    assertThat(read(Bytes.fromHex(file)))
        .containsExactly(
            new CapturedFrame(11_500_000_000L, LinkType.WIFI, BEEF, 2),
            new CapturedFrame(0, LinkType.ETHERNET, BEEF, 2),
            new CapturedFrame(7000, LinkType.ETHERNET, BEEF, 2));
  }

  @ParameterizedTest
  @CsvSource({
    "'', NOT_A_CAPTURE, 0, 0",
    "76657273, NOT_A_CAPTURE, 0, 0",
    PCAP + RECORD + "000000, TRUNCATED, 45, 1",
    PCAP + RECORD + "00000000 00000000 00100000 00100000 00, TRUNCATED, 59, 1",
    PCAP + RECORD + "00000000 00000000 ffffffff ffffffff, DAMAGED, 50, 1",
    BIG_SECTION + "00000bad 0000000c 00000010, DAMAGED, 28, 0",
    BIG_SECTION + "00000bad 00000000, DAMAGED, 28, 0",
    BIG_SECTION + "00000003 00000010 00000000 00000010, DAMAGED, 28, 0"
  })
  void aFaultComesAfterTheWholeFrames(
      String hex, MalformedCapture.Kind kind, long offset, int whole) {
    assertThatThrownBy(() -> read(Bytes.fromHex(hex)))
        .isInstanceOfSatisfying(
            MalformedCapture.class,
            fault ->
                assertThat(List.of(fault.kind(), fault.offset())).isEqualTo(List.of(kind, offset)));
    assertThat(frames).hasSize(whole);
  }

  @Test
  void aSectionCannotDescribeInterfacesWithoutEnd() {
    String block = "00000001 00000014 0001 0000 00000000 00000014";
    assertThatThrownBy(() -> read(Bytes.fromHex(BIG_SECTION + block.repeat(65_537))))
        .isInstanceOf(MalformedCapture.class)
        .hasMessage("a section describes more than 65536 interfaces");
  }

  @Property(tries = 20, seed = "1")
  void whatIsWrittenIsRead(@ForAll @Size(max = 8) List<@IntRange(max = 100_000) Integer> lengths)
      throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    PcapWriter writer = PcapWriter.ethernet(file);
    List<CapturedFrame> written = new ArrayList<>();
    for (int length : lengths) {
      Bytes frame = BEEF.concat(Bytes.copyOf(new byte[length])).concat(BEEF);
      writer.write(length * 123_456_789L, frame, 0);
      written.add(
          new CapturedFrame(length * 123_456_789L, LinkType.ETHERNET, frame, frame.length()));
    }
    assertThat(read(Bytes.copyOf(file.toByteArray()))).isEqualTo(written);
  }

  @Test
  void radiotapFlagsComeAfterAllBitmapsAndAnAlignedTimer() {
    Radiotap header =
        Radiotap.decode(
            Bytes.fromHex("0000 1900 03000080 00000000 ffffffff 0000000000000000 10 d4"));
    assertThat(header).isEqualTo(new Radiotap(25, 0x10));
  }
}
