package dev.riesz.output;

import dev.riesz.Model;
import dev.riesz.Snapshot;
import dev.riesz.Solution;
import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.FieldRange;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Points;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.text.Numbers;
import dev.riesz.output.internal.ThinLayer;
import dev.riesz.output.picture.Axis;
import dev.riesz.output.picture.ColourScale;
import dev.riesz.output.picture.Figure;
import dev.riesz.output.picture.Panel;
import dev.riesz.output.picture.Panels;
import dev.riesz.output.picture.Plot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The picture of a solve. */
final class SolutionFigure {
  private static final int MOST_LOADS = 12;

  private SolutionFigure() {}

  /** With its title, and a banner if it did not converge. */
  static Figure titled(SolveReport report) {
    Figure figure = draw(report, report.title());
    figure.note(mesh(report));
    report.all().stream()
        .filter(answer -> answer.solution().doubtful())
        .limit(MOST_LOADS)
        .forEach(answer -> figure.note(answer.prefix() + doubt(answer.solution())));
    report.failure().ifPresent(figure::alert);
    return figure;
  }

  static Figure draw(SolveReport report, String title) {
    if (!report.comparisons().isEmpty()) {
      return ComparisonFigure.draw(report, title);
    }
    if (report.answers().size() == 1) {
      Answer only = report.first();
      List<Panel> panels = new ArrayList<>(panels("Solution", only));
      // Rows of a field, the exact one and the error stay whole if there are several.
      boolean triples = panels.size() > 3 && !only.solution().errorsL2().isEmpty();
      if (isAdapted(only.model())) {
        only.domain().ifPresent(domain -> panels.addAll(Panels.elements("Adapted mesh", domain)));
      }
      thinLayer(only).ifPresent(panels::add);
      report.recorded().ifPresent(run -> panels.addAll(run.film().profiles()));
      report.recorded().ifPresent(run -> panels.addAll(run.history().panels()));
      return triples ? new Figure(title, panels).columns(3) : new Figure(title, panels);
    }
    List<Panel> panels = new ArrayList<>();
    report.all().stream()
        .limit(MOST_LOADS)
        .forEach(answer -> panels.addAll(panels(answer.label(), answer)));
    Figure figure = new Figure(title, panels);
    return report.answers().size() > MOST_LOADS
        ? figure.note("The first %s of %s loads".formatted(MOST_LOADS, report.answers().size()))
        : figure;
  }

  /** The answer, and beside it the exact solution and the error if they are known. */
  static List<Panel> panels(String title, Answer answer) {
    if (answer.domain().isEmpty()) {
      return coefficients(title, answer);
    }
    Domain domain = answer.domain().get();
    boolean named = answer.hasNamedFields();
    List<Panel> panels = new ArrayList<>();
    for (NamedField field : answer.solution().fields()) {
      NamedField shown =
          new NamedField(named ? answer.prefix() + field.name() : title, field.components());
      Optional<NamedField> exact = answer.exact(field);
      if (exact.isEmpty()) {
        panels.addAll(Panels.field(domain, shown));
        continue;
      }
      String error =
          Numbers.rounded(answer.solution().errorsL2().getOrDefault(field.name(), Double.NaN), 2);
      panels.addAll(
          Panels.againstExact(
              domain,
              shown,
              new NamedField("Exact " + field.name(), exact.get().components()),
              "Error%s (relative L²: %s)".formatted(named ? " of " + field.name() : "", error)));
    }
    return panels;
  }

  static boolean isAdapted(Model model) {
    return model.settings().asMap().keySet().stream().anyMatch(key -> key.startsWith("adapt."));
  }

  /**
   * For a problem that has only matrices: each named range of the unknowns, or else all of them.
   */
  private static List<Panel> coefficients(String title, Answer answer) {
    Problem problem = answer.model().problem();
    double[] all = answer.values();
    List<Panel> panels = new ArrayList<>();
    boolean named = !problem.fieldRanges().isEmpty();
    for (FieldRange part : parts(title, problem, all.length)) {
      String name = named ? answer.prefix() + part.name() : title;
      panels.addAll(part(name, problem, part, all, ColourScale.fitted()));
    }
    return panels;
  }

  static List<FieldRange> parts(String title, Problem problem, int size) {
    return problem.fieldRanges().isEmpty()
        ? List.of(new FieldRange(title, 0, size, 1))
        : problem.fieldRanges();
  }

  static List<Panel> part(
      String title, Problem problem, FieldRange part, double[] all, ColourScale scale) {
    return problem
        .trialPoints()
        .map(points -> Panels.atPoints(title, select(points, part), part.select(all), scale))
        .orElseGet(() -> Panels.byIndex(title, part.select(all), scale));
  }

  private static Points select(Points points, FieldRange part) {
    return new Points(
        points.dimension(),
        part.indices()
            .boxed()
            .flatMapToDouble(
                i -> IntStream.range(0, points.dimension()).mapToDouble(d -> points.get(i, d)))
            .toArray());
  }

  /** A close-up of the first field, if it has a layer that its other panels are too coarse for. */
  private static Optional<Panel> thinLayer(Answer answer) {
    if (answer.cells().isEmpty()) {
      return Optional.empty();
    }
    NamedField field = answer.solution().fields().get(0);
    Field first = field.components().get(0);
    return ThinLayer.find(answer.cells().get(), first, answer.values())
        .map(
            layer -> {
              Optional<NamedField> exact = answer.exact(field);
              Plot plot =
                  new Plot(
                          "Thin layer at " + words(layer.centre(), 4),
                          Axis.linear(
                              "distance along "
                                  + words(
                                      Arrays.stream(layer.direction())
                                          .map(part -> Math.rint(100 * part) / 100)
                                          .toArray(),
                                      2)),
                          Axis.linear(
                              answer.hasNamedFields() ? field.scalars().get(0).name() : "u"))
                      .line(
                          exact.isPresent() ? "computed" : "",
                          layer.distances(),
                          layer.sample(first));
              exact.ifPresent(
                  known ->
                      plot.reference(
                          "exact", layer.distances(), layer.sample(known.components().get(0))));
              return plot;
            });
  }

  private static String words(double[] point, int digits) {
    return Arrays.stream(point)
        .mapToObj(x -> Numbers.rounded(x, digits))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static String doubt(Solution solution) {
    return "Doubtful: the relative L² error is estimated at "
        + Numbers.rounded(
            Math.max(
                solution.relativeErrorEstimate().orElse(0),
                solution instanceof Snapshot end ? end.timeErrorEstimate().orElse(0) : 0),
            2);
  }

  /** The meshes in the picture; comparisons mostly share one. */
  private static String mesh(SolveReport report) {
    List<String> meshes =
        report.all().stream().map(answer -> mesh(answer.model())).distinct().toList();
    return String.join("; ", meshes)
        + (report.comparisons().isEmpty() || meshes.size() > 1 ? "" : ", in every column");
  }

  static String mesh(Model model) {
    return model
        .problem()
        .evaluator()
        .map(evaluator -> evaluator.domain() + " of degree " + evaluator.degree())
        .orElse(model.trialSize() + " unknowns");
  }
}
