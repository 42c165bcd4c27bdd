package dev.riesz.cli.internal;

import dev.riesz.Model;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.internal.Numbers;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the values that users type. */
public final class Arguments {
  /** Java's own parser also takes hexadecimal, NaN and suffixes, reading 1d as 1. */
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private Arguments() {}

  /** A finite decimal number. {@code subject} starts the message, as in "Parameter 'k'". */
  public static double number(String text, String subject) {
    String digits = text.strip().replace('−', '-');
    double value = DECIMAL.matcher(digits).matches() ? Double.parseDouble(digits) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new BadInputException(
          "%s is '%s', which is not a finite number. Write it like 0.25 or 1e-6."
              .formatted(subject, text));
    }
    return value;
  }

  /** Splits each {@code -p NAME=VALUE}, and refuses a name that comes twice. */
  public static Map<String, String> byName(List<String> assignments) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String assignment : assignments) {
      // A name may hold an equals sign, and a value never does.
      int equals = assignment.lastIndexOf('=');
      if (equals < 1) {
        throw new BadInputException(
            "-p %s needs a name and a value. Write it like -p epsilon=1e-6.".formatted(assignment));
      }
      String name = assignment.substring(0, equals).strip();
      if (values.put(name, assignment.substring(equals + 1)) != null) {
        throw new BadInputException("Parameter '%s' is given twice. Give it once.".formatted(name));
      }
    }
    return values;
  }

  /** The point that some {@code -p NAME=VALUE} give. */
  public static Parameters point(List<String> assignments) {
    Map<String, Double> values = new LinkedHashMap<>();
    byName(assignments)
        .forEach((name, text) -> values.put(name, number(text, "Parameter '" + name + "'")));
    return Parameters.of(values);
  }

  /** The position of a {@code --probe x,y}. */
  public static double[] probe(String text) {
    return Arrays.stream(text.split(",", -1))
        .mapToDouble(part -> number(part, "A coordinate of --probe " + text))
        .toArray();
  }

  /** Refuses a probe that the problem cannot evaluate. It assembles the problem. */
  public static void checkProbe(Model model, double[] position) {
    String probe =
        "--probe "
            + Arrays.stream(position).mapToObj(Numbers::brief).collect(Collectors.joining(","));
    double[][] ends =
        model
            .problem()
            .evaluator()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "%s needs basis functions, and problem '%s' has only matrices. Write the coefficients with -o x.mtx instead."
                            .formatted(probe, model.name())))
            .breakpoints();
    if (position.length != ends.length) {
      throw new BadInputException(
          "%s does not fit a problem in %sD. Give it as %s."
              .formatted(probe, ends.length, "x,y,z".substring(0, 2 * ends.length - 1)));
    }
    for (int d = 0; d < ends.length; d++) {
      double last = ends[d][ends[d].length - 1];
      if (position[d] < ends[d][0] || position[d] > last) {
        throw new BadInputException(
            "%s is outside the domain. Keep %s between %s and %s."
                .formatted(probe, "xyz".charAt(d), Numbers.brief(ends[d][0]), Numbers.brief(last)));
      }
    }
  }
}
