package org.overhear.testbeds.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.overhear.protocols.api.Attack;
import org.overhear.testbeds.input.BadInput;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.TextFile;

/** Compiles one source file in memory. Nothing is written, so its folder may be read-only. */
final class SourcePlugin {
  private static final int MAX_BYTES = 4_000_000;
  private static final int MAX_ERRORS = 5;

  private SourcePlugin() {}

  static List<Class<?>> components(Path file) {
    MemoryLoader loader = new MemoryLoader(file);
    // An encoding that had to be guessed can only spoil comments and strings.
    compile(file, TextFile.read(file, MAX_BYTES, warning -> {}), loader);
    try {
      return loader.classes.keySet().stream()
          .<Class<?>>map(loader::own)
          .filter(Plugin::isComponent)
          .toList();
    } catch (LinkageError | SecurityException e) {
      throw Place.of(file.toString()).bad("cannot load it (" + e + "). Use a package of your own.");
    }
  }

  private static void compile(Path file, String text, MemoryLoader loader) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw Place.of(file.toString())
          .bad("this Java has no compiler. Run overhear on a JDK, or give the plug-in as a jar.");
    }
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    List<String> options =
        List.of(
            "-g", "-proc:none", "-sourcepath", "", "-cp", System.getProperty("java.class.path"));
    try (JavaFileManager files =
        new ToMemory(compiler.getStandardFileManager(found, Locale.ROOT, UTF_8), loader)) {
      List<Source> sources = List.of(new Source(file, text));
      if (!compiler.getTask(Writer.nullWriter(), files, found, options, null, sources).call()) {
        throw new BadInput(errors(file, found) + "\nCorrect the plug-in, and run again.");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String errors(Path file, DiagnosticCollector<JavaFileObject> found) {
    return found.getDiagnostics().stream()
        .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
        .limit(MAX_ERRORS)
        .map(
            error ->
                new Place(
                        file.toString(), (int) error.getLineNumber(), (int) error.getColumnNumber())
                    + ": "
                    + error.getMessage(Locale.ROOT))
        .collect(Collectors.joining("\n"));
  }

  private static final class Source extends SimpleJavaFileObject {
    private final String text;

    Source(Path file, String text) {
      super(file.toUri(), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    /** As with {@code java File.java}, the file need not be named after its class. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind wanted) {
      return wanted == Kind.SOURCE && !simpleName.contains("-");
    }
  }

  private static final class ToMemory extends ForwardingJavaFileManager<JavaFileManager> {
    private final MemoryLoader loader;

    ToMemory(JavaFileManager files, MemoryLoader loader) {
      super(files);
      this.loader = loader;
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(URI.create("memory:///output.class"), kind) {
        @Override
        public OutputStream openOutputStream() {
          return loader.classes.computeIfAbsent(className, name -> new ByteArrayOutputStream());
        }
      };
    }
  }

  private static final class MemoryLoader extends ClassLoader {
    final Map<String, ByteArrayOutputStream> classes = new TreeMap<>();

    MemoryLoader(Path file) {
      super("plug-in " + file, Attack.class.getClassLoader());
    }

    /** The file's own classes come first, as they did for the compiler. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      return classes.containsKey(name) ? own(name) : super.loadClass(name, resolve);
    }

    synchronized Class<?> own(String name) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      byte[] code = Objects.requireNonNull(classes.get(name)).toByteArray();
      return defineClass(name, code, 0, code.length);
    }
  }
}
