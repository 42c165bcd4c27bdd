package dev.riesz.cli.internal.model;

import dev.riesz.Model;
import dev.riesz.api.text.Numbers;
import dev.riesz.cli.internal.catalog.ParameterText;
import dev.riesz.cli.internal.output.Json;
import dev.riesz.cli.internal.terminal.Terminal;
import dev.riesz.report.ModelReport;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What {@code train} and {@code inspect} say about a model. */
record ModelSummary(Model model, ModelReport report, Path file) {
  static ModelSummary of(Model model, Path file) {
    return new ModelSummary(model, model.report(), file);
  }

  String title() {
    return "%s: a model of %s".formatted(file, model.name());
  }

  Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    model
        .parameters()
        .parameters()
        .forEach(
            parameter ->
                facts.put("Parameter " + parameter.name(), ParameterText.range(parameter)));
    model
        .problem()
        .evaluator()
        .ifPresent(
            evaluator ->
                facts.put("Mesh", evaluator.domain() + " of degree " + evaluator.degree()));
    facts.put(
        "Size", "%s unknowns, %s test functions".formatted(model.trialSize(), model.testSize()));
    facts.putAll(report.facts());
    facts.put("File size", Numbers.rounded(bytes() / 1e6, 3) + " MB");
    return facts;
  }

  /** A header, and a row for each surrogate. */
  List<List<String>> accuracy() {
    return Stream.concat(
            Stream.of(
                List.of(
                    "surrogate",
                    "same decisions as exact-svd",
                    "error in log10 of singular values")),
            report.surrogates().stream()
                .map(
                    surrogate ->
                        List.of(
                            surrogate.name()
                                + (report
                                        .bestSurrogate()
                                        .filter(surrogate.name()::equals)
                                        .isPresent()
                                    ? " (best)"
                                    : ""),
                            Numbers.rounded(100 * surrogate.agreement(), 4) + "%",
                            Numbers.rounded(surrogate.logError(), 2))))
        .toList();
  }

  /** Says when a surrogate is used, since a default solve takes none. */
  Optional<String> surrogateUse() {
    return report
        .bestSurrogate()
        .map(
            best ->
                "A default solve uses no surrogate. One is used only to form H, the compressed test functions: choose it with --surrogate NAME, or take %s with --set online.operator=hierarchical."
                    .formatted(best));
  }

  void print(Terminal terminal) {
    terminal.print(title());
    terminal.facts(facts());
    model.problem().notes().forEach(terminal::print);
    if (!report.surrogates().isEmpty()) {
      terminal.print("Surrogates, on parameters that they were not fitted to:");
      terminal.table(accuracy());
      surrogateUse().ifPresent(terminal::print);
    }
  }

  Json json(List<String> pluginWarnings) {
    return new Json()
        .put("model", file)
        .put("bytes", bytes())
        .put("problem", model.name())
        .put(
            "parameters",
            model.parameters().parameters().stream().map(ParameterText::json).toList())
        .put("trialSize", model.trialSize())
        .put("testSize", model.testSize())
        .put("settings", model.settings().asMap())
        .put("facts", report.facts())
        .put(
            "surrogates",
            report.surrogates().stream()
                .map(
                    surrogate ->
                        new Json()
                            .put("name", surrogate.name())
                            .put("agreement", surrogate.agreement())
                            .put("logError", surrogate.logError()))
                .toList())
        .put("notes", model.problem().notes())
        .put("bestSurrogate", report.bestSurrogate())
        .put(
            "warnings",
            Stream.concat(pluginWarnings.stream(), report.warnings().stream()).toList());
  }

  private long bytes() {
    return file.toFile().length();
  }
}
