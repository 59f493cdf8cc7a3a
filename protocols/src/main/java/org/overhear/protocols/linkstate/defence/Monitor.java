package org.overhear.protocols.linkstate.defence;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.LinkProfile;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.api.Setup;
import org.overhear.protocols.api.Unworkable;
import org.overhear.protocols.stack.Listed;

/** Ojetunde, Shibata and Gao's scheme, Journal of Information Processing 26, 2018. */
@AutoService(Defence.class)
public final class Monitor extends Listed implements Defence {
  /** A part that can be switched off, and goes off with the one that it needs. */
  record Switch(Option<Boolean> option, @Nullable Part part, @Nullable Switch needs) {
    static Switch of(String name, @Nullable Part part, @Nullable Switch needs, String help) {
      return new Switch(Option.flag(name, true, help), part, needs);
    }

    boolean isOn(Options options) {
      return options.get(option) && (needs == null || needs.isOn(options));
    }
  }

  private static final Switch HELLOS =
      Switch.of(
          "signed-hellos",
          Part.SIGNED_HELLOS,
          null,
          "Sign and date hellos and database descriptions.");
  private static final Switch HISTORY =
      Switch.of("history", Part.HISTORY, null, "Send data by source routes, stamped at each hop.");
  private static final Switch RECEIPTS =
      Switch.of("acknowledgements", Part.RECEIPTS, HISTORY, "Acknowledge data from end to end.");
  static final Switch PROOFS =
      Switch.of(
          "proofs", null, RECEIPTS, "Ask the route for proofs when no acknowledgement comes.");
  static final Switch HISTORY_CHECK =
      Switch.of(
          "history-check", null, HISTORY, "Accuse a neighbour that alters or misroutes a packet.");
  static final Switch DROP_TEST =
      Switch.of("drop-test", null, HISTORY, "Apply the binomial test to neighbours' drops.");
  static final Switch BYSTANDERS =
      Switch.of(
          "bystanders",
          null,
          DROP_TEST,
          "Also count the packets that others are heard to give a neighbour.");
  static final Switch HANDSHAKE =
      Switch.of("signed-handshake", null, HISTORY, "Sign RTS and CTS, if the link uses them.");
  static final Switch FIFO =
      Switch.of(
          "fifo", null, HISTORY, "Accuse a neighbour that holds a packet while later ones pass.");

  private static final List<Switch> SWITCHES =
      List.of(
          HELLOS,
          Switch.of(
              "attestations",
              Part.ATTESTATIONS,
              HELLOS,
              "Acknowledge hellos, and show the acknowledgements and counters in them."),
          Switch.of("replay-check", Part.REPLAY_CHECK, null, "Refuse old hellos and data."),
          Switch.of(
              "signed-links",
              Part.SIGNED_LINKS,
              null,
              "Advertise links in signed LSAs and believe no others."),
          Switch.of(
              "worse-cost",
              Part.WORSE_COST,
              null,
              "Take the worse of the costs that a link's two ends report."),
          HISTORY,
          HISTORY_CHECK,
          Switch.of(
              "encryption", Part.ENCRYPTION, HISTORY, "Encrypt payloads for their destinations."),
          RECEIPTS,
          PROOFS,
          DROP_TEST,
          BYSTANDERS,
          Switch.of("reports", Part.REPORTS, null, "Tell the network of an excluded link."),
          Switch.of(
              "reactive",
              Part.REACTIVE,
              HISTORY,
              "Retransmit past an excluded link, by a 2-hop broadcast and from the source."),
          Switch.of(
              "reroute",
              Part.REROUTE,
              HISTORY,
              "Take another route when the next hop does not answer."),
          HANDSHAKE,
          FIFO);

  static final Option<Double> Q =
      Option.fraction(
              "q",
              0,
              "The chance that an honest forwarding goes unheard. By default, 1 - (1 - loss)^fragments.")
          .derived();
  static final Option<Double> ALPHA =
      Option.fraction("alpha", 1e-4, "The drop test's level of significance.");
  static final Option<Long> N =
      Option.integer("n", 1000, "Packets in each drop test.").within(1, 1e9);
  static final Option<Boolean> STRICT_PROOFS =
      Option.flag(
          "strict-proofs",
          false,
          "Exclude a link for one missing proof, as the paper has it to the letter.");

  public Monitor() {
    super(
        "monitor",
        "Signed hellos and packet histories, with a binomial test on what neighbours drop.",
        allOptions());
  }

  @Override
  public String protocol() {
    return "link-state";
  }

  private static List<Option<?>> allOptions() {
    List<Option<?>> all =
        new ArrayList<>(
            List.of(
                Q,
                ALPHA,
                N,
                STRICT_PROOFS,
                Post.PATIENCE,
                Post.ACK_TIMEOUT,
                Post.PROBATION,
                Post.CLOCK_ERROR,
                Post.UNSYNCHRONISED));
    SWITCHES.forEach(each -> all.add(each.option()));
    return List.copyOf(all);
  }

  @Override
  public void check(Options options, Setup setup) {
    if (setup.link().mac() == LinkProfile.Mac.WIRED && DROP_TEST.isOn(options)) {
      throw new Unworkable(
          "monitor's drop test needs to overhear neighbours, and a wired link cannot. Use mac: ideal or dcf, set drop-test: false, or use hardened.");
    }
  }

  @Override
  public Hooks install(Context context) {
    Set<Part> parts = EnumSet.of(Part.OPEN_MEMBERSHIP);
    for (Switch each : SWITCHES) {
      Part part = each.part();
      if (part != null && each.isOn(context.options())) {
        parts.add(part);
      }
    }
    return new Guard(context, parts, MutualMonitoring::new);
  }
}
