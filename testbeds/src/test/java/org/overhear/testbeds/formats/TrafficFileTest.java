package org.overhear.testbeds.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrafficFileTest {
  private static final String HEADER =
      "source,destination,start_s,stop_s,packets_per_s,payload_bytes\n";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private List<NamedFlow> read(String text) throws IOException {
    return TrafficFile.read(Files.writeString(folder.resolve("t"), text), warnings::add);
  }

  private void assertIsTheUsualFlow(String text) throws IOException {
    assertThat(read(text))
        .extracting(
            NamedFlow::from,
            NamedFlow::to,
            NamedFlow::start,
            NamedFlow::stop,
            NamedFlow::rate,
            NamedFlow::size)
        .containsExactly(tuple("007", "no", 2_500_000_000L, 28_500_000_000L, 4.0, 1200));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADER + "007,no,2.5,28.5,4,1200",
        HEADER + "\"007\", no ,2.5,28.500,4,\"1,200\",,\n,,,,,\n",
        HEADER + "007,no,\"2,5\",\"28,5\",4,1200",
        "sep=;\r\nSource;Destination;Start (s);Stop (s);Packets per s;Payload bytes\r\n007;no;2,5;28,500;4;1.200\r\n",
        "Flows by source, destination, rate, size\n" + HEADER + "007,no,2.5,28.5,4,1200",
        "# from,to,start,stop,size,rate\n"
            + HEADER
            + "# to,from,start,stop,rate,size\n007,no,2.5,28.5,4,1200",
        "from;to;start;stop;rate;size\n007;no;2,5 s;28.500 ms;4;1.200 B",
        "Flows, \"draft\n\nPAYLOAD_BYTES\tto\tfrom\trate\tstop\tstart\n# a comment\n1.2KB\tno\t007\t4/s\t28.5\t2500ms",
      })
  void everySavingGivesTheSameFlow(String text) throws IOException {
    assertIsTheUsualFlow(text);
    assertThat(warnings).isEmpty();
  }

  @Test
  void cbrgenKeepsConstantRateFlowsAndWarnsOfTcp() throws IOException {
    assertIsTheUsualFlow(
        """
        set udp_(0) [new Agent/UDP]
        $ns_ attach-agent $node_(007) $udp_(0)
        set null_(0) [new Agent/Null]
        $ns_ attach-agent $node_(no) $null_(0)
        set cbr_(0) [new Application/Traffic/CBR]
        $cbr_(0) set packetSize_ 1200
        $cbr_(0) set interval_ 0.25
        $cbr_(0) set maxpkts_ 104
        $cbr_(0) attach-agent $udp_(0)
        $ns_ connect $udp_(0) $null_(0)
        $ns_ at 2.5 "$cbr_(0) start"
        set tcp_(1) [$ns_ create-connection  TCP $node_(1) TCPSink $node_(2) 0]
        $tcp_(1) set window_ 32
        set ftp_(1) [$tcp_(1) attach-source FTP]
        $ns_ at 3 "$ftp_(1) start"
        """);
    assertThat(warnings).singleElement().asString().contains("TCP flows left out", "line 14");
  }

  private NamedFlow cbr(String setting) throws IOException {
    return read("set c [$ns_ create-connection CBR $node_(0) CBR $node_(1) 0]\n$c set "
            + setting
            + "\n$ns_ at 1 \"$c start\"")
        .get(0);
  }

  @Test
  void cbrSettingsAreReadAsNs2Does() throws IOException {
    assertThat(cbr("interval_ 5ms").rate()).isEqualTo(200);
    assertThat(cbr("maxpkts_ 0").stop()).isEqualTo(1_000_000_000);
    assertThat(warnings).isEmpty();
    assertThat(cbr("packetsize_ 1000").size()).isEqualTo(210);
    assertThat(warnings).singleElement().asString().contains("unknown settings", "line 2");
  }

  @Test
  void cbrgenMayDrawNoFlow() throws IOException {
    assertThat(read("#\n# nodes: 2, max conn: 1\n#\n#Total sources/connections: 0/0\n#\n"))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to,rate,size~a,b,2,5,512        | t:2: | 5 cells and the header 4
          from;to;rate;size~a;b;1.000;512      | t:2: | thousands or for decimals
          from;to;rate;size~a;b;4;1,000        | t:2: | thousands or for decimals
          from,to,rate,size~~a,b,fast,512      | t:3: | packets_per_s: "fast"
          from,to,rate,size~a,"b,4,512         | t:2: | quotes
          from,to,rate,size,start_ms~a,b,4,1,5 | t:1: | start_s is missing
          from,to,kbps,size~a,b,4,512          | t:1: | packets_per_s is missing
          a,b,1,2,4,512                        | t:1: | no header row
          """)
  void whatCouldBeMisreadIsRefused(String text, String place, String cause) {
    assertThatThrownBy(() -> read(text.replace('~', '\n'))).hasMessageContainingAll(place, cause);
  }
}
