package org.overhear.testbeds.fuzz.jazzer;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.data.SessionInfoStore;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.IRuntime;
import org.jacoco.core.runtime.LoggerRuntime;
import org.jacoco.core.runtime.RuntimeData;

/**
 * Replays a corpus under JaCoCo and prints the branches reached, since the counts in Jazzer's own
 * report are wrong. Its arguments are a target's class and the folders of its corpus.
 */
public final class Coverage extends ClassLoader {
  private final IRuntime runtime = new LoggerRuntime();
  private final Map<String, byte[]> loaded = new TreeMap<>();

  private Coverage() {
    super(Coverage.class.getClassLoader());
  }

  public static void main(String[] args) throws Exception {
    Coverage loader = new Coverage();
    RuntimeData data = new RuntimeData();
    loader.runtime.startup(data);
    Method target = loader.loadClass(args[0]).getMethod("fuzzerTestOneInput", byte[].class);
    for (String folder : List.of(args).subList(1, args.length)) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          target.invoke(null, (Object) Files.readAllBytes(file));
        }
      }
    }
    ExecutionDataStore store = new ExecutionDataStore();
    data.collect(store, new SessionInfoStore(), false);
    loader.report(store);
  }

  private void report(ExecutionDataStore store) throws IOException {
    CoverageBuilder builder = new CoverageBuilder();
    for (Map.Entry<String, byte[]> each : loaded.entrySet()) {
      new Analyzer(store, builder).analyzeClass(each.getValue(), each.getKey());
    }
    Map<String, int[]> packages = new TreeMap<>();
    for (IClassCoverage type : builder.getClasses()) {
      ICounter branches = type.getBranchCounter();
      int[] counts = packages.computeIfAbsent(type.getPackageName(), name -> new int[2]);
      counts[0] += branches.getCoveredCount();
      counts[1] += branches.getTotalCount();
    }
    packages.forEach(
        (name, counts) ->
            System.out.printf("  %5d of %5d branches in %s%n", counts[0], counts[1], name));
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("org.overhear.")) {
      return super.loadClass(name, resolve);
    }
    Class<?> known = findLoadedClass(name);
    if (known != null) {
      return known;
    }
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      loaded.put(name, in.readAllBytes());
      byte[] instrumented = new Instrumenter(runtime).instrument(loaded.get(name), name);
      return defineClass(name, instrumented, 0, instrumented.length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
