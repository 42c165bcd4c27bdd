package dev.riesz.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import dev.riesz.cli.internal.terminal.Terminal;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One command, run in this process, and what it printed. */
public record Invocation(int exitCode, String out, String err) {
  /** Runs the words of a line, and then some further arguments as they are. */
  public static Invocation riesz(String line, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        Main.run(new Terminal(out, err, false), arguments(line, more).toArray(String[]::new));
    return new Invocation(exitCode, out.toString(), err.toString());
  }

  /** The same command in a new JVM with these options. */
  public static ProcessBuilder forked(List<String> options, String line, Object... more) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dguice_bytecode_gen_option=DISABLED",
                "-cp",
                System.getProperty("java.class.path")));
    command.addAll(options);
    command.add(Main.class.getName());
    command.addAll(arguments(line, more));
    return new ProcessBuilder(command);
  }

  /** Runs any program to its end, keeping what it prints in a folder. */
  public static Invocation of(ProcessBuilder program, Path folder)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".log");
    Path err = Files.createTempFile(folder, "err", ".log");
    Process process = program.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("%s ends", program.command()).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return new Invocation(
        process.exitValue(), Files.readString(out), new String(Files.readAllBytes(err), UTF_8));
  }

  public Invocation exits(int expected) {
    assertThat(exitCode).as(out + err).isEqualTo(expected);
    return this;
  }

  /** Exit code 2, with a short message that holds these words and no stack trace. */
  public void isRefused(String... words) {
    assertThat(exits(2).err)
        .startsWith("error: ")
        .contains(words)
        .doesNotContain("Exception", "\tat ");
    assertThat(err.lines().count()).as(err).isLessThanOrEqualTo(2);
  }

  /** Standard output, which must be one strict JSON object and nothing else. */
  public JsonObject json() {
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(out, JsonObject.class);
  }

  private static List<String> arguments(String line, Object... more) {
    return Stream.concat(
            Arrays.stream(line.split(" ")).filter(word -> !word.isEmpty()),
            Arrays.stream(more).map(String::valueOf))
        .toList();
  }
}
