package dev.riesz.problems.internal.affine;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Setting;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.problem.Range;
import dev.riesz.api.problem.TimeSteps;
import dev.riesz.api.spline.Site;
import dev.riesz.api.spline.Tabulation;
import dev.riesz.api.text.Numbers;
import dev.riesz.problems.internal.formula.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Decomposes the formulas of one problem, and keeps what should be reported about them. */
public final class Decomposer {
  public static final Setting<Double> TOLERANCE =
      Setting.number(
              "interpolation.tolerance",
              1e-12,
              0.5,
              "Largest error of a formula that does not separate, relative to its largest value.")
          .withDefault(1e-6);
  public static final Setting<Integer> MAX_TERMS =
      Setting.integer(
          "interpolation.max-terms",
          1,
          5000,
          "Most terms for one interpolated formula; by default 300, or 1024 for a coefficient along a line.");

  private static final int USUAL_TERMS = 300;

  /** A jump that moves along a line needs a term for each point, and such matrices are tiny. */
  private static final int TERMS_ON_A_LINE = 1024;

  /** One formula's tables hold at most this many values: 256 MB. */
  private static final int MOST_VALUES = 1 << 25;

  /** The tolerance is met on samples, so a point may miss it by this much. */
  private static final double SLACK = 10;

  /** Interpolation sees only samples, so it serves while they get this close to the integral. */
  private static final double SAMPLING_ERROR = 1e-3;

  private static final int SAMPLING_CHECKS = 12;

  /** One summand θ(μ) f(x), with f known at the quadrature points. */
  public record Piece(Formula factor, ToDoubleFunction<Site> spatial) {
    public Coefficient theta() {
      return factor.toCoefficient();
    }

    public Piece times(Piece other) {
      return new Piece(
          Algebra.times(factor, other.factor),
          p -> spatial.applyAsDouble(p) * other.spatial.applyAsDouble(p));
    }
  }

  /**
   * Where a load is integrated.
   *
   * @param grid its quadrature points
   * @param tabulate prepares a function of position for them
   * @param sampledParts the parts of formulas that the operator samples at those points. The load
   *     must sample them too, or a constant would no longer solve c u = c.
   */
  public record Place(Grid grid, Function<Field, Tabulation> tabulate, Set<Formula> sampledParts) {
    public GridFormula function(Formula formula) {
      return new GridFormula(formula, sampledParts);
    }
  }

  private final ParameterSpace space;
  private final Work work;
  private final boolean adaptive;
  private final boolean inTime;
  private final double tolerance;
  private final Optional<Integer> maxTerms;
  private final List<String> notes = new ArrayList<>();
  private final List<Predicate<Parameters>> checks = new ArrayList<>();

  public Decomposer(ProblemRequest request) {
    space = request.parameters();
    work = request.work();
    inTime = request.time().isPresent();
    adaptive = request.generation() > 1;
    tolerance = request.settings().get(TOLERANCE);
    maxTerms = request.settings().find(MAX_TERMS);
  }

  /** The pieces of a coefficient of the operator, which is refused if it needs too many. */
  public List<Piece> coefficient(Formula formula, Grid grid, String label) {
    List<String> movers =
        Separation.terms(formula).stream()
            .flatMap(term -> Algebra.jumpMovers(term.mixed()))
            .distinct()
            .toList();
    if (!movers.isEmpty() && !inTime) {
      notes.add(
          "A jump in %s moves with %s. The answer follows it in steps, so gradients leave its movement out; write it with tanh to have them."
              .formatted(label, String.join(", ", movers)));
    }
    ToIntFunction<Grid> limit =
        narrow -> mostTerms(narrow, narrow.isLine() ? TERMS_ON_A_LINE : USUAL_TERMS);
    return decompose(formula, grid, label, limit, term -> Optional.empty())
        .orElseThrow(
            () ->
                new BadInputException(
                    "Too many affine terms: %s. Raise interpolation.max-terms or interpolation.tolerance, narrow the parameters' ranges, smooth the formula, or coarsen the mesh."
                        .formatted(shortfall(label, limit.applyAsInt(grid.narrowedTo(formula))))));
  }

  /** The pieces of a load, or empty if it must be integrated at each solve. */
  public Optional<List<Piece>> load(Formula formula, Place place, String label) {
    if (inTime && Separation.terms(formula).stream().anyMatch(Decomposer::movesInTime)) {
      // Checking an interpolant at each stage would cost as much as integrating there.
      return Optional.empty();
    } else if (!samplesWell(formula, place)) {
      notes.add(
          "Not affine: %s has narrow detail that changes with the parameters, so it is integrated adaptively at each solve."
              .formatted(label));
      return Optional.empty();
    }
    Grid grid = place.grid();
    ToIntFunction<Grid> limit = narrow -> mostTerms(narrow, USUAL_TERMS);
    Optional<List<Piece>> pieces =
        decompose(formula, grid, label, limit, spatial -> adaptive(spatial, place));
    if (pieces.isEmpty()) {
      notes.add(
          "Not affine: %s, so it is integrated exactly at each solve."
              .formatted(shortfall(label, limit.applyAsInt(grid.narrowedTo(formula)))));
    }
    return pieces;
  }

  private static boolean movesInTime(Separation.Term term) {
    return term.mixed().variables().contains(TimeSteps.TIME);
  }

