package org.overhear.protocols.rip.defence.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.overhear.core.agent.RouteView;
import org.overhear.core.spec.Addresses;
import org.overhear.protocols.Lab;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.rip.Networks;
import org.overhear.protocols.rip.Script;
import org.overhear.protocols.rip.api.Publication;
import org.overhear.protocols.rip.api.RipHooks;
import org.overhear.protocols.rip.api.RouteTrees;
import org.overhear.protocols.run.Run;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.rip.Sealed.Update;
import org.overhear.wire.rip.TreeEntry;

/** An insider can invent routers until what an honest one must send outgrows a datagram. */
class OversizedTreesTest {
  private static List<TreeEntry> star(Address root, int entries) {
    List<TreeEntry> tree = new ArrayList<>(List.of(new TreeEntry(root, root, root, 0, 0)));
    for (int i = 1; i < entries; i++) {
      Address invented = new Address(0x6400_0000 | (root.bits() & 0xFF) << 16 | i);
      tree.add(new TreeEntry(invented, invented, root, 1, 0));
    }
    return RouteTrees.rebuilt(root, tree).orElseThrow();
  }

  private static Hooks inventor(Context context) {
    List<TreeEntry> star = star(context.node().address(), 3000);
    return new RipHooks() {
      @Override
      public void onPublish(Publication truth, Consumer<Publication> next) {
        next.accept(new Publication(truth.number(), star, star));
      }
    };
  }

  private static Hooks senderOfAFullDatagram(Context context) {
    Address self = context.node().address();
    Update update = new Update(self, 1_000_000, Bytes.copyOf(new byte[9]), star(self, 4091));
    Runnable send =
        () -> {
          Packet packet = new Seals(context).seal(Addresses.of(1), 1, update);
          assertThat(packet.length()).isEqualTo(65_535);
          context.send(Addresses.of(1), packet);
        };
    context.node().at(Lab.nanos(20), send);
    return new Hooks() {};
  }

  private static List<Address> destinationsOfTheMiddle(Lab lab) {
    try (Run run = lab.start()) {
      run.emulation().advanceTo(Lab.nanos(25));
      return run.emulation().routes(1).stream().map(RouteView::destination).toList();
    }
  }

  private static Lab chain() {
    return Networks.wired(Lab.edges(0, 1, 1, 2));
  }

  @Test
  void aRouterKeepsTheNearest3200OfItselfAndWhatItIsOffered() {
    Lab lab =
        chain()
            .defence(new Script(0, OversizedTreesTest::inventor))
            .defence(new Script(2, OversizedTreesTest::inventor))
            .defence("pair");
    assertThat(destinationsOfTheMiddle(lab))
        .hasSize(3199)
        .contains(Addresses.of(0), Addresses.of(2));
  }

  @Test
  void anUpdateThatLeavesNoRoomToSubmitItIsIgnored() {
    Lab lab =
        chain()
            .defence(new Script(0, OversizedTreesTest::senderOfAFullDatagram))
            .defence("trusted-router", "router", Addresses.of(2), "method", 1);
    assertThat(destinationsOfTheMiddle(lab)).containsExactly(Addresses.of(0), Addresses.of(2));
  }
}
