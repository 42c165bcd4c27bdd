package dev.riesz.study;

import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.internal.study.PointChoice;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where a study solves. All that is given combines into one grid: the samples run slowest, then the
 * table, then the values of each parameter in the order given. A parameter that is left out is
 * sampled if there are samples, and otherwise keeps its default. It is immutable.
 *
 * <pre>{@code
 * StudyPoints.sampled(1000).within(Parameter.log("k", 0.1, 10)).values("speed", 1, 2, 4)
 * }</pre>
 */
public final class StudyPoints {
  private final List<Consumer<PointChoice>> steps;

  private StudyPoints(List<Consumer<PointChoice>> steps) {
    this.steps = steps;
  }

  /** The one point of the defaults, to which {@link #values} adds axes. */
  public static StudyPoints grid() {
    return new StudyPoints(List.of());
  }

  /** So many Sobol points over the parameters' ranges, each on its own scale. */
  public static StudyPoints sampled(long count) {
    return sampled(count, Sampling.SOBOL, 0);
  }

  /** The same, by any method and seed. */
  public static StudyPoints sampled(long count, Sampling sampling, long seed) {
    return grid().then(choice -> choice.sample(sampling, count, seed));
  }

  /** These points, which all name the same parameters. */
  public static StudyPoints of(List<Parameters> points) {
    List<Parameters> copy = List.copyOf(points);
    return grid().then(choice -> choice.list(copy));
  }

  /** Keeps the samples of one parameter within this range, on its scale. */
  public StudyPoints within(Parameter range) {
    return then(choice -> choice.bound(range));
  }

  /** Adds an axis with these values. */
  public StudyPoints values(String name, double... values) {
    return values(
        name, Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(",")));
  }

  /**
   * Adds an axis as a user types it: {@code 1,2,4}, {@code from:to:count}, {@code
   * from:to:count:log}, or a list of those. With samples, {@code from:to} bounds them instead.
   */
  public StudyPoints values(String name, String text) {
    return then(choice -> choice.values(name, text));
  }

  /** Adds the rows of a table that has a column for each of some parameters. */
  public StudyPoints table(Path file) {
    return then(choice -> choice.table(file));
  }

  void chooseIn(PointChoice choice) {
    steps.forEach(step -> step.accept(choice));
  }

  private StudyPoints then(Consumer<PointChoice> step) {
    return new StudyPoints(Stream.concat(steps.stream(), Stream.of(step)).toList());
  }
}
