package dev.riesz.cli.internal.sweep;

import dev.riesz.api.BadInputException;
import dev.riesz.cli.internal.command.Arguments;
import dev.riesz.study.Sampling;
import dev.riesz.study.StudyPoints;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a study solves. All that are given combine into one grid. */
final class PointOptions {
  @Option(
      names = {"-p", "--parameter"},
      paramLabel = "NAME=VALUES",
      order = 1,
      description =
          "A value, a list such as 1,2,4, or a range from:to:count[:log]. Several form a grid. With --samples, from:to[:log] bounds the samples.")
  List<String> assignments = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "FILE.csv",
      order = 2,
      description = "Read points from a table with a column for each parameter.")
  @Nullable Path table;

  @Option(
      names = "--samples",
      paramLabel = "N",
      order = 3,
      description = "Sample N points over the other parameters' ranges, each on its scale.")
  @Nullable Long samples;

  @Option(
      names = "--sampling",
      paramLabel = "METHOD",
      order = 4,
      description = "sobol (the default), lhs or random.")
  @Nullable String sampling;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 5,
      description = "The seed of the samples; 0 by default.")
  @Nullable Long seed;

  boolean isEmpty() {
    return assignments.isEmpty() && table == null && samples == null;
  }

  StudyPoints points() {
    if (samples == null && (sampling != null || seed != null)) {
      throw new BadInputException("--sampling and --seed only apply to samples. Add --samples N.");
    }
    StudyPoints points =
        samples == null
            ? StudyPoints.grid()
            : StudyPoints.sampled(
                samples,
                Sampling.named(Objects.requireNonNullElse(sampling, "sobol")),
                Objects.requireNonNullElse(seed, 0L));
    for (Map.Entry<String, String> given : Arguments.byName(assignments).entrySet()) {
      points = points.values(given.getKey(), given.getValue());
    }
    return table == null ? points : points.table(table);
  }
}
