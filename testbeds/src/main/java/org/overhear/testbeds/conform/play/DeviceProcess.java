package org.overhear.testbeds.conform.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.overhear.testbeds.conform.script.Script;
import org.overhear.testbeds.conform.script.SetUp;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.input.Words;

/** The user's command that runs a device for one script, whose set-up is in its environment. */
final class DeviceProcess implements AutoCloseable {
  private static final int SECONDS_TO_END = 3;

  private final Path output;
  private final Process process;
  private final Thread onExit = new Thread(this::end);

  DeviceProcess(String command, Script script, InetSocketAddress socket) throws IOException {
    output = Files.createTempFile("overhear-device", ".log");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    describe(script, socket, builder.environment());
    process = builder.start();
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  private static void describe(Script script, InetSocketAddress socket, Map<String, String> into) {
    SetUp setUp = script.setUp();
    into.put("OVERHEAR_PORT", Integer.toString(socket.getPort()));
    into.put("OVERHEAR_ADDRESS", setUp.node().toString());
    into.put("OVERHEAR_SCRIPT", script.name());
    into.put("OVERHEAR_PROTOCOL", setUp.protocolName());
    into.put(
        "OVERHEAR_DEFENCES",
        setUp.defences().stream()
            .map(defence -> defence.section("name").text())
            .collect(Collectors.joining(" ")));
    describe(setUp.protocol(), into);
    setUp.defences().forEach(defence -> describe(defence, into));
  }

  /** As {@code OVERHEAR_RIP_TIMEOUT=6s}. */
  private static void describe(Value component, Map<String, String> into) {
    String prefix = "OVERHEAR_" + component.section("name").text() + "_";
    component
        .entries()
        .forEach(
            (option, value) -> {
              if (!option.equals("name")) {
                into.put(
                    (prefix + option).toUpperCase(Locale.ROOT).replaceAll("\\W", "_"),
                    value.items().stream().map(Value::text).collect(Collectors.joining(" ")));
              }
            });
  }

  boolean isAlive() {
    return process.isAlive();
  }

  int status() {
    return process.exitValue();
  }

  String lastWords() throws IOException {
    String text = new String(Files.readAllBytes(output), UTF_8).strip();
    return text.isEmpty()
        ? "it printed nothing"
        : Words.printable(text.substring(text.lastIndexOf('\n') + 1));
  }

  @Override
  public void close() throws IOException {
    end();
    Files.delete(output);
    Runtime.getRuntime().removeShutdownHook(onExit);
  }

  /** Asks the command and all that it started to end, and then insists. */
  private void end() {
    List<ProcessHandle> family = new ArrayList<>(process.descendants().toList());
    family.add(process.toHandle());
    family.forEach(ProcessHandle::destroy);
    try {
      for (int waits = 0; waits < 100 * SECONDS_TO_END && isBusy(family); waits++) {
        TimeUnit.MILLISECONDS.sleep(10);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    family.forEach(ProcessHandle::destroyForcibly);
  }

  /** One that has ended but is not yet reaped counts as alive, and has no command. */
  private static boolean isBusy(List<ProcessHandle> family) {
    return family.stream().anyMatch(each -> each.isAlive() && each.info().command().isPresent());
  }
}
