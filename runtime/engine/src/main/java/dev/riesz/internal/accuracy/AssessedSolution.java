package dev.riesz.internal.accuracy;

import dev.riesz.Solution;
import dev.riesz.internal.online.ForwardingSolution;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A solution with the estimate of its error, and the warning if that is large. */
final class AssessedSolution extends ForwardingSolution {
  private final double estimate;
  private final Optional<Doubt> doubt;
  private final Optional<String> shortfall;

  AssessedSolution(
      Solution solution, double estimate, Optional<Doubt> doubt, Optional<String> shortfall) {
    super(solution);
    this.shortfall = shortfall;
    this.estimate = estimate;
    this.doubt = doubt;
  }

  @Override
  public OptionalDouble relativeErrorEstimate() {
    return OptionalDouble.of(estimate);
  }

  @Override
  public boolean doubtful() {
    return doubt.isPresent();
  }

  @Override
  public List<String> warnings() {
    return withOwn(super.warnings(), doubt.map(Doubt::located));
  }

  @Override
  protected List<String> briefWarnings() {
    return withOwn(briefWarnings(inner()), doubt.map(Doubt::brief));
  }

  private List<String> withOwn(List<String> others, Optional<String> ofDoubt) {
    return ofDoubt.isEmpty() && shortfall.isEmpty()
        ? others
        : Stream.of(others.stream(), ofDoubt.stream(), shortfall.stream())
            .flatMap(lines -> lines)
            .toList();
  }
}
