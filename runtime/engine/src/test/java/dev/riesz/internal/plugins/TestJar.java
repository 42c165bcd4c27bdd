package dev.riesz.internal.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.api.solver.KrylovSolver;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Builds a real jar from sources, and lets a test damage it on the way. */
final class TestJar {
  private static final Pattern TYPE =
      Pattern.compile("package ([\\w.]+);.*?(?:class|interface) (\\w+)", Pattern.DOTALL);

  private final Map<String, byte[]> entries = new TreeMap<>();

  /** A solver in the package {@code demo}, whose description is a Java expression. */
  static String solver(String type, String name, String description, String members) {
    return """
        package demo;
        import dev.riesz.api.solver.*;
        public class %s implements KrylovSolver {
          public String name() { return "%s"; }
          public String description() { return %s; }
          public KrylovResult solve(KrylovRequest request, double[] x) { return null; }
          %s
        }
        """
        .formatted(type, name, description, members);
  }

  /** The classes of some sources, compiled against the tests' class path. */
  static TestJar compile(Path scratch, List<String> sources) throws IOException {
    Path classes = Files.createTempDirectory(scratch, "classes");
    StringWriter messages = new StringWriter();
    List<String> options = List.of("-d", classes.toString(), "--release", "17", "-proc:none");
    boolean compiled =
        ToolProvider.getSystemJavaCompiler()
            .getTask(
                messages, null, null, options, null, sources.stream().map(TestJar::file).toList())
            .call();
    assertThat(compiled).as("%s", messages).isTrue();
    TestJar jar = new TestJar();
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        jar.entries.put(
            classes.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
      }
    }
    return jar;
  }

  /** A new jar with only these classes of this one. */
  TestJar select(String... types) {
    TestJar jar = new TestJar();
    for (String type : types) {
      jar.entries.put(entry(type), entries.get(entry(type)).clone());
    }
    return jar;
  }

  /** Adds copies of classes that the runtime has too. */
  TestJar bundle(Class<?>... types) throws IOException {
    for (Class<?> type : types) {
      try (InputStream in = type.getResourceAsStream("/" + entry(type.getName()))) {
        entries.put(entry(type.getName()), in.readAllBytes());
      }
    }
    return this;
  }

  TestJar solvers(String... types) {
    entries.put(
        "META-INF/services/" + KrylovSolver.class.getName(),
        String.join("\r\n", types).getBytes(UTF_8));
    return this;
  }

  TestJar compiledFor(int java, String type) {
    entries.get(entry(type))[7] = (byte) (java + 44);
    return this;
  }

  Path write(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return file;
  }

  private static String entry(String type) {
    return type.replace('.', '/') + ".class";
  }

  private static JavaFileObject file(String source) {
    Matcher type = TYPE.matcher(source);
    assertThat(type.find()).isTrue();
    URI uri =
        URI.create("source:///" + type.group(1).replace('.', '/') + "/" + type.group(2) + ".java");
    return new SimpleJavaFileObject(uri, JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return source;
      }
    };
  }
}
