package dev.riesz.internal.reduced;

import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Evaluator;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Functional;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.WholeSpace;
import dev.riesz.internal.work.Lazy;
import dev.riesz.linalg.internal.kernel.Dense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Probes, quantities and the L² norm of the solutions in one subspace. Each is linear or quadratic
 * in a solution's <em>coordinates</em>: y, followed by the θ of any strong boundary values. Safe to
 * share between threads.
 */
public final class ReducedOutputs {
  /** Beyond this many, a position's values are found again each time. */
  private static final int MOST_KEPT_POSITIONS = 4096;

  private final Subspace subspace;
  private final ReducedSystem system;
  private final boolean hasFields;
  private final AffineSum<double[]> boundaryTerms;
  private final Lazy<List<List<NamedField>>> basis;
  private final Lazy<Map<String, Functional>> quantities;
  private final Map<Position, double[]> values = new ConcurrentHashMap<>();

  /** A place at which one component of one field is read. */
  private record Position(int field, int component, double[] point) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Position that
          && field == that.field
          && component == that.component
          && Arrays.equals(point, that.point);
    }

    @Override
    public int hashCode() {
      return 31 * (3 * field + component) + Arrays.hashCode(point);
    }
  }

  public ReducedOutputs(Problem problem, Subspace subspace, ReducedSystem system) {
    this.subspace = subspace;
    this.system = system;
    Optional<WholeSpace> space = problem.evaluator().flatMap(Evaluator::wholeSpace);
    hasFields = space.isPresent();
    boundaryTerms = space.map(WholeSpace::fixed).orElseGet(AffineSum::empty);
    basis =
        new Lazy<>(
            work ->
                wholeBasis(subspace, space.orElseThrow()).stream()
                    .map(space.orElseThrow()::fields)
                    .toList());
    quantities = new Lazy<>(work -> reduce(problem.quantities()));
  }

  /** The coefficients of the function that each coordinate multiplies. */
  static List<double[]> wholeBasis(Subspace subspace, WholeSpace space) {
    return Stream.concat(
            subspace.vectors().stream().map(space::embed),
            space.fixed().terms().stream().map(AffineSum.Term::value))
        .toList();
  }

  public Subspace subspace() {
    return subspace;
  }

  /** Whether the problem's evaluator allows {@link #fields} and {@link #basisFields}. */
  public boolean hasFields() {
    return hasFields;
  }

  /** The fields that each coordinate multiplies. */
  public List<List<NamedField>> basisFields() {
    return basis.get(Work.SERIAL);
  }

  public double[] coordinates(Parameters mu, double[] y) {
    List<AffineSum.Term<double[]>> terms = boundaryTerms.terms();
    double[] coordinates = Arrays.copyOf(y, y.length + terms.size());
    for (int l = 0; l < terms.size(); l++) {
      coordinates[y.length + l] = terms.get(l).theta().at(mu);
    }
    return coordinates;
  }

  /** Fields that are quick at positions that were read before, and slow at any others. */
  public List<NamedField> fields(double[] coordinates) {
    List<NamedField> shape = basisFields().get(0);
    List<NamedField> fields = new ArrayList<>();
    for (int f = 0; f < shape.size(); f++) {
      List<Field> components = new ArrayList<>();
      for (int c = 0; c < shape.get(f).components().size(); c++) {
        components.add(component(f, c, coordinates));
      }
      fields.add(new NamedField(shape.get(f).name(), components));
    }
    return fields;
  }

  /** One component of those. */
  public Field component(int field, int component, double[] coordinates) {
    return point -> Dense.dot(coordinates, basisValues(new Position(field, component, point)));
  }

  public OptionalDouble normL2(double[] coordinates) {
    return hasFields ? system.normL2(coordinates) : OptionalDouble.empty();
  }

  /** The problem's quantities, as functionals of y. */
  public Map<String, Functional> quantities() {
    return quantities.get(Work.SERIAL);
  }

  private double[] basisValues(Position at) {
    double[] known = values.get(at);
    if (known != null) {
      return known;
    }
    double[] found =
        basisFields().stream()
            .mapToDouble(fields -> fields.get(at.field).components().get(at.component).at(at.point))
            .toArray();
    if (values.size() < MOST_KEPT_POSITIONS) {
      values.put(new Position(at.field, at.component, at.point.clone()), found);
    }
    return found;
  }

  private Map<String, Functional> reduce(Map<String, Functional> full) {
    Map<String, Functional> reduced = new LinkedHashMap<>();
    full.forEach(
        (name, quantity) -> {
          AffineSum<double[]> weights = AffineSum.empty();
          for (AffineSum.Term<double[]> term : quantity.weights().terms()) {
            // As a functional, it refuses weights of the wrong length.
            Functional part = Functional.of(term.value());
            double[] projected =
                subspace.vectors().stream()
                    .mapToDouble(v -> part.at(Parameters.none(), v))
                    .toArray();
            weights = weights.plus(term.theta(), projected);
          }
          reduced.put(name, new Functional(weights, quantity.offsets()));
        });
    return reduced;
  }
}
