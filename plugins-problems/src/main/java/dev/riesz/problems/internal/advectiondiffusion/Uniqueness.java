package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.Side;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.affine.GridFormula;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Refuses a μ at which any constant could be added to the solution. The residual cannot show this,
 * since a singular system has minimisers too.
 */
final class Uniqueness {
  private record Boundary(double[][] points, GridFormula given, GridFormula wind, int outward) {}

  private final List<Boundary> boundaries = new ArrayList<>();
  private final GridFormula diffusion;
  private final GridFormula reaction;
  private final double[][] volume;

  Uniqueness(Equation equation, Map<Side, SideData> sides, WeakForm form) {
    diffusion = new GridFormula(equation.diffusion());
    reaction = new GridFormula(equation.reaction());
    volume = form.quadraturePoints();
    sides.forEach(
        (side, data) -> {
          if (!Algebra.isZero(data.dirichlet())) {
            boundaries.add(
                new Boundary(
                    form.quadraturePoints(side),
                    new GridFormula(data.dirichlet()),
                    new GridFormula(equation.wind().get(side.axis())),
                    side.isUpper() ? 1 : -1));
          }
        });
  }

  void check(Parameters mu) {
    if (boundaries.stream().anyMatch(boundary -> binds(boundary, mu))) {
      return;
    }
    Field c = reaction.at(mu);
    if (!anywhere(volume, point -> c.at(point) != 0)) {
      throw new BadInputException(
          "The solution is not unique%s: there is no reaction, and no boundary value where diffusion or inflow carries it in. Add one, or change the parameters or their ranges."
              .formatted(mu.equals(Parameters.none()) ? "" : " at " + mu));
    }
  }

  /** A weak value acts only through diffusion or inflow. */
  private boolean binds(Boundary boundary, Parameters mu) {
    Field given = boundary.given().at(mu);
    Field wind = boundary.wind().at(mu);
    Field k = diffusion.at(mu);
    return anywhere(
        boundary.points(),
        point ->
            given.at(point) != 0 && (k.at(point) != 0 || boundary.outward() * wind.at(point) < 0));
  }

  /** Stops at the first point that passes, which is nearly always the first of all. */
  private static boolean anywhere(double[][] axes, Predicate<double[]> test) {
    return anywhere(axes, new double[axes.length], 0, test);
  }

  private static boolean anywhere(
      double[][] axes, double[] point, int axis, Predicate<double[]> test) {
    if (axis == axes.length) {
      return test.test(point);
    }
    for (double coordinate : axes[axis]) {
      point[axis] = coordinate;
      if (anywhere(axes, point, axis + 1, test)) {
        return true;
      }
    }
    return false;
  }
}
