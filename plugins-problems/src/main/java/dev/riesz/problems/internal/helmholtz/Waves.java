package dev.riesz.problems.internal.helmholtz;

import dev.riesz.api.text.Numbers;
import java.util.Optional;
import java.util.stream.IntStream;

/** Warnings about a wave number on one mesh of a rectangle. */
final class Waves {
  /** A wave number this close to a resonance, relative to it, is near. */
  private static final double NEAR = 0.01;

  /** Bounds the search for a wave number far beyond any mesh. */
  private static final int MOST_MODES = 10_000;

  private final double width;
  private final double height;
  private final double widestElement;

  Waves(double[] x, double[] y) {
    width = x[x.length - 1] - x[0];
    height = y[y.length - 1] - y[0];
    widestElement = Math.max(widest(x), widest(y));
  }

  /** The problem is singular where κ² is an eigenvalue of the Dirichlet Laplacian. */
  Optional<String> nearResonance(double kappa) {
    double target = kappa / Math.PI;
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 1; i <= Math.min(MOST_MODES, target * width + 1); i++) {
      double along = i / width;
      double below = Math.floor(height * Math.sqrt(Math.max(0, target * target - along * along)));
      for (double j : new double[] {Math.max(1, below), below + 1}) {
        double resonance = Math.PI * Math.hypot(along, j / height);
        nearest = Math.abs(resonance - kappa) < Math.abs(nearest - kappa) ? resonance : nearest;
      }
    }
    return Math.abs(nearest - kappa) > NEAR * kappa
        ? Optional.empty()
        : Optional.of(
            "kappa = %s is near the resonance at %s, where the problem is singular, so the error may be large. Move kappa away from it, or refine the mesh."
                .formatted(Numbers.brief(kappa), Numbers.brief(nearest)));
  }

  /** The solution's wavelength is 2 / κ, and it needs at least two elements. */
  Optional<String> unresolved(double kappa) {
    return kappa * widestElement <= 1 + 1e-9
        ? Optional.empty()
        : Optional.of(
            "At kappa = %s the mesh has fewer than two elements per wavelength. Give more mesh.elements."
                .formatted(Numbers.brief(kappa)));
  }

  private static double widest(double[] cuts) {
    return IntStream.range(1, cuts.length).mapToDouble(i -> cuts[i] - cuts[i - 1]).max().orElse(0);
  }
}
