package dev.riesz.cli.internal.solve;

import dev.riesz.Probe;
import dev.riesz.Snapshot;
import dev.riesz.Solution;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.Range;
import dev.riesz.api.problem.TimeSteps;
import dev.riesz.cli.internal.output.Json;
import dev.riesz.output.Answer;
import dev.riesz.output.SolveReport;
import dev.riesz.report.SolveDetails;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The result of {@code solve --json}. */
final class SolveJson {
  private SolveJson() {}

  /** The top level describes the first load, except that {@code converged} speaks for all. */
  static Json of(SolveReport report, List<Settings> changes, List<Path> outputs) {
    List<Probe> probes = report.probes();
    Answer first = report.answers().get(0);
    Json json =
        describe(
                first,
                probes,
                new Json()
                    .put("problem", first.model().name())
                    .put("parameters", parameters(first.solution())))
            .put("converged", report.converged())
            .put("warnings", report.warnings())
            .put("notes", report.notes())
            .put("outputs", outputs);
    if (report.answers().size() > 1) {
      json.put(
          "loads",
          report.answers().stream().map(answer -> describe(answer, probes, new Json())).toList());
    }
    if (!changes.isEmpty()) {
      json.put(
          "comparisons",
          IntStream.range(0, changes.size())
              .mapToObj(
                  i ->
                      describe(
                          report.comparisons().get(i),
                          probes,
                          new Json().put("settings", changes.get(i).asMap())))
              .toList());
    }
    return json;
  }

  private static Json describe(Answer answer, List<Probe> probes, Json json) {
    Solution solution = answer.solution();
    SolveDetails details = solution.details();
    Optional<Solution> differentiated = Optional.of(solution).filter(Solution::hasGradients);
    return json.put("trialSize", answer.model().trialSize())
        .put("testSize", answer.model().testSize())
        .put("converged", solution.converged())
        .put("iterations", solution.iterations())
        .put("residual", solution.residual())
        .put("errorEstimate", solution.errorEstimate())
        .put("relativeErrorEstimate", solution.relativeErrorEstimate())
        .put("doubtful", solution.doubtful())
        .put("errorL2", solution.errorL2())
        .put("min", answer.min())
        .put("max", answer.max())
        .put("fields", fields(answer))
        .put(
            "probes",
            probes.stream()
                .map(
                    probe ->
                        new Json()
                            .put("at", probe.position())
                            .put("field", probe.field())
                            .put("value", probe.valueIn(solution.fields()))
                            .put(
                                "gradient",
                                differentiated.map(
                                    s -> s.gradient(near -> probe.valueIn(near.fields())))))
                .toList())
        .put("quantities", solution.quantities())
        .put("gradients", differentiated.map(Solution::gradients))
        .put("time", time(solution))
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

  private static Map<String, Double> parameters(Solution solution) {
    Map<String, Double> values = new LinkedHashMap<>(solution.parameters().asMap());
    if (solution instanceof Snapshot) {
      values.remove(TimeSteps.TIME);
    }
    return values;
  }

  private static Optional<Json> time(Solution solution) {
    return solution instanceof Snapshot end
        ? Optional.of(
            new Json()
                .put("end", end.time())
                .put("steps", end.step())
                .put("setUps", end.setUps())
                .put("errorEstimate", end.timeErrorEstimate()))
        : Optional.empty();
  }

  /** Nothing, unless the problem names its fields. */
  private static Optional<Json> fields(Answer answer) {
    Map<String, Range> ranges = answer.ranges();
    Json fields = new Json();
    ranges.forEach(
        (name, range) ->
            fields.put(
                name,
                new Json()
                    .put("min", range.min())
                    .put("max", range.max())
                    .put("errorL2", Optional.ofNullable(answer.solution().errorsL2().get(name)))));
    return ranges.isEmpty() ? Optional.empty() : Optional.of(fields);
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
