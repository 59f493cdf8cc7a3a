package org.overhear.testbeds.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overhear.core.node.Hop;
import org.overhear.protocols.aodv.api.AodvHooks;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.linkstate.api.LinkStateHooks;
import org.overhear.protocols.rip.api.RipHooks;
import org.overhear.protocols.run.Catalogue;
import org.overhear.testbeds.Cli;
import org.overhear.testbeds.conform.play.Player;
import org.overhear.testbeds.conform.play.Verdict;
import org.overhear.testbeds.conform.script.ScriptReader;
import org.overhear.testbeds.fuzz.engine.Finding;
import org.overhear.testbeds.fuzz.engine.Mutator;
import org.overhear.testbeds.fuzz.engine.Target;
import org.overhear.testbeds.fuzz.parser.Parser;
import org.overhear.testbeds.fuzz.parser.ParserTarget;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.aodv.Rreq;
import org.overhear.wire.ospf.OspfMessage;

/** Plants each kind of fault, and sees the fuzzer find it. */
class FuzzTest {
  private static final Duration FOR_EVER = Duration.ofDays(1);

  @TempDir Path folder;

  /** A defence with a fault in it. */
  private record Planted(String protocol, Function<Context, Hooks> hooks) implements Defence {
    @Override
    public String name() {
      return "planted";
    }

    @Override
    public String summary() {
      return "Has a fault.";
    }

    @Override
    public Hooks install(Context context) {
      return hooks.apply(context);
    }
  }

  private static Catalogue onReceive(String protocol, BiConsumer<Context, Hop> fault) {
    return Catalogue.builtIn()
        .with(
            new Planted(
                protocol,
                context ->
                    new Hooks() {
                      @Override
                      public void onReceive(Hop hop, Consumer<Hop> next) {
                        fault.accept(context, hop);
                        next.accept(hop);
                      }
                    }));
  }

  private static Finding find(List<Target> targets, Duration patience) throws InterruptedException {
    List<Finding> findings = new Campaign(targets, FOR_EVER, 400, patience).run(share -> {});
    assertThat(findings).hasSize(1);
    return findings.get(0);
  }

  private static Finding find(String target, Catalogue catalogue) throws InterruptedException {
    return find(Targets.select(target, catalogue, 1), FOR_EVER);
  }

  private static Verdict replay(Finding finding, Catalogue catalogue) {
    String text = new String(finding.reproducer().toArray(), StandardCharsets.UTF_8);
    return new Player(catalogue).play(ScriptReader.read("finding", text));
  }

  @Test
  void aCrashIsShrunkToAScriptThatFailsOnlyWithTheFault() throws InterruptedException {
    int[] table = new int[255];
    AodvHooks indexesByHops =
        new AodvHooks() {
          @Override
          public void onNewRequest(Envelope<Rreq> request, Consumer<Envelope<Rreq>> next) {
            table[request.message().hopCount() + 2]++;
            next.accept(request);
          }
        };
    Catalogue faulty = Catalogue.builtIn().with(new Planted("aodv", context -> indexesByHops));
    Finding finding = find("aodv/planted", faulty);
    assertThat(finding.problem()).contains("ArrayIndexOutOfBoundsException", "FuzzTest.java");
    Verdict verdict = replay(finding, faulty);
    assertThat(verdict.script().steps()).hasSize(1);
    assertThat(verdict.message()).contains("ArrayIndexOutOfBoundsException");
    assertThat(replay(finding, onReceive("aodv", (context, hop) -> {})).status())
        .isEqualTo(Verdict.Status.PASSED);
  }

  /** The planted hooks come after the defence's, so only what is signed again reaches them. */
  private static void assertReached(String protocol, String defence, Hooks behind)
      throws InterruptedException {
    Catalogue faulty = Catalogue.builtIn().with(new Planted(protocol, context -> behind));
    Finding finding = find(protocol + "/" + defence + "+planted", faulty);
    assertThat(replay(finding, faulty).message()).contains("reached");
  }

  private static void failIf(boolean reached) {
    if (reached) {
      throw new IllegalStateException("reached");
    }
  }

  @Test
  void aFaultBehindAnHmacIsReached() throws InterruptedException {
    assertReached(
        "rip",
        "hmac",
        new RipHooks() {
          @Override
          public void onMessage(
              org.overhear.protocols.rip.api.Envelope in,
              Consumer<org.overhear.protocols.rip.api.Envelope> next) {
            failIf(in.message().entries().stream().anyMatch(entry -> entry.tag() == 255));
            next.accept(in);
          }
        });
  }

