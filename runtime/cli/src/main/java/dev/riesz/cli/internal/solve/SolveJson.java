package dev.riesz.cli.internal.solve;

import dev.riesz.Solution;
import dev.riesz.cli.internal.output.Json;
import dev.riesz.cli.internal.output.OutputFile;
import dev.riesz.report.SolveDetails;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The result of {@code solve --json}. */
final class SolveJson {
  private SolveJson() {}

  /** The top level describes the first load, except that {@code converged} speaks for all. */
  static Json of(SolveRun run, List<OutputFile> outputs) {
    Json json =
        describe(
                run.first(),
                run.probes(),
                new Json()
                    .put("problem", run.model().name())
                    .put("parameters", run.first().solution().parameters().asMap()))
            .put("converged", run.failure().isEmpty())
            .put("warnings", run.allWarnings())
            .put("notes", run.notes())
            .put("outputs", outputs.stream().map(OutputFile::path).toList());
    if (run.answers().size() > 1) {
      json.put(
          "loads",
          run.answers().stream()
              .map(answer -> describe(answer, run.probes(), new Json()))
              .toList());
    }
    if (!run.comparisons().isEmpty()) {
      json.put(
          "comparisons",
          run.comparisons().stream()
              .map(
                  other ->
                      describe(
                          other.answer(),
                          run.probes(),
                          new Json().put("settings", other.changes().asMap())))
              .toList());
    }
    return json;
  }

  private static Json describe(Answer answer, List<double[]> probes, Json json) {
    Solution solution = answer.solution();
    DoubleSummaryStatistics range = Arrays.stream(answer.values()).summaryStatistics();
    SolveDetails details = answer.details();
    return json.put("trialSize", answer.model().trialSize())
        .put("testSize", answer.model().testSize())
        .put("converged", solution.converged())
        .put("iterations", solution.iterations())
        .put("residual", solution.residual())
        .put("errorEstimate", solution.errorEstimate())
        .put("errorL2", solution.errorL2())
        .put("min", range.getMin())
        .put("max", range.getMax())
        .put(
            "probes",
            probes.stream()
                .map(at -> new Json().put("at", at).put("value", solution.probe(at)))
                .toList())
        .put("solver", details.solver())
        .put("preconditioner", details.preconditioner())
        .put("operator", details.operator())
        .put("warmStarted", details.warmStarted())
        .put("compression", solution.compression().map(SolveJson::describe))
        .put(
            "seconds",
            new Json()
                .put("offline", solution.seconds().offline())
                .put("compress", solution.seconds().compress())
                .put("solve", solution.seconds().solve()))
        .put("warnings", solution.warnings());
  }

  private static Json describe(Solution.Compression compression) {
    return new Json()
        .put("surrogate", compression.surrogate())
        .put("compressor", compression.compressor())
        .put("storedFraction", compression.storedFraction())
        .put("leaves", compression.leaves())
        .put("decompositions", compression.decompositions())
        .put("repaired", compression.repaired());
  }
}
