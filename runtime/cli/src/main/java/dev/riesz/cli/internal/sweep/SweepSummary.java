package dev.riesz.cli.internal.sweep;

import dev.riesz.Probe;
import dev.riesz.api.text.Numbers;
import dev.riesz.cli.internal.output.Json;
import dev.riesz.cli.internal.terminal.Terminal;
import dev.riesz.output.StudyReport;
import dev.riesz.study.StudyColumn;
import dev.riesz.study.StudyResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a finished sweep prints, in words or as JSON. */
final class SweepSummary {
  private final StudyResult result;
  private final List<Path> outputs;
  private final double seconds;
  private final List<String> written = new ArrayList<>();
  private final List<String> warnings;

  SweepSummary(StudyResult result, List<Path> outputs, double seconds) {
    this.result = result;
    this.outputs = outputs;
    this.seconds = seconds;
    warnings = new ArrayList<>(result.warnings());
    for (Path file : outputs) {
      if (result.converged() > 0 || file.toString().matches("(?is).*\\.(csv|html)")) {
        written.add(file.toString());
      } else {
        warnings.add("No point converged, so %s was not written.".formatted(file));
      }
    }
  }

  /** Without outputs the rows have standard output to themselves. */
  void print(Terminal terminal, boolean asJson) {
    StudyReport report = StudyReport.of(result);
    if (asJson) {
      terminal.print(json().toString());
    } else if (!outputs.isEmpty()) {
      terminal.print("%s in %s s".formatted(report.title(), Numbers.rounded(seconds, 3)));
      Map<String, String> facts = report.facts();
      facts.put(
          facts.containsKey("wrote") ? "wrote " : "wrote",
          written.isEmpty() ? "nothing" : String.join(", ", written));
      terminal.facts(facts);
      result.notes().forEach(terminal::print);
    } else {
      if (result.doubtful() > 0) {
        terminal.warn(report.alerts().get(0));
      }
      if (!result.heldFixed().isEmpty()) {
        terminal.tell("Held fixed: " + String.join(", ", result.heldFixed()) + ".");
      }
      result.notes().forEach(terminal::tell);
    }
    warnings.forEach(terminal::warn);
    result.failures().forEach(failure -> terminal.tell("error: " + failure));
  }

  private Json json() {
    List<StudyColumn> probeColumns = columns(StudyColumn.Kind.PROBE).toList();
    List<Json> probes = new ArrayList<>();
    for (Probe probe : result.probes()) {
      probes.add(
          withStatistics(
              new Json().put("at", probe.position()).put("field", probe.field()),
              probeColumns.get(probes.size())));
    }
    StudyColumn solves = figure("seconds");
    return new Json()
        .put("problem", result.model().name())
        .put("points", result.points())
        .put("rows", result.rows())
        .put("converged", result.converged())
        .put("failed", result.failed())
        .put("doubtful", result.doubtful())
        .put("resumedPoints", result.resumedPoints())
        .put("largestResidual", figure("residual").max())
        .put("iterations", withStatistics(new Json(), figure("iterations")))
        .put("relativeErrorEstimate", withStatistics(new Json(), figure("relative_error_estimate")))
        .put("probes", probes)
        .put("quantities", statistics(StudyColumn.Kind.QUANTITY, StudyColumn::label))
        .put("gradients", statistics(StudyColumn.Kind.GRADIENT, StudyColumn::name))
        .put("peaks", statistics(StudyColumn.Kind.PEAK, StudyColumn::name))
        .put("sampling", result.sampling())
        .put("heldFixed", result.heldFixed())
        .put(
            "seconds",
            new Json()
                .put("total", seconds)
                .put("solve", solves.count() == 0 ? 0 : solves.mean() * solves.count()))
        .put("outputs", written)
        .put("failures", result.failures())
        .put("warnings", warnings)
        .put("notes", result.notes());
  }

  private Stream<StudyColumn> columns(StudyColumn.Kind kind) {
    return result.columns().stream().filter(column -> column.kind() == kind);
  }

  private StudyColumn figure(String name) {
    return columns(StudyColumn.Kind.FIGURE)
        .filter(column -> column.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private Json statistics(StudyColumn.Kind kind, Function<StudyColumn, String> key) {
    Json json = new Json();
    columns(kind)
        .forEach(column -> json.put(key.apply(column), withStatistics(new Json(), column)));
    return json;
  }

  private static Json withStatistics(Json json, StudyColumn values) {
    return json.put("mean", values.mean())
        .put("standardDeviation", values.standardDeviation())
        .put("min", values.min())
        .put("max", values.max());
  }
}
