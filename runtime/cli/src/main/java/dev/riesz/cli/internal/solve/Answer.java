package dev.riesz.cli.internal.solve;

import dev.riesz.Model;
import dev.riesz.Solution;
import dev.riesz.api.internal.Numbers;
import dev.riesz.api.problem.Field;
import dev.riesz.cli.internal.output.Grid;
import dev.riesz.internal.Internals;
import dev.riesz.internal.report.SolveDetails;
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
    return Internals.details(solution);
  }

  /** The test norm of the residual's Riesz representative on each element. */
  Optional<double[]> errorIndicator() {
    return solution.errorEstimate().isEmpty()
        ? Optional.empty()
        : model
            .problem()
            .evaluator()
            .flatMap(evaluator -> evaluator.elementNorms(details().representative()));
  }

  /** The residual and the iterations, in words. */
  String effort() {
    int count = solution.iterations();
    return "residual %s after %s iteration%s"
        .formatted(Numbers.rounded(solution.residual(), 2), count, count == 1 ? "" : "s");
  }
}
