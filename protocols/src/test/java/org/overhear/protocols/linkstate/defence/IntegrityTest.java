package org.overhear.protocols.linkstate.defence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.overhear.protocols.linkstate.Networks.linkState;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.overhear.core.node.Hop;
import org.overhear.crypto.CryptoSettings;
import org.overhear.crypto.Keyring;
import org.overhear.crypto.SignatureScheme;
import org.overhear.protocols.Lab;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.linkstate.api.Envelope;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.monitor.MonitorCodec;
import org.overhear.wire.monitor.Traced;
import org.overhear.wire.ospf.OspfCodec;
import org.overhear.wire.ospf.OspfMessage;
import org.overhear.wire.ospf.OspfPacket;

/** Shows a running node every one-byte change of a real packet, and then the packet itself. */
class IntegrityTest {
  /** Sees what reaches each node before {@code monitor} does. */
  private interface Probe {
    /** Whether to let the packet go on. */
    boolean sees(Context context, Hop hop);
  }

  private static void run(CryptoSettings crypto, Probe probe) {
    Defence tap =
        new Defence() {
          @Override
          public String name() {
            return "tap";
          }

          @Override
          public String summary() {
            return "Probes the defence behind it.";
          }

          @Override
          public Hooks install(Context context) {
            return new Hooks() {
              @Override
              public void onReceive(Hop hop, Consumer<Hop> next) {
                if (probe.sees(context, hop)) {
                  next.accept(hop);
                }
              }
            };
          }
        };
    linkState(Lab.chain(4))
        .crypto(crypto)
        .defence(tap)
        .defence("monitor")
        .flow(0, 3, 8, 9, 1, 40)
        .duration(10)
        .run();
  }

  private static final CryptoSettings REAL =
      CryptoSettings.DEFAULT.withSignature(SignatureScheme.RSA_1024);

  private static List<Bytes> changesOf(Bytes original) {
    List<Bytes> changed = new ArrayList<>();
    for (int i = 0; i < original.length(); i++) {
      byte[] bytes = original.toArray();
      bytes[i] ^= (byte) (1 << i % 8);
      changed.add(Bytes.copyOf(bytes));
    }
    return changed;
  }

  @Test
  void noChangedByteOfAHelloOrAHistoryPasses() {
    List<Object> passed = new ArrayList<>();
    List<Object> originals = new ArrayList<>();
    run(
        REAL,
        (context, hop) -> {
          Guard guard = context.hooks(Guard.class).orElseThrow();
          Bytes payload = hop.packet().payload();
          if (hop.packet().isData() && hop.to().equals(hop.packet().destination())) {
            changesOf(payload)
                .forEach(
                    changed ->
                        guard.onReceive(hop.with(hop.packet().withPayload(changed)), passed::add));
            guard.onReceive(hop, passed::add);
            originals.add(hop);
            return false;
          }
          if (originals.isEmpty() && hop.packet().protocol() == OspfPacket.PROTOCOL) {
            OspfPacket hello = OspfCodec.decode(payload);
            // The counters, two attestations and the seal.
            if (hello.message() instanceof OspfMessage.Hello && hello.signalling().size() == 4) {
              changesOf(payload).forEach(changed -> showHello(guard, changed, hello, passed));
              guard.onOspfReceive(new Envelope(OspfPacket.ALL_ROUTERS, hello), passed::add);
              originals.add(new Envelope(OspfPacket.ALL_ROUTERS, hello));
            }
          }
          return true;
        });
    assertThat(originals).hasSize(2);
    assertThat(passed).isEqualTo(originals);
  }

  /** Checksums are ignored, as a forger would mend them. They and padding are not signed. */
  private static void showHello(
      Guard guard, Bytes changed, OspfPacket original, List<Object> passed) {
    try {
      OspfPacket packet = OspfCodec.decode(changed);
      if (!packet.equals(original)) {
        guard.onOspfReceive(new Envelope(OspfPacket.ALL_ROUTERS, packet), passed::add);
      }
    } catch (MalformedPacket rejected) {
      assertThat(rejected.reason()).isNotEmpty();
    }
  }

  @Test
  void onlyTheDestinationCanReadThePayload() {
    String magic = "4f564852";
    List<Boolean> opened = new ArrayList<>();
    run(
        CryptoSettings.DEFAULT,
        (context, hop) -> {
          if (hop.packet().isData()) {
            assertThat(hop.packet().payload().hex()).doesNotContain(magic);
            Traced traced = (Traced) MonitorCodec.decode(hop.packet().payload());
            Keyring keys = context.keys();
            opened.add(
                keys.decrypt(traced.sessionKey().toArray(), traced.payload().toArray())
                    .map(plain -> Bytes.copyOf(plain).hex().contains(magic))
                    .orElse(false));
          }
          return true;
        });
    assertThat(opened).containsExactly(false, false, true);
  }
}
