package dev.riesz.internal.study;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.io.Table;
import dev.riesz.api.text.Names;
import dev.riesz.api.text.Numbers;
import dev.riesz.study.Sampling;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Collects where a study is to solve, and makes one grid of it, which lasts until it is closed. */
public final class PointChoice implements AutoCloseable {
  private final ParameterSpace space;
  private final Map<String, Parameter> free = new LinkedHashMap<>();
  private final List<PointSet> axes = new ArrayList<>();
  private final List<ListedPoints> lists = new ArrayList<>();
  private final List<Path> tables = new ArrayList<>();
  private final Set<String> given = new HashSet<>();
  private final List<PointSet> factors = new ArrayList<>();
  private @Nullable Function<ParameterSpace, PointSet> samples;

  public PointChoice(ParameterSpace space) {
    this.space = space;
    space.parameters().forEach(parameter -> free.put(parameter.name(), parameter));
  }

  /** Comes before any range or values. */
  public void sample(Sampling sampling, long count, long seed) {
    samples = box -> Samplers.sample(sampling, box, count, seed);
  }

  public void bound(Parameter range) {
    if (samples == null) {
      throw new BadInputException(
          "The range of '%s' bounds samples, and there are none. Sample, or give it values."
              .formatted(range.name()));
    }
    claim(range.name());
    free.put(range.name(), range);
  }

  public void values(String name, String text) {
    Parameter parameter = claim(name);
    String values = text.replace('−', '-');
    Optional<Parameter> bounds =
        samples == null ? Optional.empty() : ParameterAxis.bounds(parameter, values);
    if (bounds.isPresent()) {
      free.put(name, bounds.get());
    } else {
      axes.add(ParameterAxis.parse(name, values));
    }
  }

  public void table(Path file) {
    tables.add(file);
  }

  public void list(List<Parameters> points) {
    if (points.isEmpty() || points.get(0).asMap().isEmpty()) {
      throw new BadInputException("The list gives no values. Add a point, or take the defaults.");
    }
    Set<String> named = points.get(0).asMap().keySet();
    named.forEach(this::claim);
    if (!points.stream().allMatch(point -> point.asMap().keySet().equals(named))) {
      throw new BadInputException(
          "The points name different parameters. Give each the same ones: %s."
              .formatted(String.join(", ", named)));
    }
    List<String> names = space.names().stream().filter(named::contains).toList();
    Iterator<double[]> rows =
        points.stream().map(point -> names.stream().mapToDouble(point::get).toArray()).iterator();
    try {
      lists.add(new ListedPoints("a list", names, () -> rows.hasNext() ? rows.next() : null));
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot keep the points in the temporary folder. Free some space there.", e);
    }
  }

  /** The grid. A table may have columns that a study writes, which {@code isResult} knows. */
  PointSet points(Predicate<String> isResult, Consumer<String> warnings) {
    tables.forEach(file -> read(file, isResult, warnings));
    factors.addAll(lists);
    factors.addAll(axes);
    factors.forEach(factor -> free.keySet().removeAll(factor.names()));
    if (samples != null) {
      if (free.isEmpty()) {
        throw new BadInputException(
            "No parameter is left for --samples. Drop it, or bound the samples with -p NAME=from:to in place of values.");
      }
      factors.add(0, samples.apply(new ParameterSpace(List.copyOf(free.values()))));
      free.clear();
    }
    return new PointProduct(space, factors);
  }

  /** Each axis of {@link #points}, in words. */
  List<String> sampling() {
    return factors.stream().map(PointSet::inWords).toList();
  }

  /** The parameters that {@link #points} left at their defaults, in words. */
  List<String> heldFixed() {
    return free.values().stream().map(this::atDefault).toList();
  }

  private String atDefault(Parameter parameter) {
    return "%s = %s (%s)"
        .formatted(
            parameter.name(),
            Numbers.brief(space.complete(Parameters.none()).get(parameter.name())),
            parameter.defaultValue().isPresent() ? "its default" : "the middle of its range");
  }

  private Parameter claim(String name) {
    Parameter parameter = free.get(name);
    if (parameter == null) {
      throw new BadInputException(Names.unknown("parameter", name, space.names()));
    } else if (!given.add(name)) {
      throw new BadInputException(
          "Parameter '%s' is given twice. Give its values in one place.".formatted(name));
    }
    return parameter;
  }

  private void read(Path file, Predicate<String> isResult, Consumer<String> warnings) {
    try (InputStream in = new FileInputStream(file.toFile());
        Table table = Table.open(in, file.toString(), space.names())) {
      lists.add(new ListedPoints(file.toString(), table.columns(), table::next));
      for (String name : table.columns()) {
        if (!given.add(name)) {
          throw new BadInputException(
              "Parameter '%s' is given both by -p and in %s. Remove one of them."
                  .formatted(name, file));
        }
      }
      table.warnings().forEach(warnings);
      checkHeadings(
          file,
          table.ignored().stream().filter(name -> !name.isBlank() && !isResult.test(name)).toList(),
          warnings);
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot read the points: %s. Give --from a table with a column for each parameter."
              .formatted(e.getMessage()),
          e);
    }
  }

  private void checkHeadings(Path file, List<String> unknown, Consumer<String> warnings) {
    List<Parameter> missing =
        space.parameters().stream()
            .filter(parameter -> samples == null && !given.contains(parameter.name()))
            .toList();
    if (!unknown.isEmpty() && !missing.isEmpty()) {
      // A misspelt heading would otherwise run the whole study at that parameter's default.
      String name = missing.get(0).name();
      throw new BadInputException(
          "%s has no column for '%s', and its column '%s' names no parameter. Rename or remove the column, or give -p %s=VALUE."
              .formatted(file, name, unknown.get(0), name));
    } else if (!unknown.isEmpty()) {
      warnings.accept(
          "These columns of %s name no parameter, and are not used: %s."
              .formatted(file, String.join(", ", unknown)));
    }
    for (Parameter parameter : missing) {
      warnings.accept(
          "%s has no column for '%s', so every point has %s."
              .formatted(file, parameter.name(), atDefault(parameter)));
    }
  }

  @Override
  public void close() {
    lists.forEach(ListedPoints::close);
  }
}
