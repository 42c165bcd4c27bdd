package dev.riesz.cli.internal.sweep;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.text.Names;
import dev.riesz.api.text.Numbers;
import dev.riesz.cli.internal.command.Arguments;
import dev.riesz.internal.study.FilePoints;
import dev.riesz.internal.study.ParameterAxis;
import dev.riesz.internal.study.PointProduct;
import dev.riesz.internal.study.PointSet;
import dev.riesz.internal.study.Sampling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a study solves. All that are given combine into one grid. */
final class PointOptions implements AutoCloseable {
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

  private final Set<String> named = new HashSet<>();
  private @Nullable FilePoints filePoints;

  boolean isEmpty() {
    return assignments.isEmpty() && table == null && samples == null;
  }

  /** The points, which last until these options are closed. */
  PointSet points(ParameterSpace space, Consumer<String> warnings) {
    if (samples == null && (sampling != null || seed != null)) {
      throw new BadInputException("--sampling and --seed only apply to samples. Add --samples N.");
    }
    Map<String, String> given = Arguments.byName(assignments);
    Map<String, Parameter> free = new LinkedHashMap<>();
    space.parameters().forEach(parameter -> free.put(parameter.name(), parameter));
    List<PointSet> factors = new ArrayList<>();
    given.forEach(
        (name, text) -> {
          Parameter parameter = free.get(name);
          if (parameter == null) {
            throw new BadInputException(Names.unknown("parameter", name, space.names()));
          }
          String values = text.replace('−', '-');
          Optional<Parameter> bounds =
              samples == null ? Optional.empty() : ParameterAxis.bounds(parameter, values);
          if (bounds.isPresent()) {
            free.put(name, bounds.get());
          } else {
            factors.add(ParameterAxis.parse(name, values));
          }
        });
    if (table != null) {
      factors.add(0, read(table, space, given.keySet(), warnings));
    }
    factors.forEach(factor -> free.keySet().removeAll(factor.names()));
    if (samples != null) {
      if (free.isEmpty()) {
        throw new BadInputException(
            "No parameter is left for --samples. Drop it, or bound the samples with -p NAME=from:to in place of values.");
      }
      factors.add(
          0,
          Sampling.named(Objects.requireNonNullElse(sampling, "sobol"))
              .sample(
                  new ParameterSpace(List.copyOf(free.values())),
                  samples,
                  Objects.requireNonNullElse(seed, 0L)));
    }
    factors.forEach(factor -> named.addAll(factor.names()));
    return new PointProduct(space, factors);
  }

  private PointSet read(
      Path file, ParameterSpace space, Set<String> given, Consumer<String> warnings) {
    FilePoints points = FilePoints.read(file, space.names());
    filePoints = points;
    for (String name : points.names()) {
      if (given.contains(name)) {
        throw new BadInputException(
            "Parameter '%s' is given both by -p and in %s. Remove one of them."
                .formatted(name, file));
      }
    }
    List<String> unknown =
        points.ignored().stream()
            .filter(name -> !name.isBlank() && !RowFormat.isResultColumn(name))
            .toList();
    List<String> missing =
        space.names().stream()
            .filter(name -> !given.contains(name) && !points.names().contains(name))
            .toList();
    if (!unknown.isEmpty() && !missing.isEmpty() && samples == null) {
      // A misspelt heading would otherwise run the whole study at that parameter's default.
      throw new BadInputException(
          "%s has no column for '%s', and its column '%s' names no parameter. Rename or remove the column, or give -p %s=VALUE."
              .formatted(file, missing.get(0), unknown.get(0), missing.get(0)));
    } else if (!unknown.isEmpty()) {
      warnings.accept(
          "These columns of %s name no parameter, and are not used: %s."
              .formatted(file, String.join(", ", unknown)));
    }
    return points;
  }

  /** The parameters that {@link #points} left at their defaults, in words; empty if none. */
  String defaults(ParameterSpace space) {
    Parameters defaults = space.complete(Parameters.none());
    return space.parameters().stream()
        .filter(parameter -> !named.contains(parameter.name()))
        .map(
            parameter ->
                "%s = %s (%s)"
                    .formatted(
                        parameter.name(),
                        Numbers.brief(defaults.get(parameter.name())),
                        parameter.defaultValue().isPresent()
                            ? "its default"
                            : "the middle of its range"))
        .collect(Collectors.joining(", "));
  }

  @Override
  public void close() {
    if (filePoints != null) {
      filePoints.close();
    }
  }
}
