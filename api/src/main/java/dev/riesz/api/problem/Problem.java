package dev.riesz.api.problem;

import dev.riesz.api.BadInputException;
import dev.riesz.api.LinearOperator;
import dev.riesz.api.Parameters;
import dev.riesz.api.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/**
 * A discretised family: find the x that minimises {@code L(μ) − B(μ) x} in the norm of G⁻¹. Only
 * the three matrices are required. Everything in it may be used from several threads at once.
 */
public final class Problem {
  private final ParameterCells cells;
  private final AffineSum<DMatrixSparseCSC> operator;
  private final Load load;
  private final @Nullable Points trialPoints;
  private final @Nullable Points testPoints;
  private final @Nullable Evaluator evaluator;
  private final @Nullable Function<Parameters, Field> exact;
  private final Function<Parameters, List<NamedField>> exactFields;
  private final @Nullable Supplier<LinearOperator> gramSolver;
  private final List<TensorAxis> axes;
  private final List<Function<Parameters, Optional<String>>> warnings;
  private final List<String> notes;
  private final List<FieldRange> fieldRanges;
  private final Predicate<Parameters> validity;
  private final Map<String, Functional> quantities;
  private final @Nullable Expansion expansion;
  private final Function<Parameters, Range> impliedRange;
  private final @Nullable Evolution evolution;

  private final boolean copies;
  private final Problem guarded;

  private Problem(Builder builder, boolean copies) {
    this.copies = copies;
    guarded = copies ? this : new Problem(builder, true);
    quantities = Collections.unmodifiableMap(new LinkedHashMap<>(builder.quantities));
    expansion = builder.expansion;
    impliedRange = builder.impliedRange;
    validity = builder.validity;
    cells = copies ? builder.cells.withNorms(Copies::norm) : builder.cells;
    evolution = builder.evolution;
    operator = evolution == null ? builder.operator : evolution.stage(builder.operator);
    load = copies ? Copies.load(builder.load) : builder.load;
    trialPoints = builder.trialPoints;
    testPoints = builder.testPoints;
    evaluator = builder.evaluator;
    exact = builder.exact;
    exactFields = builder.exactFields;
    gramSolver = builder.gramSolver;
    axes = List.copyOf(builder.axes);
    warnings = List.copyOf(builder.warnings);
    notes = List.copyOf(builder.notes);
    fieldRanges = List.copyOf(builder.fieldRanges);
  }

  /** Starts from G (m × m), the terms of B (m × n) and the load (m). */
  public static Builder builder(
      DMatrixSparseCSC gram, AffineSum<DMatrixSparseCSC> operator, Load load) {
    return builder(ParameterCells.single(() -> gram), operator, load);
  }

  /** The same with a G for each cell of the parameter box. */
  public static Builder builder(
      ParameterCells cells, AffineSum<DMatrixSparseCSC> operator, Load load) {
    return new Builder(cells, operator, load);
  }

  /**
   * A view that hands out a new copy of a matrix or a vector on each call, so that nobody can
   * change this problem through it.
   */
  public Problem guarded() {
    return guarded;
  }

  /** G, the inner product of the test space. With several cells, that of the default point. */
  public DMatrixSparseCSC gram() {
    return cells.usualNorm().gram();
  }

  /** The cells of the parameter box, each with its G. */
  public ParameterCells cells() {
    return cells;
  }

  /**
   * The test norm at μ, element by element, of the function with these test coefficients. Applied
   * to the residual's Riesz representative, it locates the error.
   */
  public Optional<double[]> elementNorms(Parameters mu, double[] testCoefficients) {
    return cells
        .normAt(mu)
        .elementNorms(testCoefficients)
        .or(() -> evaluator().flatMap(own -> own.elementNorms(testCoefficients)));
  }

  /** The mass and the initial state, if the problem is time-dependent. */
  public Optional<Evolution> evolution() {
    return Optional.ofNullable(evolution).map(own -> copies ? Copies.evolution(own) : own);
  }

  /**
   * B(μ), with a row per test function and a column per trial function. With an {@link #evolution}
   * it is the operator of a stage, B + M/(aΔt), which G must suit.
   */
  public AffineSum<DMatrixSparseCSC> operator() {
    return copies ? Copies.sum(operator, DMatrixSparseCSC::copy) : operator;
  }