  /** Whether the part of a load that does not separate can be left to the quadrature points. */
  private boolean samplesWell(Formula formula, Place place) {
    Formula mixed =
        Separation.terms(formula).stream()
            .filter(term -> !term.separates())
            .map(term -> Algebra.times(term.theta(), Algebra.times(term.spatial(), term.mixed())))
            .reduce(Algebra.ZERO, Algebra::plus);
    if (!adaptive || Algebra.isZero(mixed)) {
      return true;
    }
    GridFormula function = place.function(mixed);
    double allowed = Math.max(SAMPLING_ERROR, tolerance);
    Predicate<Parameters> sampled =
        mu -> place.tabulate().apply(function.at(mu)).samplingError() <= allowed;
    for (Parameters mu : ParameterSamples.of(mixed, space, SAMPLING_CHECKS, new Random(3))) {
      work.checkCancelled();
      if (!sampled.test(mu)) {
        return false;
      }
    }
    List<String> used = Algebra.parameters(mixed);
    List<Parameter> ranges =
        space.parameters().stream().filter(range -> used.contains(range.name())).toList();
    checks.add(
        mu ->
            ranges.stream().allMatch(p -> Range.of(p.min(), p.max()).contains(mu.get(p.name())))
                || sampled.test(mu));
    return true;
  }

  private Optional<ToDoubleFunction<Site>> adaptive(Formula spatial, Place place) {
    return adaptive && Algebra.axes(spatial) != 0
        ? Optional.of(place.tabulate().apply(place.function(spatial).at(Parameters.none()))::at)
        : Optional.empty();
  }

  /** With {@code integrated}, a function of position may get better values than its samples. */
  private Optional<List<Piece>> decompose(
      Formula formula,
      Grid grid,
      String label,
      ToIntFunction<Grid> limit,
      Function<Formula, Optional<ToDoubleFunction<Site>>> integrated) {
    List<Separation.Term> terms = Separation.terms(formula);
    List<Piece> pieces = new ArrayList<>();
    for (Separation.Term term : terms) {
      if (term.separates()) {
        work.checkCancelled();
        Grid narrow = grid.narrowedTo(term.spatial());
        double[] values = narrow.sample(new GridFormula(term.spatial()), Parameters.none(), label);
        integrated
            .apply(term.spatial())
            .or(() -> Optional.of(narrow.lookup(values)).filter(f -> Vectors.largest(values) > 0))
            .ifPresent(f -> pieces.add(new Piece(term.theta(), f)));
      }
    }
    List<Separation.Term> mixed = terms.stream().filter(term -> !term.separates()).toList();
    if (mixed.isEmpty()) {
      return Optional.of(pieces);
    }
    return interpolate(mixed, grid, label, limit)
        .map(more -> Stream.concat(pieces.stream(), more.stream()).toList());
  }

  private String shortfall(String label, int terms) {
    return "%s does not separate, and interpolating it to %s takes more than %s terms"
        .formatted(label, Numbers.brief(tolerance), terms);
  }

  /** A line for each formula that does not separate. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** For each interpolated formula, whether the interpolation holds at a point. */
  public List<Predicate<Parameters>> checks() {
    return List.copyOf(checks);
  }

  /** A θ common to all the terms, such as an amplitude, stays outside and so stays exact. */
  private Optional<List<Piece>> interpolate(
      List<Separation.Term> terms, Grid grid, String label, ToIntFunction<Grid> limit) {
    boolean common = terms.stream().map(Separation.Term::factors).distinct().count() == 1;
    Formula outside = common ? terms.get(0).theta() : Algebra.ONE;
    Formula inside =
        terms.stream()
            .map(
                term ->
                    Algebra.times(
                        common ? Algebra.ONE : term.theta(),
                        Algebra.times(term.spatial(), term.mixed())))
            .reduce(Algebra.ZERO, Algebra::plus);
    Grid narrow = grid.narrowedTo(inside);
    return new EmpiricalInterpolation(inside, narrow, label, work)
        .fit(space, tolerance, limit.applyAsInt(narrow))
        .map(interpolant -> accept(interpolant, outside, label));
  }

  private List<Piece> accept(Interpolant interpolant, Formula outside, String label) {
    List<Piece> pieces = new ArrayList<>();
    for (double[] values : interpolant.functions()) {
      Formula theta = Algebra.times(outside, interpolant.theta(pieces.size()));
      pieces.add(new Piece(theta, interpolant.grid().lookup(values)));
    }
    if (!pieces.isEmpty()) {
      notes.add(
          "Interpolated %s with %s term%s: interpolation error %s, tolerance %s."
              .formatted(
                  label,
                  pieces.size(),
                  pieces.size() == 1 ? "" : "s",
                  Numbers.rounded(interpolant.error(), 2),
                  Numbers.brief(tolerance)));
    }
    ToDoubleFunction<Parameters> error = interpolant.errorCheck(label);
    double allowed = SLACK * tolerance;
    checks.add(mu -> error.applyAsDouble(mu) <= allowed);
    return pieces;
  }

  private int mostTerms(Grid grid, int usual) {
    return Math.max(1, Math.min(maxTerms.orElse(usual), MOST_VALUES / grid.size()));
  }
}
