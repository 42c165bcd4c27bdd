package dev.riesz.cli.internal.model;

import dev.riesz.Solution;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.Evaluator;
import dev.riesz.api.text.Numbers;
import dev.riesz.output.Page;
import dev.riesz.output.picture.Axis;
import dev.riesz.output.picture.Figure;
import dev.riesz.output.picture.Panel;
import dev.riesz.output.picture.Panels;
import dev.riesz.output.picture.Plot;
import dev.riesz.report.SurrogateReport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The pictures of {@code riesz inspect}.
 *
 * @param tree the leaves of H at one point, unless the model holds no blocks
 */
record ModelPictures(ModelSummary summary, Optional<Panel> tree) {
  /** Forms H at a point, which takes one solve. */
  static ModelPictures at(ModelSummary summary, Parameters point) {
    if (summary.report().bestSurrogate().isEmpty()) {
      return new ModelPictures(summary, Optional.empty());
    }
    Solution solution =
        summary
            .model()
            .with(
                Settings.none()
                    .with("online.operator", "hierarchical")
                    .with("online.warm-start", false))
            .solve(point);
    String title =
        "H by "
            + solution.compression().map(Solution.Compression::surrogate).orElse("")
            + (solution.parameters().asMap().isEmpty() ? "" : " at " + solution.parameters());
    return new ModelPictures(
        summary, solution.details().layout().map(layout -> Panels.blockTree(title, layout.get())));
  }

  Figure figure() {
    List<Panel> panels =
        Stream.of(tree.stream().toList(), predictions(), curves(), elements())
            .<Panel>flatMap(List::stream)
            .toList();
    if (panels.isEmpty()) {
      throw new BadInputException(
          "'%s' holds no blocks, surrogates or mesh, so there is nothing to draw. Leave out -o, or write .html."
              .formatted(summary.file()));
    }
    return new Figure(summary.title(), panels);
  }

  Page page() {
    Page page = new Page(summary.title()).facts(summary.facts());
    if (!summary.report().warnings().isEmpty()) {
      page.heading("Warnings").list(summary.report().warnings());
    }
    summary.model().problem().notes().forEach(page::paragraph);
    List<Panel> elements = elements();
    if (!elements.isEmpty()) {
      page.heading("Mesh").figure(new Figure("", elements), "The outlines of the elements");
    }
    tree.ifPresent(
        panel ->
            page.heading("Block tree")
                .figure(Figure.of("", panel), "The leaves of H, coloured by rank"));
    List<List<String>> accuracy = summary.accuracy();
    if (accuracy.size() > 1) {
      page.heading("Surrogates, on parameters that they were not fitted to")
          .table(accuracy.get(0), accuracy.subList(1, accuracy.size()));
      summary.surrogateUse().ifPresent(page::paragraph);
    }
    if (!predictions().isEmpty()) {
      page.figure(new Figure("", predictions()), "Predicted against true singular values");
    }
    if (!curves().isEmpty()) {
      page.heading("Training");
      curves().forEach(panel -> page.figure(Figure.of("", panel), "The loss after each epoch"));
    }
    return page.heading("Settings").code(summary.model().settings().toString());
  }

  private List<Panel> elements() {
    return summary
        .model()
        .problem()
        .evaluator()
        .map(Evaluator::domain)
        .map(domain -> Panels.elements(domain.toString(), domain))
        .orElse(List.of());
  }

  private List<Panel> predictions() {
    List<Panel> panels = new ArrayList<>();
    for (SurrogateReport surrogate : summary.report().surrogates()) {
      if (surrogate.trueLogs().length > 0) {
        double[] truth = powersOfTen(surrogate.trueLogs());
        DoubleSummaryStatistics range = Arrays.stream(truth).summaryStatistics();
        double[] diagonal = {range.getMin(), range.getMax()};
        String title =
            "%s: %s%% of decisions agree"
                .formatted(surrogate.name(), Numbers.rounded(100 * surrogate.agreement(), 4));
        panels.add(
            new Plot(title, Axis.log("true singular value"), Axis.log("predicted singular value"))
                .points("", truth, powersOfTen(surrogate.predictedLogs()))
                .reference("", diagonal, diagonal)
                .sized(340, 340));
      }
    }
    return panels;
  }

  private List<Panel> curves() {
    return summary.report().surrogates().stream()
        .filter(surrogate -> surrogate.trainingCurve().length > 0)
        .<Panel>map(
            surrogate ->
                new Plot(
                        surrogate.name() + ": training curve",
                        Axis.linear("epoch"),
                        Axis.log("loss"))
                    .line("", surrogate.trainingCurve())
                    .sized(340, 340))
        .toList();
  }

  private static double[] powersOfTen(double[] logs) {
    return Arrays.stream(logs).map(log -> Math.pow(10, log)).toArray();
  }
}
