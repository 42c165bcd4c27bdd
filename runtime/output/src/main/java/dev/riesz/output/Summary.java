package dev.riesz.output;

import dev.riesz.Probe;
import dev.riesz.Snapshot;
import dev.riesz.Solution;
import dev.riesz.api.problem.Range;
import dev.riesz.api.text.Numbers;
import dev.riesz.report.SolveDetails;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The few lines that people read, on the terminal and on the page. */
final class Summary {
  private static final Set<String> FACTS =
      Set.of(
          "size",
          "steps",
          "solver",
          "compression",
          "result",
          "time",
          "converged",
          "iterations",
          "residual");

  private Summary() {}

  /** With several answers, what they share; {@link #table} has the rest. */
  static Map<String, String> facts(SolveReport report) {
    Answer answer = report.first();
    Solution solution = answer.solution();
    SolveDetails details = answer.solution().details();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "size",
        "%s unknowns, %s test functions"
            .formatted(report.first().model().trialSize(), report.first().model().testSize()));
    if (solution instanceof Snapshot end && end.step() > 0) {
      facts.put(
          "steps",
          "%s of length %s".formatted(end.step(), Numbers.rounded(end.time() / end.step(), 4)));
    }
    facts.put(
        "solver",
        details.warmStarted() && solution.converged() && solution.iterations() == 0
            ? "warm start, with no iteration needed"
            : "%s, preconditioner %s, operator %s%s"
                .formatted(
                    details.solver(),
                    details.preconditioner(),
                    details.operator(),
                    details.warmStarted() ? ", warm start" : ""));
    solution
        .compression()
        .filter(h -> report.comparisons().isEmpty())
        .ifPresent(
            h ->
                facts.put(
                    "compression",
                    "%s%% stored in %s leaves by %s and %s; %s SVDs, %s repaired"
                        .formatted(
                            Numbers.rounded(100 * h.storedFraction(), 3),
                            h.leaves(),
                            h.surrogate(),
                            h.compressor(),
                            h.decompositions(),
                            h.repaired())));
    if (report.all().size() == 1) {
      facts.put(
          "result", (solution.converged() ? "converged, " : "NOT CONVERGED, ") + answer.effort());
      facts.putAll(measures(answer, report.probes()));
      report.recorded().ifPresent(run -> facts.putAll(run.history().peaks()));
    }
    double online =
        report.answers().stream()
            .map(one -> one.solution().seconds())
            .mapToDouble(seconds -> seconds.compress() + seconds.solve())
            .sum();
    facts.put(
        "time",
        "%s s offline, %s s online"
            .formatted(
                Numbers.rounded(solution.seconds().offline(), 2), Numbers.rounded(online, 2)));
    return facts;
  }

  /** A header, and a row for each load or comparison. */
  static List<List<String>> table(SolveReport report) {
    boolean compressed =
        !report.comparisons().isEmpty()
            && report.all().stream()
                .anyMatch(answer -> answer.solution().compression().isPresent());
    List<Map<String, String>> records = new ArrayList<>();
    for (Answer answer : report.all()) {
      Solution solution = answer.solution();
      Map<String, String> cells = new LinkedHashMap<>();
      cells.put("", answer.label());
      cells.put("converged", solution.converged() ? "yes" : "NO");
      cells.put("iterations", Integer.toString(solution.iterations()));
      cells.put("residual", Numbers.rounded(solution.residual(), 2));
      cells.putAll(measures(answer, report.probes()));
      if (compressed) {
        cells.putAll(costs(solution));
      }
      records.add(cells);
    }
    // The main answer is last, and sets the order: a Galerkin row before it lacks the estimate.
    List<String> header =
        Stream.concat(Stream.of(records.get(records.size() - 1)), records.stream())
            .flatMap(cells -> cells.keySet().stream())
            .distinct()
            .toList();
    return Stream.concat(
            Stream.of(header),
            records.stream()
                .map(cells -> header.stream().map(name -> cells.getOrDefault(name, "-")).toList()))
        .toList();
  }

  /** What sets one surrogate or compressor apart from another, since all give the same answer. */
  private static Map<String, String> costs(Solution solution) {
    Map<String, String> costs = new LinkedHashMap<>();
    Solution.Seconds seconds = solution.seconds();
    costs.put("online", Numbers.rounded(seconds.compress() + seconds.solve(), 2) + " s");
    solution
        .compression()
        .ifPresent(
            h -> {
              costs.put("forming H", Numbers.rounded(seconds.compress(), 2) + " s");
              costs.put("stored", Numbers.rounded(100 * h.storedFraction(), 3) + "%");
              costs.put("SVDs", Integer.toString(h.decompositions()));
            });
    return costs;
  }

  private static Map<String, String> measures(Answer answer, List<Probe> probes) {
    Solution solution = answer.solution();
    Map<String, String> measures = new LinkedHashMap<>();
    solution
        .errorsL2()
        .forEach(
            (name, error) ->
                measures.put(
                    "relative L2 error" + (answer.hasNamedFields() ? " of " + name : ""),
                    Numbers.rounded(error, 3)));
    if (solution.relativeErrorEstimate().isPresent()) {
      measures.put(
          "estimated relative L2 error",
          Numbers.rounded(solution.relativeErrorEstimate().getAsDouble(), 2)
              + (solution.doubtful() ? " (DOUBTFUL)" : ""));
    } else {
      // Matrices alone have no L² norm, so only the residual's own norm can be shown.
      solution
          .errorEstimate()
          .ifPresent(error -> measures.put("residual in the test norm", Numbers.rounded(error, 3)));
    }
    if (solution instanceof Snapshot end) {
      end.timeErrorEstimate()
          .ifPresent(
              error -> measures.put("estimated error of the steps", Numbers.rounded(error, 2)));
    }
    Map<String, Range> ranges = answer.ranges();
    if (ranges.isEmpty()) {
      measures.put("range", words(new Range(answer.min(), answer.max())));
    }
    ranges.forEach(
        (name, range) -> {
          boolean vector =
              solution.fields().stream()
                  .anyMatch(field -> field.name().equals(name) && field.components().size() > 1);
          measures.put("range of " + (vector ? "|" + name + "|" : name), words(range));
        });
    for (Probe probe : probes) {
      measures.put(probe.toString(), Numbers.rounded(probe.valueIn(solution.fields()), 8));
    }
    // The suffix keeps a user's name apart from the lines above.
    solution
        .quantities()
        .forEach(
            (name, value) ->
                measures.put(
                    measures.containsKey(name) || FACTS.contains(name)
                        ? name + " (quantity)"
                        : name,
                    Numbers.rounded(value, 8)));
    if (solution.hasGradients()) {
      for (Probe probe : probes) {
        addSlopes(
            probe.toString(), solution.gradient(near -> probe.valueIn(near.fields())), measures);
      }
      solution.gradients().forEach((name, slopes) -> addSlopes(name, slopes, measures));
    }
    return measures;
  }

  private static void addSlopes(
      String output, Map<String, Double> slopes, Map<String, String> measures) {
    slopes.forEach(
        (name, slope) ->
            measures.put("d %s / d %s".formatted(output, name), Numbers.rounded(slope, 6)));
  }

  private static String words(Range range) {
    return Numbers.rounded(range.min(), 4) + " to " + Numbers.rounded(range.max(), 4);
  }
}
