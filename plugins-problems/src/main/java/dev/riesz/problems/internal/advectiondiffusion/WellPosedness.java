package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.BadInputException;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.api.text.Numbers;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.affine.Grid;
import dev.riesz.problems.internal.affine.GridFormula;
import dev.riesz.problems.internal.affine.ParameterSamples;
import dev.riesz.problems.internal.formula.Formula;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Refuses equations that have no stable, unique solution, before they are assembled. */
final class WellPosedness {
  private static final int CHECKED_POINTS = 256;
  private static final int CHECKED_SAMPLES = 32;

  private WellPosedness() {}

  /** Refuses a negative diffusion in the declared ranges now, and gives the check for any μ. */
  static Consumer<Parameters> diffusionCheck(
      Formula diffusion, WeakForm form, ParameterSpace space) {
    Random random = new Random(1);
    GridFormula function = new GridFormula(diffusion);
    Grid grid =
        new Grid(form.quadraturePoints()).narrowedTo(diffusion).thinned(CHECKED_POINTS, random);
    Consumer<Parameters> check =
        mu -> {
          double[] values = grid.sample(function, mu, Equation.DIFFUSION.key());
          for (int i = 0; i < values.length; i++) {
            if (values[i] < 0) {
              throw new BadInputException(
                  "equation.diffusion is %s at %s. Change the formula, the parameters or their ranges so that it is not negative."
                      .formatted(Numbers.brief(values[i]), grid.describe(i, mu)));
            }
          }
        };
    ParameterSamples.of(diffusion, space, CHECKED_SAMPLES, random).forEach(check);
    return check;
  }

  /** With fluxes alone and no reaction, any constant could be added to the solution. */
  static void checkUnique(Equation equation, List<BoundaryEntry> entries, WeakForm form) {
    if (Algebra.isZero(equation.reaction())
        && entries.stream().noneMatch(entry -> entry.isValue() && !isEmpty(entry, form))) {
      throw new BadInputException(
          "No part of the boundary has a value and there is no reaction, so the solution is not unique. Add a [[boundary]] entry with a value.");
    }
  }

  /** Whether an entry's condition holds nowhere, not even between the quadrature points. */
  static boolean holdsNowhere(BoundaryEntry entry, WeakForm form) {
    if (!isEmpty(entry, form)) {
      return false;
    }
    Field where = new GridFormula(entry.where().orElseThrow()).at(Parameters.none());
    return entry.sides().stream()
        .allMatch(side -> form.tabulate(form.side(side.toString()), where).samplingError() == 0);
  }

  /** Whether an entry's condition is false at every quadrature point of its sides, for any μ. */
  static boolean isEmpty(BoundaryEntry entry, WeakForm form) {
    if (entry.where().isEmpty() || !Algebra.parameters(entry.where().get()).isEmpty()) {
      return false;
    }
    Field where = new GridFormula(entry.where().get()).at(Parameters.none());
    return entry.sides().stream()
        .flatMapToDouble(side -> Arrays.stream(where.onGrid(form.quadraturePoints(side))))
        .allMatch(value -> value == 0);
  }
}
