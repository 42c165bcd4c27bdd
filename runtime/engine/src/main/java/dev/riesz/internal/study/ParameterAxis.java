package dev.riesz.internal.study;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.Scale;
import dev.riesz.api.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The values that one parameter takes: a list whose items are numbers or ranges. */
final class ParameterAxis implements PointSet {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private static final int MOST_LISTED = 6;

  private final String name;
  private final List<Range> ranges;

  private ParameterAxis(String name, List<Range> ranges) {
    this.name = name;
    this.ranges = ranges;
  }

  /** One value. */
  static ParameterAxis of(String name, double value) {
    return new ParameterAxis(name, List.of(new Range(value, value, 1, Scale.LINEAR)));
  }

  /** Reads {@code 0.5}, {@code 1,2,4}, {@code from:to:count[:log]}, or a list of any of them. */
  static ParameterAxis parse(String name, String text) {
    return new ParameterAxis(
        name, Arrays.stream(text.split(",", -1)).map(item -> range(name, item)).toList());
  }

  /** Reads {@code from:to[:log]}, which has no count and so only bounds the samples. */
  static Optional<Parameter> bounds(Parameter parameter, String text) {
    String[] parts = text.split(":", -1);
    Optional<Scale> scale = parts.length == 3 ? scale(parts[2]) : Optional.of(parameter.scale());
    if (text.contains(",") || parts.length < 2 || parts.length > 3 || scale.isEmpty()) {
      return Optional.empty();
    }
    String name = parameter.name();
    return Optional.of(
        new Parameter(
            name,
            number(name, parts[0]),
            number(name, parts[1]),
            scale.get(),
            OptionalDouble.empty()));
  }

  private static Range range(String name, String text) {
    String[] parts = text.split(":", -1);
    if (parts.length == 1) {
      double value = number(name, text);
      return new Range(value, value, 1, Scale.LINEAR);
    }
    Optional<Scale> scale = parts.length == 4 ? scale(parts[3]) : Optional.of(Scale.LINEAR);
    if (parts.length < 3 || parts.length > 4 || scale.isEmpty() || scale(parts[2]).isPresent()) {
      throw new BadInputException(
          "'%s' is not a range for %s. Write from:to:count or from:to:count:log."
              .formatted(text, name));
    }
    double from = number(name, parts[0]);
    double to = number(name, parts[1]);
    double count = number(name, parts[2]);
    if (count < 1 || count > MOST_POINTS || count != Math.rint(count)) {
      throw new BadInputException(
          "The range '%s' for %s has the count %s. Give a whole number from 1 to %s."
              .formatted(text, name, parts[2], MOST_POINTS));
    }
    if (scale.get() == Scale.LOG && Math.min(from, to) <= 0) {
      throw new BadInputException(
          "The log range '%s' for %s reaches 0 or below. Give positive ends, or drop ':log'."
              .formatted(text, name));
    }
    if (!Double.isFinite(to - from)) {
      throw new BadInputException(
          "The range '%s' for %s is too wide for doubles. Narrow it.".formatted(text, name));
    }
    return new Range(from, to, (long) count, scale.get());
  }

  private static Optional<Scale> scale(String word) {
    return switch (word.strip().toLowerCase(Locale.ROOT)) {
      case "log" -> Optional.of(Scale.LOG);
      case "lin", "linear" -> Optional.of(Scale.LINEAR);
      default -> Optional.empty();
    };
  }

  private static double number(String name, String text) {
    double value = NUMBER.matcher(text.strip()).matches() ? Double.parseDouble(text) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new BadInputException(
          "Parameter '%s' is given '%s', which is not a finite number. Write one such as 0.5 or 1e-6."
              .formatted(name, text));
    }
    return value;
  }

  @Override
  public List<String> names() {
    return List.of(name);
  }

  @Override
  public long size() {
    return ranges.stream().mapToLong(Range::count).sum();
  }

  @Override
  public double[] point(long index) {
    long rest = index;
    for (Range range : ranges) {
      if (rest < range.count()) {
        return new double[] {range.value(rest)};
      }
      rest -= range.count();
    }
    throw new IndexOutOfBoundsException(index);
  }

  @Override
  public String identity() {
    return ranges.stream().map(Range::identity).collect(Collectors.joining(",", name + "=", ""));
  }

  @Override
  public String inWords() {
    if (ranges.size() <= MOST_LISTED && size() == ranges.size()) {
      return ranges.stream()
          .map(range -> Numbers.brief(range.from()))
          .collect(Collectors.joining(", ", name + " = ", ""));
    }
    Range first = ranges.get(0);
    DoubleSummaryStatistics ends =
        ranges.stream()
            .flatMapToDouble(range -> DoubleStream.of(range.from(), range.to()))
            .summaryStatistics();
    return "%s values of %s %s"
        .formatted(
            size(),
            name,
            PointSet.span(
                ends.getMin(), ends.getMax(), ranges.size() == 1 ? first.scale() : Scale.LINEAR));
  }

  private record Range(double from, double to, long count, Scale scale) {
    /** Drops the rounding noise of a power, so that 1:16:5:log holds exactly 2, 4 and 8. */
    private static final MathContext DIGITS = new MathContext(14);

    double value(long step) {
      if (step == 0 || step == count - 1) {
        return step == 0 ? from : to;
      }
      if (scale == Scale.LOG) {
        double exponent = between(StrictMath.log10(from), StrictMath.log10(to), step);
        return new BigDecimal(StrictMath.pow(10, exponent)).round(DIGITS).doubleValue();
      }
      return between(from, to, step);
    }

    private double between(double first, double last, long step) {
      return BigDecimal.valueOf(first)
          .multiply(BigDecimal.valueOf(count - 1 - step))
          .add(BigDecimal.valueOf(last).multiply(BigDecimal.valueOf(step)))
          .divide(BigDecimal.valueOf(count - 1), MathContext.DECIMAL128)
          .doubleValue();
    }

    String identity() {
      return Double.toHexString(from) + ":" + Double.toHexString(to) + ":" + count + ":" + scale;
    }
  }
}
