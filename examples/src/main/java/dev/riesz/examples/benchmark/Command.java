package dev.riesz.examples.benchmark;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * A program that ran as a process of its own, start-up included.
 *
 * @param seconds by the wall clock, or the processor time of all its threads
 * @param peakBytes its largest resident memory, or NaN where the system does not say
 * @param output what it printed on standard output
 */
record Command(double seconds, double peakBytes, String output) {
  private static final long POLL_MILLISECONDS = 20;
  private static final String NUMBER = "(-?[0-9.]+(?:[eE][-+]?[0-9]+)?)";

  /** Runs it in a folder, and fails unless it exits with 0. */
  static Command run(List<String> words, Path folder, boolean processorTime) throws IOException {
    Path out = folder.resolve("command.out");
    Path err = folder.resolve("command.err");
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    double peak = Double.NaN;
    Duration processor = Duration.ZERO;
    try {
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        peak = peakBytes(process, peak);
        processor = processorTime ? process.info().totalCpuDuration().orElse(processor) : processor;
      }
    } catch (InterruptedException e) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while running " + words.get(0) + ".");
    }
    double seconds = (processorTime ? processor.toNanos() : System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IOException(
          "%s exited with %s: %s"
              .formatted(String.join(" ", words), process.exitValue(), Files.readString(err)));
    }
    return new Command(seconds, peak, Files.readString(out));
  }

  /** Whether a program is installed, as shown by its running with these arguments. */
  static boolean starts(Path folder, String... words) {
    try {
      run(List.of(words), folder, false);
      return true;
    } catch (IOException missing) {
      return false;
    }
  }

  /** The first value of a numeric JSON field in the output. */
  double number(String field) throws IOException {
    double[] found = numbers(field);
    if (found.length == 0) {
      throw new IOException("The field " + field + " is missing from this output: " + output);
    }
    return found[0];
  }

  /** Every value of a numeric JSON field, at any depth. */
  double[] numbers(String field) {
    return Pattern.compile('"' + field + "\": *" + NUMBER)
        .matcher(output)
        .results()
        .mapToDouble(match -> Double.parseDouble(match.group(1)))
        .toArray();
  }

  private static double peakBytes(Process process, double known) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToDouble(line -> 1024 * Double.parseDouble(line.replaceAll("\\D", "")))
          .findFirst()
          .orElse(known);
    } catch (IOException endedOrNotLinux) {
      return known;
    }
  }
}
