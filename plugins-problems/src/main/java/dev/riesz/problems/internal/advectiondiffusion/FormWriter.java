package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.BadInputException;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.LinearForm;
import dev.riesz.api.spline.QuantityForm;
import dev.riesz.api.spline.Region;
import dev.riesz.api.spline.Side;
import dev.riesz.api.spline.Site;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.affine.Decomposer;
import dev.riesz.problems.internal.affine.Grid;
import dev.riesz.problems.internal.affine.GridFormula;
import dev.riesz.problems.internal.affine.Separation;
import dev.riesz.problems.internal.formula.Formula;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Writes the weak-boundary form of an equation, each coefficient as its affine pieces. */
final class FormWriter {
  private static final int MOST_TERMS = 5000;

  /** Samples that miss this share of an integral deserve a warning. */
  private static final double BADLY_SAMPLED = 0.05;

  private final WeakForm form;
  private final Equation equation;
  private final Decomposer decomposer;
  private final Parameters defaults;
  private final List<String> warnings = new ArrayList<>();
  private final Set<Optional<String>> operatorThetas = new HashSet<>();

  FormWriter(WeakForm form, Equation equation, Decomposer decomposer, ParameterSpace space) {
    defaults = space.complete(Parameters.none());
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
    Decomposer.Place place =
        new Decomposer.Place(grid, form::tabulate, Algebra.spatialParts(equation.reaction()));
    checkSampling(equation.source(), place, Equation.SOURCE.key(), Equation.REACTION.key());
    Optional<List<Decomposer.Piece>> source =
        decomposer.load(equation.source(), place, Equation.SOURCE.key());
    for (Decomposer.Piece piece : source.orElse(List.of())) {
      form.load(piece.theta(), (v, p) -> piece.spatial().applyAsDouble(p) * v.value());
    }
    if (source.isEmpty()) {
      form.source(place.function(equation.source())::at);
    }
  }

  void writeSide(Side side, SideData data) {
    Formula wind = onSide(side, equation.wind().get(side.axis()));
    Formula outward = side.isUpper() ? wind : Algebra.negate(wind);
    Formula diffusion = onSide(side, equation.diffusion());
    Formula dirichlet = onSide(side, data.dirichlet());
    Formula value = onSide(side, data.value());
    Set<Formula> sampled = Algebra.spatialParts(Algebra.times(dirichlet, diffusion));
    operator(
        side, Algebra.times(dirichlet, diffusion), "the diffusion term", BilinearForm.WEAK_VALUE);
    for (Formula inflow : Separation.timesNegativePart(dirichlet, outward)) {
      operator(side, inflow, "the inflow term", BilinearForm.MASS);
      sampled.addAll(Algebra.spatialParts(inflow));
    }
    Grid grid = new Grid(form.quadraturePoints(side));
    Decomposer.Place valued =
        new Decomposer.Place(grid, f -> form.tabulate(form.side(side.toString()), f), sampled);
    checkSampling(value, valued, label("the value", side), "'where', the wind or the diffusion");
    load(side, valued, Algebra.times(value, diffusion), "the value", LinearForm.weakValue(x -> 1));
    for (Formula inflow : Separation.timesNegativePart(value, outward)) {
      load(side, valued, inflow, "the inflow of the value", (v, p) -> v.value());
    }
    Decomposer.Place free = new Decomposer.Place(grid, valued.tabulate(), Set.of());
    load(side, free, onSide(side, data.flux()), "the flux", (v, p) -> v.value());
  }

  /** Adds to a quantity the outward integral of β·n u − k ∂ₙu, as the weak form imposes it. */
  void writeFlux(Region sides, QuantityForm quantity) {
    for (Side side : form.sides()) {
      Formula wind = onSide(side, equation.wind().get(side.axis()));
      Grid grid = new Grid(form.quadraturePoints(side));
      for (Decomposer.Piece piece : decomposer.coefficient(wind, grid, label("the wind", side))) {
        LinearForm carried = (u, p) -> p.normal(side.axis()) * u.value();
        quantity.add(
            sides.within(form.side(side.toString())),
            piece.theta(),
            scaled(piece.spatial(), carried));
      }
    }
    quantity.addBoundaryTerms(sides);
  }

  /** Reasons to doubt every solution. */
  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Warns where data is narrow, and yet must be sampled because the operator shares it. */
  private void checkSampling(Formula data, Decomposer.Place place, String label, String sharer) {
    if (Algebra.spatialParts(data).stream()
        .noneMatch(part -> !part.children().isEmpty() && place.sampledParts().contains(part))) {
      return;
    }
    double whole = place.tabulate().apply(new GridFormula(data).at(defaults)).samplingError();
    double mended = place.tabulate().apply(place.function(data).at(defaults)).samplingError();
    if (whole - mended > BADLY_SAMPLED) {
      warnings.add(
          "Detail that %s shares with %s is too narrow for the mesh. The operator sees it only at the quadrature points, so it is not integrated adaptively. Refine the mesh there, or put breakpoints on its edges."
              .formatted(label, sharer));
    }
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

  private void load(
      Side side, Decomposer.Place place, Formula coefficient, String what, LinearForm shape) {
    String label = label(what, side);
    Optional<List<Decomposer.Piece>> pieces = decomposer.load(coefficient, place, label);
    for (Decomposer.Piece piece : pieces.orElse(List.of())) {
      form.load(Set.of(side), piece.theta(), scaled(piece.spatial(), shape));
    }
    if (pieces.isEmpty()) {
      GridFormula function = place.function(coefficient);
      form.load(
          Set.of(side),
          mu -> {
            double[] unused =
                place.grid().sample(function, mu, label); // Refuses what is not finite.
            return scaled(place.tabulate().apply(function.at(mu))::at, shape);
          });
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
