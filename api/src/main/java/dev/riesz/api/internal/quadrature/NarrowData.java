package dev.riesz.api.internal.quadrature;

import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.text.Numbers;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes the usual Gauss rule right for data that is narrower than an element. Where the data is
 * rough, it is integrated adaptively, and its samples are replaced by those of its L² projection
 * onto the element's polynomials. No test function can tell the two apart, so assembly goes on as
 * for smooth data. One instance serves one thread, and remembers what it could not resolve.
 */
public final class NarrowData {
  private static final int SEARCHED_ONCE = 270_000;
  private static final int SEARCHED_AT_EVERY_SOLVE = 2048;

  /** The points to spend on searching data that cannot bound its roughness; 0 to only sample. */
  private final int budget;

  private final int degree;
  private double @Nullable [] unresolved;

  private NarrowData(int budget, int degree) {
    this.budget = budget;
    this.degree = degree;
  }

  /** For data that is integrated once. A model of the first generation was only sampled. */
  public static NarrowData once(int degree, ProblemRequest request) {
    return new NarrowData(request.generation() == 1 ? 0 : SEARCHED_ONCE, degree);
  }

  /** For forms that must be integrated by the plain Gauss rule, as the operator is. */
  public static NarrowData sampledOnly() {
    return new NarrowData(0, 0);
  }

  public boolean isAdaptive() {
    return budget > 0;
  }

  /** A fresh instance for data that is integrated at every solve. */
  public NarrowData forOneSolve() {
    return new NarrowData(Math.min(budget, SEARCHED_AT_EVERY_SOLVE), degree);
  }

  /**
   * Corrects a function's samples on a grid.
   *
   * @return the share of ∫|f| that the samples had missed or misplaced
   */
  public double correct(Field f, GaussGrid grid, double[] samples) {
    return correct(f, grid, samples, point -> point);
  }

  /** The same on a grid of reference coordinates, with their map into space for the warning. */
  public double correct(
      Field f, GaussGrid grid, double[] samples, UnaryOperator<double[]> toSpace) {
    if (budget == 0 || grid.directions() == 0) {
      return 0;
    }
    double[] masses = grid.masses(samples);
    double mass = Arrays.stream(masses).sum();
    if (!Double.isFinite(mass)) {
      return 0; // The caller refuses such data by name.
    }
    RoughElements rough = RoughElements.of(f, grid, samples, mass, budget);
    if (rough.elements().length == 0) {
      return 0;
    }
    List<Subdivision.Cell> cells =
        Arrays.stream(rough.elements())
            .mapToObj(e -> new Subdivision.Cell(rough.f(), grid.lower(e), grid.upper(e)))
            .toList();
    Arrays.stream(rough.elements()).forEach(e -> masses[e] = 0);
    Subdivision subdivision = new Subdivision(cells, Arrays.stream(masses).sum());
    subdivision
        .unresolved()
        .map(cells::get)
        .map(NarrowData::centre)
        .map(toSpace)
        .ifPresent(this::doubt);
    Map<Integer, double[]> moments = new LinkedHashMap<>();
    subdivision.integrate(
        degree,
        (cell, points, weighted) ->
            moments.merge(
                cell,
                moments(grid.gauss, cells.get(cell), points, weighted),
                (sum, more) -> {
                  Tensors.addScaled(1, more, sum);
                  return sum;
                }));
    double missed = 0;
    for (Map.Entry<Integer, double[]> entry : moments.entrySet()) {
      missed += replace(grid, rough.elements()[entry.getKey()], entry.getValue(), samples);
    }
    return missed == 0 ? 0 : missed / subdivision.mass();
  }

  /** Notes a place where data could not be resolved. */
  public void doubt(double[] position) {
    unresolved = position;
  }

  public Optional<double[]> unresolved() {
    return Optional.ofNullable(unresolved);
  }

  public Optional<String> warning() {
    return unresolved()
        .map(
            position ->
                "A source or boundary value has more detail near %s than adaptive integration can resolve, so the answer may be wrong. Smooth it, refine the mesh there, or use a point source."
                    .formatted(
                        Arrays.stream(position)
                            .mapToObj(x -> Numbers.rounded(x, 3))
                            .collect(Collectors.joining(", ", "(", ")"))));
  }

  /** A piece's integrals against the Lagrange polynomials of its element's Gauss points. */
  private static double[] moments(
      Gauss gauss, Subdivision.Cell cell, double[][] points, double[] weighted) {
    Band[] bands = new Band[points.length];
    for (int d = 0; d < bands.length; d++) {
      double width = cell.upper()[d] - cell.lower()[d];
      double[][] rows = new double[width == 0 ? 1 : gauss.nodes.length][points[d].length];
      for (int k = 0; k < points[d].length; k++) {
        double[] lagrange =
            width == 0
                ? new double[] {1}
                : gauss.interpolation((points[d][k] - cell.lower()[d]) / width);
        for (int q = 0; q < rows.length; q++) {
          rows[q][k] = lagrange[q];
        }
      }
      bands[d] = Band.dense(rows);
    }
    return Band.applyAll(bands, weighted);
  }

  /** Stores an element's new samples, and gives the largest change in its lowest moments. */
  private static double replace(GaussGrid grid, int element, double[] moments, double[] samples) {
    Gauss gauss = grid.gauss;
    double[] weights = gauss.weightsIn(grid.lower(element), grid.upper(element));
    int[] places = grid.pointsOf(element, gauss.nodes.length);
    double[] changes = new double[grid.directions() + 1];
    for (int q = 0; q < places.length; q++) {
      double change = moments[q] - weights[q] * samples[places[q]];
      samples[places[q]] = moments[q] / weights[q];
      changes[0] += change;
      int rest = q;
      for (int d = 1; d < changes.length; d++) {
        changes[d] += change * (gauss.nodes[rest % gauss.nodes.length] - 0.5);
        rest /= gauss.nodes.length;
      }
    }
    return Arrays.stream(changes).map(Math::abs).max().orElse(0);
  }

  private static double[] centre(Subdivision.Cell cell) {
    double[] centre = new double[cell.lower().length];
    Arrays.setAll(centre, d -> (cell.lower()[d] + cell.upper()[d]) / 2);
    return centre;
  }
}
