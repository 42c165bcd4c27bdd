package dev.riesz.cli.internal.solve;

import dev.riesz.Model;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.text.Numbers;
import dev.riesz.cli.internal.picture.Axis;
import dev.riesz.cli.internal.picture.ColourScale;
import dev.riesz.cli.internal.picture.FieldPanels;
import dev.riesz.cli.internal.picture.Figure;
import dev.riesz.cli.internal.picture.Panel;
import dev.riesz.cli.internal.picture.Plot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The picture of a solve. */
final class SolutionFigure {
  private static final int MOST_LOADS = 12;

  private SolutionFigure() {}

  /** With its title, and a banner if it did not converge. */
  static Figure titled(SolveRun run) {
    Figure figure = draw(run, run.title());
    figure.note(mesh(run));
    run.failure().ifPresent(figure::alert);
    return figure;
  }

  static Figure draw(SolveRun run, String title) {
    if (!run.comparisons().isEmpty()) {
      return ComparisonFigure.draw(run, title);
    }
    if (run.answers().size() == 1) {
      return new Figure(title, panels("Solution", run.first()));
    }
    List<Panel> panels = new ArrayList<>();
    run.labelled().stream()
        .limit(MOST_LOADS)
        .forEach(entry -> panels.addAll(panels(entry.getKey(), entry.getValue())));
    Figure figure = new Figure(title, panels);
    return run.answers().size() > MOST_LOADS
        ? figure.note("The first %s of %s loads".formatted(MOST_LOADS, run.answers().size()))
        : figure;
  }

  /** The answer, and beside it the exact solution and the error if they are known. */
  static List<Panel> panels(String title, Answer answer) {
    Problem problem = answer.model().problem();
    Optional<Field> field = answer.solution().field();
    if (field.isEmpty()) {
      double[] values = answer.solution().coefficients();
      return problem
          .trialPoints()
          .map(points -> FieldPanels.atPoints(title, points, values, ColourScale.spanning(values)))
          .orElseGet(() -> FieldPanels.byIndex(title, values));
    }
    double[][] breakpoints = problem.evaluator().orElseThrow().breakpoints();
    return breakpoints.length == 1
        ? curves(title, answer, field.get(), View.alongX(breakpoints))
        : maps(title, answer, field.get(), View.of(breakpoints));
  }

  private static List<Panel> curves(String title, Answer answer, Field field, double[] xs) {
    double[] values = field.onGrid(xs);
    Plot plot = new Plot(title, FieldPanels.axis(0), Axis.linear("u"));
    Optional<double[]> exact = answer.exact().map(known -> known.onGrid(xs));
    if (exact.isEmpty()) {
      return List.of(plot.line("", xs, values));
    }
    return List.of(
        plot.line("computed", xs, values).reference("exact", xs, exact.get()),
        new Plot(errorTitle(answer), FieldPanels.axis(0), Axis.linear("computed − exact"))
            .line("", xs, difference(values, exact.get())));
  }

  private static List<Panel> maps(String title, Answer answer, Field field, List<View> views) {
    double[][] values = views.stream().map(view -> view.sample(field)).toArray(double[][]::new);
    double[][] exact =
        answer.exact().stream()
            .flatMap(known -> views.stream().map(view -> view.sample(known)))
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
    for (int i = 0; i < views.size(); i++) {
      panels.add(views.get(i).panel(title, values[i], shared));
      if (exact.length > 0) {
        panels.add(views.get(i).panel("Exact solution", exact[i], shared));
        panels.add(views.get(i).panel(errorTitle(answer), errors[i], signed));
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
  private static String mesh(SolveRun run) {
    List<String> meshes =
        run.labelled().stream().map(entry -> mesh(entry.getValue().model())).distinct().toList();
    return String.join("; ", meshes)
        + (run.comparisons().isEmpty() || meshes.size() > 1 ? "" : ", in every column");
  }

  private static String mesh(Model model) {
    return model
        .problem()
        .evaluator()
        .map(
            evaluator ->
                Arrays.stream(evaluator.breakpoints())
                        .map(ends -> Integer.toString(ends.length - 1))
                        .collect(Collectors.joining(" × "))
                    + " elements of degree "
                    + evaluator.degree())
        .orElse(model.trialSize() + " unknowns");
  }
}
