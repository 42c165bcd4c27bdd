package dev.riesz.cli.internal.sweep;

import dev.riesz.Model;
import dev.riesz.api.text.Numbers;
import dev.riesz.cli.internal.output.Json;
import dev.riesz.cli.internal.terminal.Terminal;
import dev.riesz.internal.settings.CoreSettings;
import dev.riesz.internal.study.MessageTally;
import dev.riesz.internal.study.Study;
import dev.riesz.internal.study.StudySummary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;

/** What a finished study says about itself, in words and as JSON. */
final class StudyReport {
  private final Model model;
  private final Study study;
  private final String defaults;
  private final StudySummary summary;
  private final List<Path> notWritten = new ArrayList<>();
  private long resumedPoints;

  /** {@code defaults} names the parameters that the user gave no values for. */
  StudyReport(Model model, Study study, String defaults) {
    this.model = model;
    this.study = study;
    this.defaults = defaults;
    summary = new StudySummary(study.observables().probes().size());
  }

  Model model() {
    return model;
  }

  Study study() {
    return study;
  }

  StudySummary summary() {
    return summary;
  }

  void resumedAfter(long points) {
    resumedPoints = points;
  }

  void notWritten(Path file) {
    notWritten.add(file);
  }

  String title() {
    return model.settings().find(CoreSettings.TITLE).orElse(model.name());
  }

  String pointsInWords() {
    int loads = study.observables().loads().size();
    return count(study.points().size(), "point") + (loads > 1 ? " × " + loads + " loads" : "");
  }

  /** Present if some rows failed. */
  Optional<String> alert() {
    return summary.failed() == 0
        ? Optional.empty()
        : Optional.of(
            "%s of %s failed. The statistics leave them out."
                .formatted(summary.failed(), count(summary.rows(), "solve")));
  }

  String probeName(int index) {
    return Arrays.stream(study.observables().probes().get(index))
        .mapToObj(Numbers::brief)
        .collect(Collectors.joining(", ", "u(", ")"));
  }

  Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("converged", summary.converged() + " of " + summary.rows());
    if (!defaults.isEmpty()) {
      facts.put("held fixed", defaults);
    }
    if (summary.converged() > 0) {
      facts.put("residual", "at most " + Numbers.rounded(summary.largestResidual(), 2));
      facts.put(
          "iterations",
          "mean %s, at most %s"
              .formatted(
                  Numbers.rounded(summary.iterations().getMean(), 3),
                  Numbers.brief(summary.iterations().getMax())));
      facts.put(
          "one solve", Numbers.rounded(1e3 * summary.seconds().getMean(), 3) + " ms on average");
      for (int i = 0; i < study.observables().probes().size(); i++) {
        StatisticalSummary probe = summary.probe(i);
        facts.put(
            probeName(i),
            "mean %s, standard deviation %s, from %s to %s"
                .formatted(
                    Numbers.brief(probe.getMean()), Numbers.brief(probe.getStandardDeviation()),
                    Numbers.brief(probe.getMin()), Numbers.brief(probe.getMax())));
      }
    }
    return facts;
  }

  List<String> failures() {
    return summary.failures().stream().map(kind -> inWords(kind, " failed")).toList();
  }

  List<String> warnings() {
    return Stream.concat(
            summary.warnings().stream().map(kind -> inWords(kind, "")),
            notWritten.stream()
                .map(file -> "No point converged, so %s was not written.".formatted(file)))
        .toList();
  }

  private static String inWords(MessageTally.Kind kind, String verb) {
    return count(kind.count(), "row")
        + verb
        + (kind.count() == 1 ? ": " : ", the first with: ")
        + kind.first();
  }

  private static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Without outputs the rows have standard output to themselves. */
  void print(Terminal terminal, boolean asJson, List<Path> outputs, double seconds) {
    List<String> written =
        outputs.stream().filter(file -> !notWritten.contains(file)).map(Path::toString).toList();
    if (asJson) {
      terminal.print(json(written, seconds).toString());
    } else if (!outputs.isEmpty()) {
      terminal.print(
          "%s: %s in %s s".formatted(title(), pointsInWords(), Numbers.rounded(seconds, 3)));
      Map<String, String> facts = facts();
      facts.put("wrote", written.isEmpty() ? "nothing" : String.join(", ", written));
      terminal.facts(facts);
    }
    warnings().forEach(terminal::warn);
    failures().forEach(failure -> terminal.tell("error: " + failure));
  }

  private Json json(List<String> written, double seconds) {
    List<Json> probes = new ArrayList<>();
    for (double[] position : study.observables().probes()) {
      probes.add(withStatistics(new Json().put("at", position), summary.probe(probes.size())));
    }
    return new Json()
        .put("problem", model.name())
        .put("points", study.points().size())
        .put("rows", summary.rows())
        .put("converged", summary.converged())
        .put("failed", summary.failed())
        .put("resumedPoints", resumedPoints)
        .put("largestResidual", summary.converged() > 0 ? summary.largestResidual() : Double.NaN)
        .put("iterations", withStatistics(new Json(), summary.iterations()))
        .put("probes", probes)
        .put("seconds", new Json().put("total", seconds).put("solve", summary.seconds().getSum()))
        .put("outputs", written)
        .put("failures", failures())
        .put("warnings", warnings());
  }

  private static Json withStatistics(Json json, StatisticalSummary values) {
    return json.put("mean", values.getMean())
        .put("standardDeviation", values.getStandardDeviation())
        .put("min", values.getMin())
        .put("max", values.getMax());
  }
}
