package org.overhear.protocols.rip.defence.hardened;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.overhear.core.node.Hop;
import org.overhear.core.spec.Addresses;
import org.overhear.protocols.Lab;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.rip.Networks;
import org.overhear.protocols.rip.Script;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.rip.Sealed;
import org.overhear.wire.rip.Sealed.TrafficReport;
import org.overhear.wire.rip.TreeCodec;

class TrafficLogTest {
  private static final Address SELF = Addresses.of(0);
  private static final Address SENDER = Addresses.of(1);

  /** Fingerprints are unkeyed, so a sender can pick packets that are all in the sample. */
  private static void fillWithSampledPackets(TrafficLog log) {
    for (int i = 0, taken = 0; taken < 4096; i++) {
      Address destination = new Address(0x6400_0000 + i);
      Packet data =
          new Packet(SENDER, destination, Packet.UDP, 9, 0, 0, 0, Bytes.EMPTY, Bytes.EMPTY);
      int fingerprint = log.fingerprint(data);
      if (TrafficLog.isSampled(fingerprint, TrafficLog.MAX_SAMPLING)) {
        log.took(new Hop(SENDER, SELF, data), fingerprint);
        taken++;
      }
    }
  }

  @Test
  void aReportFitsInADatagramThoughEveryPacketIsInTheSample() {
    List<TrafficReport> reports = new ArrayList<>();
    Script script =
        new Script(
            0,
            context -> {
              TrafficLog log = new TrafficLog(context);
              fillWithSampledPackets(log);
              log.report(reports::add);
              return new Hooks() {};
            });
    Networks.wired(Lab.edges(0, 1)).defence(script).duration(1).run();

    Bytes mac = Bytes.copyOf(new byte[Sealed.MAC_LENGTH]);
    assertThat(TreeCodec.encode(new Sealed(SELF, SENDER, 1, reports.get(0), mac)).length())
        .isLessThanOrEqualTo(65_535 - 20 - 8);
  }
}
