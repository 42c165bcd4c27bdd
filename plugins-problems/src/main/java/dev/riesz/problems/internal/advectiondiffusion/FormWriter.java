package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.BadInputException;
import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.LinearForm;
import dev.riesz.api.spline.Side;
import dev.riesz.api.spline.Site;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.affine.Decomposer;
import dev.riesz.problems.internal.affine.Grid;
import dev.riesz.problems.internal.affine.GridFormula;
import dev.riesz.problems.internal.affine.Separation;
import dev.riesz.problems.internal.formula.Formula;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Writes the weak-boundary form of an equation, each coefficient as its affine pieces. */
final class FormWriter {
  private static final int MOST_TERMS = 5000;

  private final WeakForm form;
  private final Equation equation;
  private final Decomposer decomposer;
  private final Set<Optional<String>> operatorThetas = new HashSet<>();

  FormWriter(WeakForm form, Equation equation, Decomposer decomposer) {
    this.form = form;
    this.equation = equation;
    this.decomposer = decomposer;
  }

  void writeVolume() {
    Grid grid = new Grid(form.quadraturePoints());
    volume(equation.diffusion(), grid, Equation.DIFFUSION.key(), BilinearForm.STIFFNESS);
    for (int d = 0; d < form.dimension(); d++) {
      int axis = d;
      volume(
          equation.wind().get(d),
          grid,
          Equation.windLabel(d),
          (u, v, p) -> u.derivative(axis) * v.value());
    }
    volume(equation.reaction(), grid, Equation.REACTION.key(), BilinearForm.MASS);
    if (operatorThetas.isEmpty()) {
      throw new BadInputException(
          "The diffusion, wind and reaction are all zero. Give at least one under [equation].");
    }
    Optional<List<Decomposer.Piece>> source =
        decomposer.load(equation.source(), grid, Equation.SOURCE.key());
    for (Decomposer.Piece piece : source.orElse(List.of())) {
      form.load(piece.theta(), (v, p) -> piece.spatial().applyAsDouble(p) * v.value());
    }
    if (source.isEmpty()) {
      form.source(new GridFormula(equation.source())::at);
    }
  }

  void writeSide(Side side, SideData data) {
    Formula wind = onSide(side, equation.wind().get(side.axis()));
    Formula outward = side.isUpper() ? wind : Algebra.negate(wind);
    Formula diffusion = onSide(side, equation.diffusion());
    Formula dirichlet = onSide(side, data.dirichlet());
    Formula value = onSide(side, data.value());
    operator(
        side, Algebra.times(dirichlet, diffusion), "the diffusion term", BilinearForm.WEAK_VALUE);
    for (Formula inflow : Separation.timesNegativePart(dirichlet, outward)) {
      operator(side, inflow, "the inflow term", BilinearForm.MASS);
    }
    load(side, Algebra.times(value, diffusion), "the value", LinearForm.weakValue(x -> 1));
    for (Formula inflow : Separation.timesNegativePart(value, outward)) {
      load(side, inflow, "the inflow of the value", (v, p) -> v.value());
    }
    load(side, onSide(side, data.flux()), "the flux", (v, p) -> v.value());
  }

  private Formula onSide(Side side, Formula formula) {
    double position = form.quadraturePoints(side)[side.axis()][0];
    return Algebra.substitute(formula, Algebra.COORDINATES.get(side.axis()), position);
  }

  private void volume(Formula coefficient, Grid grid, String label, BilinearForm shape) {
    for (Decomposer.Piece piece : operatorPieces(coefficient, grid, label)) {
      form.operator(piece.theta(), scaled(piece, shape));
    }
  }

  private void operator(Side side, Formula coefficient, String what, BilinearForm shape) {
    Grid grid = new Grid(form.quadraturePoints(side));
    for (Decomposer.Piece piece : operatorPieces(coefficient, grid, label(what, side))) {
      form.operator(Set.of(side), piece.theta(), scaled(piece, shape));
    }
  }

  private void load(Side side, Formula coefficient, String what, LinearForm shape) {
    Grid grid = new Grid(form.quadraturePoints(side));
    String label = label(what, side);
    Optional<List<Decomposer.Piece>> pieces = decomposer.load(coefficient, grid, label);
    for (Decomposer.Piece piece : pieces.orElse(List.of())) {
      form.load(Set.of(side), piece.theta(), scaled(piece.spatial(), shape));
    }
    if (pieces.isEmpty()) {
      GridFormula function = new GridFormula(coefficient);
      form.load(Set.of(side), mu -> scaled(grid.lookup(grid.sample(function, mu, label)), shape));
    }
  }

  private List<Decomposer.Piece> operatorPieces(Formula coefficient, Grid grid, String label) {
    List<Decomposer.Piece> pieces = decomposer.coefficient(coefficient, grid, label);
    pieces.forEach(piece -> operatorThetas.add(piece.theta().formula()));
    if (operatorThetas.size() > MOST_TERMS) {
      throw new BadInputException(
          "With %s the operator has %s affine terms, and the limit is %s. Raise interpolation.tolerance, or narrow the parameters' ranges."
              .formatted(label, operatorThetas.size(), MOST_TERMS));
    }
    return pieces;
  }

  private static String label(String what, Side side) {
    return "%s on side '%s'".formatted(what, side);
  }

  private static BilinearForm scaled(Decomposer.Piece piece, BilinearForm shape) {
    ToDoubleFunction<Site> factor = piece.spatial();
    return (u, v, p) -> factor.applyAsDouble(p) * shape.at(u, v, p);
  }

  private static LinearForm scaled(ToDoubleFunction<Site> factor, LinearForm shape) {
    return (v, p) -> factor.applyAsDouble(p) * shape.at(v, p);
  }
}
