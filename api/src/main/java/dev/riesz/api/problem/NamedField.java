package dev.riesz.api.problem;

import dev.riesz.api.BadInputException;
import java.util.List;

/**
 * One unknown of a PDE, such as a pressure or a velocity.
 *
 * @param name what files and pictures call it
 * @param components one for a scalar, and one for each direction for a vector
 */
public record NamedField(String name, List<Field> components) {
  /** The name of the only field of a problem that names none. */
  public static final String SOLUTION = "solution";

  /** Copies the list, and refuses one that is neither a scalar nor a vector. */
  public NamedField {
    components = List.copyOf(components);
    if (components.isEmpty() || components.size() > 3) {
      throw new BadInputException(
          "The field '%s' has %s components. Give 1, 2 or 3.".formatted(name, components.size()));
    }
  }

  /** A scalar from one component, or a vector from several. */
  public static NamedField of(String name, Field... components) {
    return new NamedField(name, List.of(components));
  }
}
