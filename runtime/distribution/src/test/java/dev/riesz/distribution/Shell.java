package dev.riesz.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Runs programs as a user would, in the C locale.
 *
 * @param folder the working directory
 * @param variables what to add to the environment
 */
record Shell(Path folder, Map<String, String> variables) {
  record Result(int exit, String out, String err) {
    /** Standard output, of a run that succeeded with nothing on standard error. */
    String clean() {
      assertThat(exit).as("%s%n%s", out, err).isZero();
      assertThat(err).isEmpty();
      return out;
    }
  }

  static Shell in(Path folder) {
    return new Shell(folder, Map.of("LC_ALL", "C", "JAVA_HOME", System.getProperty("java.home")));
  }

  Shell with(String name, Object value) {
    Map<String, String> more = new HashMap<>(variables);
    more.put(name, value.toString());
    return new Shell(folder, more);
  }

  ProcessBuilder command(Object... words) {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(words).map(Object::toString).toList());
    builder
        .environment()
        .keySet()
        .removeAll(
            Set.of(
                "RIESZ_PLUGINS",
                "JAVA_OPTS",
                "JAVA_TOOL_OPTIONS",
                "JDK_JAVA_OPTIONS",
                "_JAVA_OPTIONS"));
    builder.environment().putAll(variables);
    return builder.directory(folder.toFile());
  }

  Result run(Object... words) {
    try {
      Path out = Files.createTempFile("riesz", ".out");
      Path err = Files.createTempFile("riesz", ".err");
      Process process =
          command(words).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("ended: %s", List.of(words)).isTrue();
        return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
