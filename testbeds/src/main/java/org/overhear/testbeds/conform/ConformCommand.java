package org.overhear.testbeds.conform;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.overhear.testbeds.command.JsonOption;
import org.overhear.testbeds.command.PluginOption;
import org.overhear.testbeds.command.Subcommand;
import org.overhear.testbeds.conform.Results.Timed;
import org.overhear.testbeds.conform.play.DevicePlayer;
import org.overhear.testbeds.conform.play.Player;
import org.overhear.testbeds.conform.play.Verdict;
import org.overhear.testbeds.conform.script.Script;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Words;
import org.overhear.testbeds.output.Json;
import org.overhear.testbeds.output.OutputFile;
import org.overhear.testbeds.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code overhear conform}. */
@AutoService(Subcommand.class)
@Command(name = "conform", description = "Play conformance scripts against a node or a device.")
public final class ConformCommand implements Subcommand {
  private static final int SECONDS_TO_STOP = 10;

  @Parameters(
      paramLabel = "SCRIPT or DIR",
      description = "Scripts, or folders of *.script files. Default: the built-in suite.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--match",
      paramLabel = "TEXT",
      description = "Take only the scripts whose names contain this. It can be repeated.")
  private List<String> matches = new ArrayList<>();

  @Option(
      names = "--skip",
      paramLabel = "TEXT",
      description = "Leave out the scripts whose names contain this. It can be repeated.")
  private List<String> skips = new ArrayList<>();

  @Option(names = "--junit", paramLabel = "FILE", description = "Write a JUnit XML report.")
  private @Nullable Path junit;

  @Option(names = "--trace", description = "Print each script's packets and events.")
  private boolean trace;

  @Option(
      names = "--export",
      paramLabel = "DIR",
      description = "Copy the built-in scripts to a folder, and play none.")
  private @Nullable Path export;

  @Mixin private DeviceOptions device = new DeviceOptions();
  @Mixin private JsonOption json = new JsonOption();
  @Mixin private PluginOption plugins = new PluginOption();

  @Override
  public int run(Terminal terminal) throws IOException, InterruptedException {
    List<Suite.Source> sources = sources(terminal);
    if (export != null) {
      export(sources, export, terminal);
      return DONE;
    }
    List<Script> scripts = sources.stream().map(Suite.Source::read).toList();
    refuseToOverwrite(sources);
    try (OutputFile report = junit == null ? null : OutputFile.create(junit)) {
      Results results = playAll(scripts, terminal.out());
      if (report != null) {
        report.print(JunitXml.of(results));
        report.commit();
      }
      terminal.out().print(json.wanted() ? Json.pretty(results.toJson()) : results.summary());
      return results.areSound() ? DONE : CHECK_FAILED;
    }
  }

  private List<Suite.Source> sources(Terminal terminal) throws IOException {
    List<Suite.Source> sources = new ArrayList<>(paths.isEmpty() ? Suite.builtIn() : List.of());
    for (Path path : paths) {
      sources.addAll(Suite.at(path, terminal::warn));
    }
    for (String text : matches) {
      if (sources.stream().noneMatch(source -> source.isNamed(text))) {
        throw Place.of("--match " + Words.quote(text))
            .bad(
                "no script's name contains this. Use part of one, such as "
                    + sources.get(0).name());
      }
    }
    sources.removeIf(source -> !matches.isEmpty() && matches.stream().noneMatch(source::isNamed));
    sources.removeIf(source -> skips.stream().anyMatch(source::isNamed));
    if (sources.isEmpty()) {
      throw Place.of("--skip").bad("this leaves no script. Skip fewer.");
    }
    return sources;
  }

  private void refuseToOverwrite(List<Suite.Source> sources) throws IOException {
    if (junit != null && Files.exists(junit) && !paths.isEmpty()) {
      for (Suite.Source source : sources) {
        if (Files.isSameFile(junit, Path.of(source.name()))) {
          throw Place.of("--junit").bad(junit + " is one of the scripts. Name another file.");
        }
      }
    }
  }

  private void export(List<Suite.Source> sources, Path folder, Terminal terminal) {
    if (!paths.isEmpty()) {
      throw Place.of("--export").bad("this copies the built-in suite. Name no script with it.");
    }
    for (Suite.Source source : sources) {
      Path file = folder.resolve(source.name());
      if (Files.exists(file)) {
        throw Place.of(file.toString()).bad("this exists already. Export to another folder.");
      }
    }
    sources.forEach(source -> OutputFile.write(folder.resolve(source.name()), source.text()));
    terminal.err().println("Wrote " + Words.count(sources.size(), "script") + " to " + folder);
  }

  private Results playAll(List<Script> scripts, PrintWriter out)
      throws IOException, InterruptedException {
    Optional<DevicePlayer> remote = device.player();
    Player local = new Player(plugins.catalogue());
    ExecutorService pool = Executors.newFixedThreadPool(device.jobs());
    try {
      List<Future<Timed>> pending = new ArrayList<>();
      for (Script script : scripts) {
        pending.add(
            pool.submit(
                () ->
                    timed(
                        () -> remote.isEmpty() ? local.play(script) : remote.get().play(script))));
      }
      List<Timed> results = new ArrayList<>();
      for (Future<Timed> next : pending) {
        Timed result = resultOf(next);
        results.add(result);
        if (!json.wanted()) {
          print(result.verdict(), out);
        }
      }
      return new Results(results);
    } finally {
      pool.shutdownNow();
      pool.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
    }
  }

  private static Timed timed(Callable<Verdict> play) throws Exception {
    long start = System.nanoTime();
    Verdict verdict = play.call();
    return new Timed(verdict, Duration.ofNanos(System.nanoTime() - start));
  }

  private static Timed resultOf(Future<Timed> pending) throws IOException, InterruptedException {
    try {
      return pending.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error failure) {
        throw failure;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    }
  }

  private void print(Verdict verdict, PrintWriter out) {
    Script script = verdict.script();
    String name = Words.printable(script.name());
    String clause = script.clause().isEmpty() ? "" : script.clause() + ": ";
    out.println(
        switch (verdict.status()) {
          case PASSED -> ("pass  " + name + "  " + clause + script.behaviour()).strip();
          case FAILED -> "FAIL  " + verdict.message();
          case SKIPPED -> "skip  " + name + ": " + verdict.message() + ".";
        });
    if (trace) {
      verdict.trace().get().forEach(line -> out.println("      " + Words.printable(line)));
    }
    out.flush();
  }
}
