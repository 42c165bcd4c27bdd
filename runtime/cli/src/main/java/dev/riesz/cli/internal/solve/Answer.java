package dev.riesz.cli.internal.solve;

import dev.riesz.Model;
import dev.riesz.Solution;
import dev.riesz.api.problem.Field;
import dev.riesz.api.text.Numbers;
import dev.riesz.cli.internal.output.Grid;
import dev.riesz.report.SolveDetails;
import java.util.Optional;

/** One solution, with the model that gave it. */
record Answer(Model model, Solution solution) {
  /** The exact solution, unless none is known or the load was replaced. */
  Optional<Field> exact() {
    return solution.errorL2().isPresent()
        ? model.problem().exact(solution.parameters())
        : Optional.empty();
  }

  /** The solution on a grid that resolves it, or else its coefficients. */
  double[] values() {
    return model
        .problem()
        .evaluator()
        .map(Grid::over)
        .flatMap(grid -> solution.field().map(field -> field.onGrid(grid.axes())))
        .orElseGet(solution::coefficients);
  }

  SolveDetails details() {
    return solution.details();
  }

  /** The error indicator, if the problem has elements. */
  Optional<double[]> errorIndicator() {
    return solution.errorIndicator().filter(norms -> model.problem().evaluator().isPresent());
  }

  /** The residual and the iterations, in words. */
  String effort() {
    int count = solution.iterations();
    return "residual %s after %s iteration%s"
        .formatted(Numbers.rounded(solution.residual(), 2), count, count == 1 ? "" : "s");
  }
}
