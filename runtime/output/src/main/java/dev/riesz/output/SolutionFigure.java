package dev.riesz.output;

import dev.riesz.Model;
import dev.riesz.Solution;
import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.text.Numbers;
import dev.riesz.output.internal.Sections;
import dev.riesz.output.picture.Axis;
import dev.riesz.output.picture.ColourScale;
import dev.riesz.output.picture.Figure;
import dev.riesz.output.picture.Panel;
import dev.riesz.output.picture.Panels;
import dev.riesz.output.picture.Plot;
import dev.riesz.output.picture.Slice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
      return new Figure(title, panels("Solution", report.first()));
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
    Optional<Field> field = answer.solution().field();
    if (field.isEmpty()) {
      double[] values = answer.solution().coefficients();
      return answer
          .model()
          .problem()
          .trialPoints()
          .map(points -> Panels.atPoints(title, points, values))
          .orElseGet(() -> Panels.byIndex(title, values));
    }
    Domain domain = answer.domain().orElseThrow();
    if (answer.hasNamedFields()) {
      return answer.solution().fields().stream()
          .map(one -> new NamedField(answer.prefix() + one.name(), one.components()))
          .flatMap(one -> Panels.field(domain, one).stream())
          .toList();
    }
    return domain.dimension() == 1
        ? curves(title, answer, field.get(), domain)
        : maps(title, answer, field.get(), Slice.through(domain));
  }

  private static String doubt(Solution solution) {
    return "Doubtful: the relative L² error is estimated at "
        + Numbers.rounded(solution.relativeErrorEstimate().orElse(Double.NaN), 2);
  }

  private static List<Panel> curves(String title, Answer answer, Field field, Domain domain) {
    double[] xs = Sections.alongX(domain)[0];
    double[] values = domain.sample(field, xs);
    Plot plot = new Plot(title, Axis.linear("x"), Axis.linear("u"));
    Optional<double[]> exact = answer.exact().map(known -> domain.sample(known, xs));
    if (exact.isEmpty()) {
      return List.of(plot.line("", xs, values));
    }
    return List.of(
        plot.line("computed", xs, values).reference("exact", xs, exact.get()),
        new Plot(errorTitle(answer), Axis.linear("x"), Axis.linear("computed − exact"))
            .line("", xs, difference(values, exact.get())));
  }

  private static List<Panel> maps(String title, Answer answer, Field field, List<Slice> slices) {
    double[][] values = slices.stream().map(slice -> slice.sample(field)).toArray(double[][]::new);
    double[][] exact =
        answer.exact().stream()
            .flatMap(known -> slices.stream().map(slice -> slice.sample(known)))
            .toArray(double[][]::new);
    double[][] errors =
        IntStream.range(0, exact.length)
            .mapToObj(i -> difference(values[i], exact[i]))
            .toArray(double[][]::new);
    ColourScale shared =
        ColourScale.spanning(
            Stream.of(values, exact).flatMap(Arrays::stream).toArray(double[][]::new));
    ColourScale signed = ColourScale.signed(errors);
    List<Panel> panels = new ArrayList<>();
    for (int i = 0; i < slices.size(); i++) {
      panels.add(slices.get(i).panel(title, values[i], shared));
      if (exact.length > 0) {
        panels.add(slices.get(i).panel("Exact solution", exact[i], shared));
        panels.add(slices.get(i).panel(errorTitle(answer), errors[i], signed));
      }
    }
    return panels;
  }

  static double[] difference(double[] values, double[] exact) {
    double[] difference = new double[values.length];
    Arrays.setAll(difference, i -> values[i] - exact[i]);
    return difference;
  }

  private static String errorTitle(Answer answer) {
    return "Error (relative L²: "
        + Numbers.rounded(answer.solution().errorL2().orElseThrow(), 2)
        + ")";
  }

  /** The meshes in the picture; comparisons mostly share one. */
  private static String mesh(SolveReport report) {
    List<String> meshes =
        report.all().stream().map(answer -> mesh(answer.model())).distinct().toList();
    return String.join("; ", meshes)
        + (report.comparisons().isEmpty() || meshes.size() > 1 ? "" : ", in every column");
  }

  private static String mesh(Model model) {
    return model
        .problem()
        .evaluator()
        .map(evaluator -> evaluator.domain() + " of degree " + evaluator.degree())
        .orElse(model.trialSize() + " unknowns");
  }
}
