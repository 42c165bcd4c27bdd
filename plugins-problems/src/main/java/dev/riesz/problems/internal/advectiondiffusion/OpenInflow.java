package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.Sites;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.formula.Formula;
import dev.riesz.problems.internal.formula.MathFunction;
import dev.riesz.problems.internal.formula.Operator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Warns where the wind blows in through faces without a value. Only diffusion and a transfer then
 * say what it carries in. If they are faint beside it, a tiny residual hides an error of any size.
 */
final class OpenInflow {
  private static final int POINTS = 16;

  /** The inflow over transfer + k/h from which the error is a few percent. */
  private static final double FAINT = 20;

  /** The wind may graze a wall that the mesh only approximates: the sine of that angle. */
  private static final double GRAZING = 0.2;

  /** A condition on the parameters, and the warning if it holds. */
  private record Check(Coefficient open, String warning) {}

  private final List<Check> checks = new ArrayList<>();

  OpenInflow(CaseLayout layout, WeakForm form) {
    for (BoundaryPatch patch : layout.patches()) {
      if (patch.data().dirichlet().equals(Algebra.ONE) || Algebra.isZero(patch.outflow())) {
        continue;
      }
      Sites sites = form.sites(patch.faces());
      Set<Formula> conditions = new HashSet<>(Set.of(Algebra.ZERO));
      for (int k = 0; k < POINTS; k++) {
        int site = (int) ((k + 0.5) * sites.size() / POINTS);
        double[] position = new double[form.dimension()];
        double[] normal = new double[form.dimension()];
        Arrays.setAll(position, d -> sites.coordinate(site, d));
        Arrays.setAll(normal, d -> sites.normal(site, d));
        Formula open = isOpen(patch, normal, depth(form.geometry(), position, normal));
        for (String name : open.variables()) {
          Field field = layout.fields().get(name);
          int axis = Algebra.COORDINATES.indexOf(name);
          if (field != null || axis >= 0) {
            open =
                Algebra.substitute(open, name, field != null ? field.at(position) : position[axis]);
          }
        }
        if (conditions.add(open)) {
          checks.add(new Check(open.toCoefficient(), warning(patch)));
        }
      }
    }
  }

  Optional<String> warning(Parameters mu) {
    for (Check check : checks) {
      if (check.open().at(mu) == 1) {
        return Optional.of(check.warning());
      }
    }
    return Optional.empty();
  }

  private static String warning(BoundaryPatch patch) {
    return "%s with no value given, and too little diffusion to say what it carries in, so the answer may be far off. Give a value there."
        .formatted(patch.label("The wind blows in"));
  }

  private static Formula isOpen(BoundaryPatch patch, double[] normal, double depth) {
    Equation equation = patch.equation();
    Formula inflow = Algebra.ZERO;
    Formula speed = Algebra.ZERO;
    Formula hold = patch.data().transfer();
    for (int i = 0; i < normal.length; i++) {
      Formula wind = patch.restrict(equation.wind().get(i));
      inflow = Algebra.plus(inflow, scaled(-normal[i], wind));
      speed = Algebra.call(MathFunction.HYPOT, speed, wind);
      for (int j = 0; j < normal.length; j++) {
        hold =
            Algebra.plus(
                hold, scaled(normal[i] * normal[j] / depth, equation.diffusion().get(i, j)));
      }
    }
    Formula enters = Algebra.binary(Operator.GREATER, inflow, scaled(GRAZING, speed));
    Formula unheld = Algebra.binary(Operator.GREATER, inflow, scaled(FAINT, hold));
    return Algebra.choose(patch.data().dirichlet(), Algebra.ZERO, Algebra.times(enters, unheld));
  }

  /** About the width across the boundary of the element at a point of it. */
  private static double depth(Domain domain, double[] position, double[] normal) {
    double[] centre =
        domain.locate(position).map(found -> domain.centre(found.element())).orElse(position);
    double along =
        IntStream.range(0, normal.length)
            .mapToDouble(d -> (position[d] - centre[d]) * normal[d])
            .sum();
    return Math.max(Double.MIN_NORMAL, 2 * Math.abs(along));
  }

  private static Formula scaled(double factor, Formula formula) {
    return Algebra.times(new Formula.Constant(factor), formula);
  }
}
