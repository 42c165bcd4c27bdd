package dev.riesz.examples.spark;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Times {@code riesz sweep} on two threads and on two one-core executor processes, at two sizes
 * each. Whole commands are timed, as a user waits for them. The argument is the larger size, if
 * any.
 */
public final class SparkOverhead {
  private static final int CORES = 2;
  private static final List<String> LOCAL = List.of("--threads", String.valueOf(CORES));
  private static final List<String> SPARK =
      List.of("--master", "local-cluster[" + CORES + ",1,1024]");
  private static final long DEFAULT_POINTS = 40_000;

  private final ProcessBuilder launcher;
  private final String program;
  private final Path folder;
  private final PrintStream out;

  /** Runs the launcher in {@code home}, in a scratch folder, with further environment variables. */
  SparkOverhead(Path home, Path folder, Map<String, String> environment, PrintStream out) {
    program = home.resolve("riesz").toAbsolutePath().toString();
    this.folder = folder;
    this.out = out;
    launcher =
        new ProcessBuilder()
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile());
    launcher.environment().putAll(environment);
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length > 1 || (arguments.length == 1 && !arguments[0].matches("[1-9]\\d{1,8}"))) {
      System.err.println("Usage: examples/run spark-overhead [POINTS], with at least 10 points");
      System.exit(2);
    }
    Path folder = Files.createTempDirectory("spark-overhead");
    Stream.of("", "log", "model.riesz", "runs.csv")
        .forEach(name -> folder.resolve(name).toFile().deleteOnExit());
    new SparkOverhead(Path.of(System.getProperty("riesz.home", ".")), folder, Map.of(), System.out)
        .measure(arguments.length == 1 ? Long.parseLong(arguments[0]) : DEFAULT_POINTS);
  }

  void measure(long points) throws IOException, InterruptedException {
    // Untimed, since a first use builds the product and fetches Spark.
    run(
        List.of(
            "train", "eriksson-johnson", "--set", "training.hierarchy=false", "-o", "model.riesz"));
    run(List.of("sweep", "--help", "--master", "local"));
    StudyCost local = cost("two threads", LOCAL, points);
    StudyCost spark = cost("two executors", SPARK, points);
    out.printf(
        Locale.ROOT,
        "%nSpark adds %.1f s to a study, and a point costs %.2f times as much.%n",
        spark.fixedSeconds() - local.fixedSeconds(),
        spark.secondsPerPoint() / local.secondsPerPoint());
    if (local.secondsPerPoint() <= 0 || spark.secondsPerPoint() <= 0) {
      out.println("These studies were too small to show the cost of a point. Give more points.");
      return;
    }
    out.println("If the points divide evenly over a cluster's cores:");
    for (int factor : new int[] {2, 4, 16}) {
      OptionalDouble size = spark.widened(factor).overtakes(local);
      out.printf(
          Locale.ROOT,
          "  %2d cores %s%n",
          factor * CORES,
          size.isEmpty()
              ? "never pay"
              : String.format(
                  Locale.ROOT,
                  "pay from %,.0f points, which take %.0f s here",
                  size.getAsDouble(),
                  local.fixedSeconds() + size.getAsDouble() * local.secondsPerPoint()));
    }
  }

  private StudyCost cost(String name, List<String> options, long many)
      throws IOException, InterruptedException {
    long few = many / 4;
    double fewSeconds = sweep(options, few);
    double manySeconds = sweep(options, many);
    StudyCost cost = StudyCost.through(few, fewSeconds, many, manySeconds);
    out.printf(
        Locale.ROOT,
        "%-13s  %,d points in %.1f s, %,d in %.1f s: %.1f s + %.3f ms a point%n",
        name,
        few,
        fewSeconds,
        many,
        manySeconds,
        cost.fixedSeconds(),
        1e3 * cost.secondsPerPoint());
    return cost;
  }

  private double sweep(List<String> options, long points) throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(
            List.of("sweep", "model.riesz", "--samples", String.valueOf(points), "-o", "runs.csv"));
    arguments.addAll(options);
    return run(arguments);
  }

  private double run(List<String> arguments) throws IOException, InterruptedException {
    long began = System.nanoTime();
    if (launcher
            .command(Stream.concat(Stream.of(program), arguments.stream()).toList())
            .start()
            .waitFor()
        != 0) {
      throw new IOException(
          "riesz "
              + String.join(" ", arguments)
              + " failed:\n"
              + Files.readString(folder.resolve("log")));
    }
    return (System.nanoTime() - began) / 1e9;
  }
}
