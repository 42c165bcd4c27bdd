package dev.riesz.cli.internal.solve;

import dev.riesz.Solution;
import dev.riesz.api.text.Numbers;
import dev.riesz.cli.internal.terminal.Terminal;
import dev.riesz.report.SolveDetails;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The few lines that people read, on the terminal and on the page. */
final class Summary {
  private Summary() {}

  /** With several answers, what they share; {@link #table} has the rest. */
  static Map<String, String> facts(SolveRun run) {
    Answer answer = run.first();
    Solution solution = answer.solution();
    SolveDetails details = answer.details();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "size",
        "%s unknowns, %s test functions"
            .formatted(run.model().trialSize(), run.model().testSize()));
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
    if (run.labelled().size() == 1) {
      facts.put(
          "result", (solution.converged() ? "converged, " : "NOT CONVERGED, ") + answer.effort());
      facts.putAll(measures(answer, run.probes()));
    }
    double online =
        run.answers().stream()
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
  static List<List<String>> table(SolveRun run) {
    List<Map<String, String>> records = new ArrayList<>();
    for (Map.Entry<String, Answer> entry : run.labelled()) {
      Solution solution = entry.getValue().solution();
      Map<String, String> cells = new LinkedHashMap<>();
      cells.put("", entry.getKey());
      cells.put("converged", solution.converged() ? "yes" : "NO");
      cells.put("iterations", Integer.toString(solution.iterations()));
      cells.put("residual", Numbers.rounded(solution.residual(), 2));
      cells.putAll(measures(entry.getValue(), run.probes()));
      records.add(cells);
    }
    List<String> header =
        records.stream().flatMap(cells -> cells.keySet().stream()).distinct().toList();
    return Stream.concat(
            Stream.of(header),
            records.stream()
                .map(cells -> header.stream().map(name -> cells.getOrDefault(name, "-")).toList()))
        .toList();
  }

  static void print(SolveRun run, Terminal terminal) {
    terminal.print(run.title());
    terminal.facts(facts(run));
    if (run.labelled().size() > 1) {
      terminal.print("");
      terminal.table(table(run));
    }
    run.notes().forEach(terminal::print);
  }

  private static Map<String, String> measures(Answer answer, List<double[]> probes) {
    Solution solution = answer.solution();
    Map<String, String> measures = new LinkedHashMap<>();
    solution
        .errorL2()
        .ifPresent(error -> measures.put("relative L2 error", Numbers.rounded(error, 3)));
    solution
        .errorEstimate()
        .ifPresent(error -> measures.put("error estimate", Numbers.rounded(error, 3)));
    DoubleSummaryStatistics range = Arrays.stream(answer.values()).summaryStatistics();
    measures.put(
        "range", Numbers.rounded(range.getMin(), 4) + " to " + Numbers.rounded(range.getMax(), 4));
    for (double[] at : probes) {
      measures.put(
          Arrays.stream(at)
              .mapToObj(coordinate -> Numbers.rounded(coordinate, 15))
              .collect(Collectors.joining(", ", "u(", ")")),
          Numbers.rounded(solution.probe(at), 8));
    }
    return measures;
  }
}
