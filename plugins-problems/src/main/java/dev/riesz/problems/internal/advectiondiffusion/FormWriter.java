package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.LinearForm;
import dev.riesz.api.spline.QuantityForm;
import dev.riesz.api.spline.Region;
import dev.riesz.api.spline.Site;
import dev.riesz.api.spline.Tabulation;
import dev.riesz.api.spline.WeakForm;
import dev.riesz.problems.internal.affine.Algebra;
import dev.riesz.problems.internal.affine.Decomposer;
import dev.riesz.problems.internal.affine.Decomposer.Piece;
import dev.riesz.problems.internal.affine.Decomposer.Place;
import dev.riesz.problems.internal.affine.Grid;
import dev.riesz.problems.internal.affine.GridFormula;
import dev.riesz.problems.internal.affine.Separation;
import dev.riesz.problems.internal.formula.Formula;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Writes the weak-boundary form of an equation, each coefficient as its affine pieces. */
final class FormWriter {
  private static final int MOST_TERMS = 5000;

  /** A load that is a product of two sums is multiplied out while it has at most so many terms. */
  private static final int MOST_PRODUCTS = 1024;

  /** Samples that miss this share of an integral deserve a warning. */
  private static final double BADLY_SAMPLED = 0.05;

  private static final LinearForm VALUE = (v, p) -> v.value();

  private final WeakForm form;
  private final Decomposer decomposer;
  private final Parameters defaults;
  private final boolean inTime;
  private final List<String> warnings = new ArrayList<>();
  private final Set<Formula> operatorThetas = new HashSet<>();

  FormWriter(WeakForm form, Decomposer decomposer, ProblemRequest request) {
    inTime = request.time().isPresent();
    defaults = request.parameters().complete(Parameters.none());
    this.form = form;
    this.decomposer = decomposer;
  }

  void write(CaseLayout layout) {
    for (RegionEntry region : layout.regions()) {
      if (region.keys().contains("diffusion")) {
        region.indicator().ifPresent(form::allowKinks);
      }
    }
    layout.materials().forEach(this::write);
    layout.patches().forEach(this::write);
  }

  private void write(Material material) {
    Region cells = material.cells();
    Grid grid = material.grid();
    Equation equation = material.equation();
    int terms = 0;
    for (Diffusion.Component part : equation.diffusion().components()) {
      terms +=
          operator(cells, grid, part.k(), equation.label("diffusion"), part.stiffness()).size();
    }
    for (int d = 0; d < form.dimension(); d++) {
      int axis = d;
      String label = Equation.component(equation.label("wind"), d);
      BilinearForm advection = (u, v, p) -> u.derivative(axis) * v.value();
      terms += operator(cells, grid, equation.wind().get(d), label, advection).size();
    }
    Formula reaction = equation.reaction();
    terms += operator(cells, grid, reaction, equation.label("reaction"), BilinearForm.MASS).size();
    if (inTime) {
      writeTime(material);
    } else if (terms == 0) {
      throw new BadInputException(
          cells.equals(form.domain())
              ? "The diffusion, wind and reaction are all zero. Give at least one under [equation]."
              : "The diffusion, wind and reaction are all zero in %s. Give at least one there."
                  .formatted(cells));
    }
    Place place = place(cells, grid, Algebra.spatialParts(reaction));
    checkSampling(equation.source(), place, equation.label("source"), equation.label("reaction"));
    Optional<List<Piece>> source =
        decomposer.load(equation.source(), place, equation.label("source"));
    source.ifPresentOrElse(
        pieces -> load(cells, pieces, VALUE),
        () -> form.source(cells, place.function(equation.source())::at));
  }

  private void writeTime(Material material) {
    Formula initial = material.equation().initial();
    form.mass(material.cells(), Coefficient.ONE, BilinearForm.MASS);
    if (!Algebra.isZero(initial)) {
      GridFormula function = new GridFormula(initial);
      String label = material.equation().label("initial");
      form.initial(
          material.cells(),
          mu -> {
            double[] unused = material.grid().sample(function, mu, label); // Refuses a NaN.
            return function.at(mu);
          });
    }
  }

  private void write(BoundaryPatch patch) {
    SideData data = patch.data();
    Set<Formula> sampled = new HashSet<>();
    for (Diffusion.Component part : patch.diffusion()) {
      Formula k = Algebra.times(data.dirichlet(), part.k());
      operator(patch, k, "the diffusion term", part.weakValue());
      sampled.addAll(Algebra.spatialParts(k));
    }
    Formula outflow = patch.outflow();
    List<Piece> inflow = new ArrayList<>();
    for (Formula summand : Separation.timesNegativePart(data.dirichlet(), outflow)) {
      inflow.addAll(operator(patch, summand, "the inflow term", BilinearForm.MASS));
      sampled.addAll(Algebra.spatialParts(summand));
    }
    operator(patch, data.transfer(), "the transfer", BilinearForm.MASS);

    Place valued = place(patch.faces(), patch.grid(), sampled);
    checkSampling(
        data.value(), valued, patch.label("the value"), "'where', the wind or the diffusion");
    for (Diffusion.Component part : patch.diffusion()) {
      load(patch, valued, Algebra.times(data.value(), part.k()), "the value", part.weakLoad());
    }
    if (Algebra.siteData(outflow).isEmpty()) {
      for (Formula summand : Separation.timesNegativePart(data.value(), outflow)) {
        load(patch, valued, summand, "the inflow of the value", VALUE);
      }
    } else if (!inflow.isEmpty()) {
      loadInflow(patch, valued, inflow);
    }
    Place free = place(patch.faces(), patch.grid(), Algebra.spatialParts(data.transfer()));
    checkSampling(data.flux(), free, patch.label("the ambient value"), "the transfer");
    load(patch, free, data.flux(), "the flux", VALUE);
  }

