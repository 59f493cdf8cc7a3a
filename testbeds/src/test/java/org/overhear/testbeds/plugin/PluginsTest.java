package org.overhear.testbeds.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overhear.testbeds.Cli;
import org.overhear.testbeds.Outside;

class PluginsTest {
  private static final Path CHAIN = Outside.root().resolve("examples/chain.yaml");
  private static final String INSTALL =
      "public Hooks install(Context c) { return new Hooks() {}; }";

  @TempDir Path folder;

  private static String defence(String type, String name, String members) {
    return "class %s implements Defence { public String name() { return \"%s\"; }"
            .formatted(type, name)
        + " public String summary() { return \"\"; }\n"
        + members
        + "}\n";
  }

  private Path source(String classes) throws IOException {
    return Files.writeString(
        folder.resolve("my plug-in.java"), "import org.overhear.protocols.api.*;\n" + classes);
  }

  private static Cli run(Path plugin, String defences) {
    return Cli.run("run", CHAIN, "--plugin", plugin, "--set", "defences=[" + defences + "]");
  }

  private static void assertRefused(Cli ran, String... words) {
    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.err()).contains(words).doesNotContain("\tat ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mine     | int x = "";                          | plug-in.java:3:9: incompatible types
          mine     | Mine(int x) {}                       | needs a constructor without arguments
          mine     | static int x = 1 / Math.abs(0);      | failed to load: java.lang.Arithmetic
          mine     | public String protocol() { return "olsr"; } | unknown protocol "olsr"
          mine     | public String protocol() { throw new Error("to do"); } | failed to load: java.lang.Error
          hardened | ''                                   | is taken
          my idea  | ''                                   | cannot be a name
          mine | public void check(Options o, Setup s) { s.defences().get(9); } | "mine" failed outside
          mine | public void check(Options o, Setup s) { throw new Error("to do"); } | "mine" failed outside
          """)
  void aFaultyPluginGetsOneClearMessage(String name, String members, String expected)
      throws IOException {
    assertRefused(run(source(defence("Mine", name, members + INSTALL)), "mine"), expected);
  }

  @Test
  void soDoesAFileThatIsNoPlugin() throws IOException {
    assertRefused(run(folder.resolve("gone.java"), ""), "gone.java", "no such file");
    assertRefused(run(CHAIN, ""), "one .java file or a .jar");
    assertRefused(
        run(Files.write(folder.resolve("a.jar"), "text".getBytes(UTF_8)), ""), "as a jar");
    assertRefused(run(source("class Idle {}"), ""), "no attack or defence");
  }

  @Test
  void evenAnErrorIsReportedWithItsNode() throws IOException {
    String install = "public Hooks install(Context c) { throw new Error(\"to do\"); }";
    assertRefused(
        run(source(defence("Mine", "mine", install)), "mine"), "\"mine\" failed on node 0 at 0s");
  }

  @Test
  void theFailureIsLaidOnTheRightOneOfSeveral() throws IOException {
    String passing =
        "public Hooks install(Context c) { return new Hooks() { public void onOriginate("
            + "org.overhear.wire.Packet p, java.util.function.Consumer<org.overhear.wire.Packet> n)"
            + " { %s } }; }";
    Path plugin =
        source(
            defence("Good", "good", passing.formatted("n.accept(p);"))
                + defence("Bad", "bad", passing.formatted("p.payload().u8(-1);"))
                + defence("Hollow", "hollow", "public Hooks install(Context c) { return null; }"));
    assertRefused(run(plugin, "good, bad"), "plug-in \"bad\" failed on node 0 at 5s with seed 1");
    assertRefused(run(plugin, "hollow"), "plug-in \"hollow\" failed on node 0", "returned null");
  }

  @Test
  void aSweepGoesOnWhateverAPluginThrows() throws IOException {
    Path plugin =
        source(
            defence("Stub", "stub", "public Hooks install(Context c) { throw new Error(); }")
                + defence(
                    "Fussy",
                    "fussy",
                    "public void check(Options o, Setup s) { throw new Unworkable(\"not here\"); }"
                        + INSTALL));
    Path out = folder.resolve("out");
    Cli ran =
        Cli.run(
            "sweep",
            CHAIN,
            "--plugin",
            plugin,
            "--seeds",
            1,
            "--vary",
            "defences=[[stub], [fussy], []]",
            "--out",
            out);
    assertThat(ran.status()).isEqualTo(1);
    assertThat(ran.err())
        .contains("plug-in \"stub\" failed", "\n  in install, my plug-in.java:3\n", "not here")
        .doesNotContain("\"fussy\" failed");
    assertThat(Files.readAllLines(out.resolve("runs.jsonl"))).hasSize(1);
  }

  @Test
  void aJarGivesItsServicesOrElseAllThatItHolds() throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Path source = source(defence("One", "first", INSTALL) + defence("Two", "second", INSTALL));
    String path = System.getProperty("java.class.path");
    tool("javac", "-proc:none", "-cp", path, "-d", classes.toString(), source.toString());
    assertThat(run(jar(classes, "all.jar"), "first, second").status()).isZero();

    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve("org.overhear.protocols.api.Defence"), "One # only\n");
    Path registered = jar(classes, "registered.jar");
    assertThat(run(registered, "first").status()).isZero();
    assertRefused(run(registered, "second"), "second");
  }

  private Path jar(Path classes, String name) {
    Path jar = folder.resolve(name);
    tool("jar", "--create", "--file", jar.toString(), "-C", classes.toString(), ".");
    return jar;
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}
