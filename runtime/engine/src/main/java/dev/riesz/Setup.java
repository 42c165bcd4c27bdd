package dev.riesz;

import dev.riesz.api.Parameters;
import java.util.List;

/**
 * A model at one point. It keeps the matrix and its factors, so every solve after the first costs
 * only a few substitutions. Each answer is checked. It is safe to share between threads, and its
 * memory is freed when it is dropped. Hosts do not implement this.
 */
public interface Setup {
  /** The point, with defaults filled in. */
  Parameters parameters();

  /** Solves for the problem's own load. */
  Solution solve();

  /** Solves for another load, as {@link Model#solve(Parameters, List)} does. */
  default Solution solve(double[] load) {
    return solve(List.of(load)).get(0);
  }

  /** Solves for several loads, which is quicker than one at a time. */
  List<Solution> solve(List<double[]> loads);
}