  /**
   * Only a function of position can be integrated adaptively, and here the inflow is not one. So
   * the value is decomposed alone, and multiplied by the operator's pieces of the inflow.
   */
  private void loadInflow(BoundaryPatch patch, Place place, List<Piece> inflow) {
    Formula value = patch.data().value();
    String label = patch.label("the inflow of the value");
    Optional<List<Piece>> pieces =
        decomposer
            .load(value, place, label)
            .filter(own -> own.size() == 1 || own.size() * inflow.size() <= MOST_PRODUCTS);
    if (pieces.isPresent()) {
      inflow.forEach(
          weight -> load(patch.faces(), pieces.get().stream().map(weight::times).toList(), VALUE));
      return;
    }
    List<Coefficient> thetas = inflow.stream().map(Piece::theta).toList();
    Function<Parameters, Tabulation> values = tabulated(place, value, label);
    form.load(
        patch.faces(),
        mu -> {
          double[] at = thetas.stream().mapToDouble(theta -> theta.at(mu)).toArray();
          ToDoubleFunction<Site> weight =
              p ->
                  IntStream.range(0, at.length)
                      .mapToDouble(k -> at[k] * inflow.get(k).spatial().applyAsDouble(p))
                      .sum();
          return scaled(values.apply(mu)::at, scaled(weight, VALUE));
        });
  }

  /** Adds to a quantity the outward integral of β·n u − n·K ∇u, as the weak form imposes it. */
  void writeFlux(List<BoundaryPatch> patches, Region sides, QuantityForm quantity) {
    for (BoundaryPatch patch : patches) {
      Region faces = patch.faces().within(sides);
      if (!faces.isEmpty()) {
        for (Piece piece :
            decomposer.coefficient(patch.outflow(), patch.grid(), patch.label("the wind"))) {
          quantity.add(faces, piece.theta(), scaled(piece.spatial(), VALUE));
        }
      }
    }
    quantity.addBoundaryTerms(sides);
  }

  /** Adds to a quantity the integral of u where a condition holds. */
  void writeIntegral(Material material, Formula condition, QuantityForm quantity) {
    Formula inside = Algebra.choose(condition, Algebra.ONE, Algebra.ZERO);
    if (Algebra.parameters(inside).isEmpty()) {
      Tabulation share =
          form.tabulate(material.cells(), new GridFormula(inside).at(Parameters.none()));
      quantity.add(material.cells(), Coefficient.ONE, scaled(share::at, VALUE));
      return;
    }
    for (Piece piece : decomposer.coefficient(inside, material.grid(), "the region's 'where'")) {
      quantity.add(material.cells(), piece.theta(), scaled(piece.spatial(), VALUE));
    }
  }

  /** Reasons to doubt every solution. */
  List<String> warnings() {
    return List.copyOf(warnings);
  }

  private Place place(Region region, Grid grid, Set<Formula> sampledParts) {
    return new Place(grid, f -> form.tabulate(region, f), sampledParts);
  }

  /** Warns where data is narrow, and yet must be sampled because the operator shares it. */
  private void checkSampling(Formula data, Place place, String label, String sharer) {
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

  private List<Piece> operator(
      BoundaryPatch patch, Formula coefficient, String what, BilinearForm shape) {
    return operator(patch.faces(), patch.grid(), coefficient, patch.label(what), shape);
  }

  private List<Piece> operator(
      Region region, Grid grid, Formula coefficient, String label, BilinearForm shape) {
    List<Piece> pieces = decomposer.coefficient(coefficient, grid, label);
    for (Piece piece : pieces) {
      ToDoubleFunction<Site> factor = piece.spatial();
      form.operator(
          region, piece.theta(), (u, v, p) -> factor.applyAsDouble(p) * shape.at(u, v, p));
      operatorThetas.add(piece.factor());
    }
    if (operatorThetas.size() > MOST_TERMS) {
      throw new BadInputException(
          "With %s the operator has %s affine terms, and the limit is %s. Raise interpolation.tolerance, or narrow the parameters' ranges."
              .formatted(label, operatorThetas.size(), MOST_TERMS));
    }
    return pieces;
  }

  private void load(
      BoundaryPatch patch, Place place, Formula coefficient, String what, LinearForm shape) {
    Optional<List<Piece>> pieces = decomposer.load(coefficient, place, patch.label(what));
    if (pieces.isPresent()) {
      load(patch.faces(), pieces.get(), shape);
    } else {
      Function<Parameters, Tabulation> values = tabulated(place, coefficient, patch.label(what));
      form.load(patch.faces(), mu -> scaled(values.apply(mu)::at, shape));
    }
  }

  private void load(Region region, List<Piece> pieces, LinearForm shape) {
    pieces.forEach(piece -> form.load(region, piece.theta(), scaled(piece.spatial(), shape)));
  }

  private static Function<Parameters, Tabulation> tabulated(
      Place place, Formula formula, String label) {
    GridFormula function = place.function(formula);
    return mu -> {
      double[] unused = place.grid().sample(function, mu, label); // Refuses what is not finite.
      return place.tabulate().apply(function.at(mu));
    };
  }

  private static LinearForm scaled(ToDoubleFunction<Site> factor, LinearForm shape) {
    return (v, p) -> factor.applyAsDouble(p) * shape.at(v, p);
  }
}
