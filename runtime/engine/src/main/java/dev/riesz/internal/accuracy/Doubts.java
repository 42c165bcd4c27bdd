package dev.riesz.internal.accuracy;

import dev.riesz.Solution;
import dev.riesz.api.problem.Points;
import dev.riesz.api.text.Numbers;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.work.Lazy;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The warnings about a large error: how large, where, and what to change. */
final class Doubts {
  private static final String FINER_BOX =
      "Refine the mesh there, with adapt.tolerance, more mesh.elements or mesh.grading, or raise trial.degree.";

  private static final String FINER_MESH =
      "Refine the mesh there, with adapt.tolerance or in the mesh generator, or raise trial.degree.";

  private static final String FINER_IN_TIME = "Give a finer mesh, or raise trial.degree.";

  private static final String FINER_STILL = "Raise adapt.max-unknowns or trial.degree.";

  /** Each axis is cut into this many bins to say where the error is. */
  private static final int BINS = 32;

  /** The share of the squared error that is left out at each end of an axis. */
  private static final double TAIL = 0.15;

  private Doubts() {}

  /** For an error that the residual shows. */
  static Doubt visible(double estimate, CheckedSystem system, Solution solution, boolean adapted) {
    String finer = system.problem().axes().isEmpty() ? FINER_MESH : FINER_BOX;
    String remedy =
        system.problem().evolution().isPresent() ? FINER_IN_TIME : adapted ? FINER_STILL : finer;
    return new Doubt(
        size(estimate),
        new Lazy<>(
            work -> {
              double[] representative = solution.details().representative();
              double[] shares = new double[representative.length];
              system.gram().multiplyTransposed(representative, shares);
              Arrays.setAll(shares, i -> Math.abs(shares[i] * representative[i]));
              return where(system.problem().testPoints(), shares);
            }),
        ". " + remedy);
  }

  /** For an error that only the second opinion shows. */
  static Doubt hidden(double estimate, CheckedSystem system, Solution solution) {
    return new Doubt(
        size(estimate) + ", on closed streamlines or behind an insulator",
        // The representative is largest along the streamlines that do not leave the domain.
        new Lazy<>(
            work ->
                where(
                    system.problem().testPoints(),
                    Arrays.stream(solution.details().representative()).map(r -> r * r).toArray())),
        ", where the diffusion is too small for this mesh to set the level. Give the mesh more elements, raise test.degree, or lower the contrast between materials.");
  }

  private static String size(double estimate) {
    return "The estimated relative L2 error is " + percent(estimate);
  }

  /** For an estimate above the one that refinement was to reach. */
  static String aboveAim(double aim, CheckedSystem system) {
    return "The estimated error is above adapt.tolerance = %s, on the %s unknowns where refinement stopped. %s"
        .formatted(Numbers.brief(aim), system.trialSize(), FINER_STILL);
  }

  private static String percent(double share) {
    return Numbers.rounded(100 * share, share < 0.995 ? 2 : 3) + "%";
  }

  /** The range along each axis that holds most of the shares. */
  private static String where(Optional<Points> positions, double[] shares) {
    return positions
        .map(
            points ->
                IntStream.range(0, points.dimension())
                    .mapToObj(axis -> range(points, axis, shares))
                    .collect(Collectors.joining(" and ", ", mostly at ", "")))
        .orElse("");
  }

  private static String range(Points points, int axis, double[] shares) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < shares.length; i++) {
      low = Math.min(low, points.get(i, axis));
      high = Math.max(high, points.get(i, axis));
    }
    double width = (high - low) / BINS;
    double[] bins = new double[BINS];
    for (int i = 0; i < shares.length; i++) {
      bins[Math.min(BINS - 1, (int) ((points.get(i, axis) - low) / width))] += shares[i];
    }
    double tail = TAIL * Arrays.stream(bins).sum();
    int first = 0;
    for (double sum = bins[0]; sum < tail && first < BINS - 1; sum += bins[first]) {
      first++;
    }
    int last = BINS - 1;
    for (double sum = bins[last]; sum < tail && last > first; sum += bins[last]) {
      last--;
    }
    return "%s from %s to %s"
        .formatted(
            "xyz".charAt(axis),
            place(low + first * width, width),
            place(low + (last + 1) * width, width));
  }

  /** A coordinate with as many digits as the width of a bin calls for. */
  private static String place(double value, double width) {
    if (!(Math.abs(value) > 1e-6 * width)) {
      return "0";
    }
    int digits = 2 + (int) Math.log10(Math.max(1, Math.abs(value) / width));
    return Numbers.rounded(value, Math.min(15, digits));
  }
}