  @Test
  void aFaultBehindTwoSignaturesIsReached() throws InterruptedException {
    assertReached(
        "aodv",
        "hardened",
        new AodvHooks() {
          @Override
          public void onNewRequest(Envelope<Rreq> in, Consumer<Envelope<Rreq>> next) {
            failIf(in.message().id() < 0);
            next.accept(in);
          }
        });
  }

  @Test
  void aFaultBehindASignatureUnderAChecksumIsReached() throws InterruptedException {
    assertReached(
        "link-state",
        "monitor",
        new LinkStateHooks() {
          @Override
          public void onOspfReceive(
              org.overhear.protocols.linkstate.api.Envelope in,
              Consumer<org.overhear.protocols.linkstate.api.Envelope> next) {
            failIf(
                in.packet().message() instanceof OspfMessage.Hello hello && hello.priority() > 1);
            next.accept(in);
          }
        });
  }

  @Test
  void stateWithoutABoundIsFound() throws InterruptedException {
    Function<Context, Hooks> hoarding =
        context ->
            new Hooks() {
              private final List<Address> senders = new ArrayList<>();

              @Override
              public void onReceive(Hop hop, Consumer<Hop> next) {
                senders.add(hop.from());
              }
            };
    Finding finding = find("aodv/planted", Catalogue.builtIn().with(new Planted("aodv", hoarding)));
    assertThat(finding.problem()).contains("its state still grows after 262144 packets");
  }

  @Test
  void aHangIsFound() throws InterruptedException {
    AtomicBoolean released = new AtomicBoolean();
    Catalogue faulty =
        onReceive(
            "aodv",
            (context, hop) -> {
              while (hop.packet().ttl() == 0 && !released.get()) {
                Thread.onSpinWait();
              }
            });
    try {
      Finding finding = find(Targets.select("aodv/planted", faulty, 1), Duration.ofSeconds(1));
      assertThat(finding.problem()).contains("hangs");
      Catalogue throwing = onReceive("aodv", (context, hop) -> failIf(hop.packet().ttl() == 0));
      assertThat(replay(finding, throwing).message()).contains("reached");
    } finally {
      released.set(true);
    }
  }

  @Test
  void aParsersFaultIsShrunkToItsBytes() throws InterruptedException {
    Parser real = Parser.all().get(0);
    Parser faulty =
        new Parser() {
          @Override
          public String name() {
            return "faulty";
          }

          @Override
          public List<Bytes> seeds(Mutator mutator) {
            return real.seeds(mutator);
          }

          @Override
          public Supplier<Bytes> mutants(Bytes input, Mutator mutator) {
            return real.mutants(input, mutator);
          }

          @Override
          public int check(Bytes input) {
            // It trusts a RERR's count.
            return input.length() >= 4 && input.u8(0) == 3 ? input.u8(3 + 8 * input.u8(3)) : 0;
          }

          @Override
          public Bytes asCapture(Bytes input) {
            return input;
          }
        };
    Finding finding = find(List.of(new ParserTarget(faulty, 1)), FOR_EVER);
    assertThat(finding.problem()).contains("IndexOutOfBoundsException");
    assertThat(finding.reproducer().length()).isEqualTo(4);
  }

  @Test
  void everyTargetSurvivesARound() {
    Cli outcome = Cli.run("fuzz", "--rounds", 1, "--json", "--out", folder);
    JsonNode result = outcome.json();
    assertThat(result.get("findings")).isEmpty();
    assertThat(result.get("targets").get("rip/trusted-router").asLong()).isPositive();
    assertThat(outcome.status()).isZero();
  }

  @Test
  void theSameSeedGivesTheSameCorpus() throws IOException {
    List<List<Path>> corpora = new ArrayList<>();
    for (int seed : new int[] {1, 1, 2}) {
      Path corpus = folder.resolve("corpus" + corpora.size());
      Cli.run("fuzz", "rip/rip-messages", "--rounds", 1, "--seed", seed, "--corpus", corpus);
      try (Stream<Path> files = Files.walk(corpus)) {
        corpora.add(files.filter(Files::isRegularFile).map(corpus::relativize).sorted().toList());
      }
    }
    assertThat(corpora.get(0))
        .hasSizeGreaterThan(10)
        .isEqualTo(corpora.get(1))
        .isNotEqualTo(corpora.get(2));
  }

  @ParameterizedTest
  @CsvSource({
    "aodv/dry, --seed=1, aodv/dri",
    "aodv/dri+pike, --seed=1, peak",
    "all, --time=0s, more than zero",
    "all, --rounds=0, at least 1"
  })
  void badInputGetsOneMessage(String target, String option, String hint) {
    Cli outcome = Cli.run("fuzz", target, option);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).hasLineCount(1).contains(hint);
  }
}