  /** L(μ). */
  public Load load() {
    return load;
  }

  /** Where the trial functions sit. */
  public Optional<Points> trialPoints() {
    return Optional.ofNullable(trialPoints);
  }

  /** Where the test functions sit. */
  public Optional<Points> testPoints() {
    return Optional.ofNullable(testPoints);
  }

  /** The way from coefficients to a function. */
  public Optional<Evaluator> evaluator() {
    return Optional.ofNullable(evaluator);
  }

  /** The named ranges of the unknowns, which outputs show apart if there is no evaluator. */
  public List<FieldRange> fieldRanges() {
    return fieldRanges;
  }

  /** The quantities of interest, by name, in the order of their declaration. */
  public Map<String, Functional> quantities() {
    return copies ? Copies.quantities(quantities) : quantities;
  }

  /** The basis of the solution, if its coefficients bound it. */
  public Optional<Expansion> expansion() {
    return Optional.ofNullable(expansion);
  }

  /** The range to which a maximum principle holds the true solution; without one, every number. */
  public Range impliedRange(Parameters mu) {
    return impliedRange.apply(mu);
  }

  /** The exact solution at μ, if it is known. */
  public Optional<Field> exact(Parameters mu) {
    return Optional.ofNullable(exact).map(function -> function.apply(mu));
  }

  /**
   * The fields of zero coefficients, which tell the names and the components without a solve. A
   * problem that has only matrices has none.
   */
  public List<NamedField> fields(Parameters mu) {
    double[] zero = new double[operator.terms().get(0).value().numCols];
    return evaluator == null ? List.of() : evaluator.fields(mu, zero);
  }

  /** The exact solution at μ of each field for which it is known. */
  public List<NamedField> exactFields(Parameters mu) {
    if (evaluator == null) {
      return List.of();
    }
    List<NamedField> known = exactFields.apply(mu);
    if (known.isEmpty() && exact == null) {
      return known;
    }
    List<NamedField> own = fields(mu);
    known.forEach(field -> requireAmong(own, field));
    return known.isEmpty()
        ? List.of(NamedField.of(own.get(0).scalars().get(0).name(), exact(mu).orElseThrow()))
        : known;
  }

  /** The relative L² error of each of the {@link #exactFields}, for these trial coefficients. */
  public Map<String, Double> errorsL2(Parameters mu, double[] coefficients) {
    Map<String, Double> errors = new LinkedHashMap<>();
    for (NamedField known : exactFields(mu)) {
      errors.put(known.name(), evaluator().orElseThrow().relativeErrorL2(mu, coefficients, known));
    }
    return Collections.unmodifiableMap(errors);
  }

  private static void requireAmong(List<NamedField> fields, NamedField exact) {
    List<String> names = fields.stream().map(NamedField::name).toList();
    if (!names.contains(exact.name())) {
      throw new BadInputException(
          "An exact solution fits no field. " + Names.unknown("field", exact.name(), names));
    }
    int components = fields.get(names.indexOf(exact.name())).components().size();
    if (components != exact.components().size()) {
      throw new BadInputException(
          "The exact solution of '%s' has %s components. Give %s."
              .formatted(exact.name(), exact.components().size(), components));
    }
  }

  /** Sets up the problem's own exact solver for G. */
  public Optional<Supplier<LinearOperator>> gramSolver() {
    return Optional.ofNullable(gramSolver);
  }

  /** The directions of tensor-product spaces, or none. The last one's index runs fastest. */
  public List<TensorAxis> axes() {
    return copies ? axes.stream().map(Copies::axis).toList() : axes;
  }

  /** Reasons to doubt the solution at μ. */
  public List<String> warnings(Parameters mu) {
    return warnings.stream().flatMap(warning -> warning.apply(mu).stream()).toList();
  }

  /** Whether the terms and the load stand for the PDE at μ, and the test norm suits it. */
  public boolean holdsAt(Parameters mu) {
    return validity.test(mu);
  }

  /** Facts about the discretisation, for the summary. */
  public List<String> notes() {
    return notes;
  }

