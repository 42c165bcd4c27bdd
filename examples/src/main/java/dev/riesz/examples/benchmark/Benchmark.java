package dev.riesz.examples.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.riesz.api.BadInputException;
import dev.riesz.api.NumericalException;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import picocli.CommandLine;

/** Runs parts of the benchmark, and prints a Markdown table for each. */
public final class Benchmark {
  private Benchmark() {}

  /** Exits with 0, with 1 if a measurement failed, or with 2 for bad arguments. */
  public static void main(String[] args) {
    System.exit(
        run(
            new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true),
            new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
            args));
  }

  static int run(PrintWriter out, PrintWriter log, String... args) {
    Options options = new Options();
    CommandLine command = new CommandLine(options).setCaseInsensitiveEnumValuesAllowed(true);
    try {
      if (command.parseArgs(args).isUsageHelpRequested()) {
        command.usage(out);
        return 0;
      }
      options.check();
      try (Bench bench = new Bench(options, out, log)) {
        bench.introduce();
        for (Part part : options.parts()) {
          part.run(bench);
        }
        return bench.failures() == 0 ? 0 : 1;
      }
    } catch (CommandLine.ParameterException | BadInputException e) {
      log.println(e.getMessage());
      return 2;
    } catch (IOException | UncheckedIOException | NumericalException e) {
      log.println(e.getMessage());
      return 1;
    }
  }
}
