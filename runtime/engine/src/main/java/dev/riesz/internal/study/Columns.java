package dev.riesz.internal.study;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.text.Names;
import dev.riesz.study.StudyColumn;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns of numbers in a study's rows, and their names. */
final class Columns {
  static final List<Column> FIGURES =
      List.of(
          figure("iterations", "iterations", SolvedRow::iterations),
          figure("residual", "residual", SolvedRow::residual),
          figure("error_estimate", "residual in the test norm", SolvedRow::errorEstimate),
          figure("error_l2", "relative L² error", SolvedRow::errorL2),
          figure("compress_seconds", "seconds of compression", SolvedRow::compressSeconds),
          figure("seconds", "seconds", SolvedRow::seconds));
  static final Column ESTIMATE =
      figure(
          "relative_error_estimate", "estimated relative error", SolvedRow::relativeErrorEstimate);

  private static final Pattern RESERVED =
      Pattern.compile("converged|probe_\\d+|load|failure|relative_error_estimate|doubtful");

  private final List<String> parameters;
  private final boolean hasLoads;
  private final List<Heading> values = new ArrayList<>();
  private final List<Column> all = new ArrayList<>();

  /** What a column is called: by name in files, and by label in pictures. */
  record Heading(String name, String label, StudyColumn.Kind kind) {}

  record Column(Heading heading, ToDoubleFunction<SolvedRow> reader) {}

  /** The {@code wanted} headings are those of {@link SolvedRow#values}, with the probes first. */
  Columns(List<String> parameters, boolean hasLoads, List<Heading> wanted) {
    this.parameters = parameters;
    this.hasLoads = hasLoads;
    for (String name : parameters) {
      int index = all.size();
      all.add(
          new Column(new Heading(name, name, StudyColumn.Kind.INPUT), row -> row.point()[index]));
    }
    if (hasLoads) {
      all.add(new Column(new Heading("load", "load", StudyColumn.Kind.INPUT), SolvedRow::load));
    }
    all.addAll(FIGURES);
    all.add(ESTIMATE);
    for (Heading heading : wanted) {
      int index = values.size();
      values.add(heading.kind() == StudyColumn.Kind.PROBE ? heading : unique(heading));
      all.add(new Column(values.get(index), row -> row.values()[index]));
    }
  }

  /** Whether some study of a problem with these quantities writes this heading after the point. */
  static boolean isResult(String name, Supplier<Set<String>> quantities) {
    return RESERVED.matcher(name).matches()
        || FIGURES.stream().anyMatch(figure -> figure.heading().name().equals(name))
        || name.matches("d_.+_d_.+|.+_peak(_time)?")
        || quantities.get().contains(name.replaceFirst("^(quantity_)+", ""))
        || quantities.get().contains(name);
  }

  List<String> parameters() {
    return parameters;
  }

  boolean hasLoads() {
    return hasLoads;
  }

  List<Heading> values() {
    return values;
  }

  List<Column> all() {
    return all;
  }

  /** The place in {@link #all} of a quantity, or else of the column with this name or label. */
  int indexOf(String name) {
    Stream<Predicate<Heading>> tests =
        Stream.of(
            heading -> heading.kind() == StudyColumn.Kind.QUANTITY && heading.label().equals(name),
            heading -> heading.name().equals(name),
            heading -> heading.label().equals(name));
    return tests
        .flatMapToInt(
            test -> IntStream.range(0, all.size()).filter(i -> test.test(all.get(i).heading())))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    Names.unknown(
                        "column",
                        name,
                        all.stream().map(column -> column.heading().name()).toList())));
  }

  /** Names the values of a point. */
  Parameters named(double[] point) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int i = 0; i < point.length; i++) {
      named.put(parameters.get(i), point[i]);
    }
    return Parameters.of(named);
  }

  private Heading unique(Heading heading) {
    String name = heading.name();
    boolean taken =
        RESERVED.matcher(name).matches()
            || all.stream().anyMatch(column -> column.heading().name().equals(name));
    return taken
        ? unique(new Heading("quantity_" + name, heading.label(), heading.kind()))
        : heading;
  }

  private static Column figure(String name, String label, ToDoubleFunction<SolvedRow> reader) {
    return new Column(new Heading(name, label, StudyColumn.Kind.FIGURE), reader);
  }
}