  /** Adds the optional parts of a problem. */
  public static final class Builder {
    private final ParameterCells cells;
    private final AffineSum<DMatrixSparseCSC> operator;
    private final Load load;
    private @Nullable Points trialPoints;
    private @Nullable Points testPoints;
    private @Nullable Evaluator evaluator;
    private @Nullable Function<Parameters, Field> exact;
    private Function<Parameters, List<NamedField>> exactFields = mu -> List.of();
    private @Nullable Supplier<LinearOperator> gramSolver;
    private List<TensorAxis> axes = List.of();
    private final List<Function<Parameters, Optional<String>>> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<FieldRange> fieldRanges = new ArrayList<>();
    private Predicate<Parameters> validity = mu -> true;
    private final Map<String, Functional> quantities = new LinkedHashMap<>();
    private @Nullable Expansion expansion;
    private @Nullable Evolution evolution;
    private Function<Parameters, Range> impliedRange = mu -> Range.ALL;

    private Builder(ParameterCells cells, AffineSum<DMatrixSparseCSC> operator, Load load) {
      this.cells = cells;
      this.operator = operator;
      this.load = load;
    }

    /** Positions of the trial functions, for clustering and point clouds. */
    public Builder trialPoints(Points points) {
      trialPoints = points;
      return this;
    }

    /** Positions of the test functions, for clustering and ordering. */
    public Builder testPoints(Points points) {
      testPoints = points;
      return this;
    }

    /** Enables probes and pictures. */
    public Builder evaluator(Evaluator value) {
      evaluator = value;
      return this;
    }

    /**
     * Names some of the unknowns. Without an evaluator, files and pictures show them as a field.
     */
    public Builder fieldRange(FieldRange range) {
      int unknowns = operator.terms().get(0).value().numCols;
      if (range.to() > unknowns) {
        throw new BadInputException(
            "The field '%s' reaches unknown %s, and there are only %s. End it sooner."
                .formatted(range.name(), range.to(), unknowns));
      } else if (fieldRanges.stream().anyMatch(other -> other.name().equals(range.name()))) {
        throw new BadInputException(
            "Field '%s' is declared twice. Rename one.".formatted(range.name()));
      }
      fieldRanges.add(range);
      return this;
    }

    /** Adds a quantity of interest, which every solution then reports under this name. */
    public Builder quantity(String name, Functional quantity) {
      if (quantities.putIfAbsent(name, quantity) != null) {
        throw new BadInputException("Quantity '%s' is declared twice. Rename one.".formatted(name));
      }
      return this;
    }

    /** Makes the problem time-dependent, as {@link ProblemFamily#time} has announced. */
    public Builder evolution(Evolution value) {
      evolution = value;
      return this;
    }

    /** Enables {@code bounds.min} and {@code bounds.max}. */
    public Builder expansion(Expansion value) {
      expansion = value;
      return this;
    }

    /** States a maximum principle, so that a solution which clearly breaks it gets a note. */
    public Builder impliedRange(Function<Parameters, Range> range) {
      impliedRange = range;
      return this;
    }

    /** With an evaluator, enables the L² error. */
    public Builder exact(Function<Parameters, Field> solution) {
      exact = solution;
      return this;
    }

    /** The same for several fields, or for a vector. Leave out those that are not known. */
    public Builder exactFields(Function<Parameters, List<NamedField>> solutions) {
      exactFields = solutions;
      return this;
    }

    /** Replaces the sparse factor of G. The runtime checks that the operator inverts G. */
    public Builder gramSolver(Supplier<LinearOperator> solver) {
      gramSolver = solver;
      return this;
    }

    /** Declares that both spaces are tensor products. */
    public Builder axes(List<TensorAxis> value) {
      axes = value;
      return this;
    }

    /** Adds a check that may warn about a point. */
    public Builder warning(Function<Parameters, Optional<String>> check) {
      warnings.add(check);
      return this;
    }

    /**
     * Limits approximate terms to where they hold. For any other point, the runtime builds the
     * problem again with every parameter's range closed in on that point.
     */
    public Builder holdsWhere(Predicate<Parameters> condition) {
      validity = validity.and(condition);
      return this;
    }

    /** Adds a line to the summary. */
    public Builder note(String line) {
      notes.add(line);
      return this;
    }

    /** The finished problem. */
    public Problem build() {
      return new Problem(this, false);
    }
  }
}
