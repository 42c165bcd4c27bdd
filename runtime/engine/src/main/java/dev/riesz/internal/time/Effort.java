package dev.riesz.internal.time;

import dev.riesz.Solution;
import dev.riesz.api.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the stages of a run have cost so far, and how they ended.
 *
 * @param last the latest stage, unless there has been none
 * @param residual the largest
 * @param warnings the first few, since those that name the time would grow with the run
 */
record Effort(
    Optional<Solution> last,
    boolean converged,
    long iterations,
    double residual,
    int setUps,
    List<String> warnings) {
  static final Effort NONE = new Effort(Optional.empty(), true, 0, 0, 0, List.of());

  private static final int MOST_WARNINGS = 8;

  Effort plus(Solution stage, double t) {
    Effort sum =
        new Effort(
            Optional.of(stage),
            converged && stage.converged(),
            iterations + stage.iterations(),
            Math.max(residual, stage.residual()),
            setUps,
            warnings);
    if (stage.converged()) {
      return sum.warned(stage.warnings());
    }
    String when = " This first happened at t = %s.".formatted(Numbers.rounded(t, 6));
    return converged
        ? sum.warned(
            stage.warnings().stream()
                .map(line -> line.startsWith("Not converged") ? line + when : line)
                .toList())
        : sum;
  }

  Effort withSetUp() {
    return new Effort(last, converged, iterations, residual, setUps + 1, warnings);
  }

  /** A failure to converge is always kept. */
  Effort warned(List<String> more) {
    if (warnings.containsAll(more)) {
      return this;
    }
    Stream<String> kept =
        more.stream()
            .filter(line -> warnings.size() < MOST_WARNINGS || line.startsWith("Not converged"));
    List<String> all = Stream.concat(warnings.stream(), kept).distinct().toList();
    return new Effort(last, converged, iterations, residual, setUps, all);
  }
}
