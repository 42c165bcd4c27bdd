package dev.riesz.cli.internal.command;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the values that users type. */
public final class Arguments {
  public static final String MESH_FILE = "mesh.file";

  private Arguments() {}

  /** A finite decimal number. {@code subject} starts the message, as in "Parameter 'k'". */
  public static double number(String text, String subject) {
    return Numbers.parse(text, subject);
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
}
