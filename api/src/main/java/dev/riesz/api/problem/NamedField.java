package dev.riesz.api.problem;

import dev.riesz.api.BadInputException;
import java.util.List;
import java.util.stream.IntStream;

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

  /** A scalar itself, or a vector's components as scalars with names such as {@code velocity.x}. */
  public List<NamedField> scalars() {
    return components.size() == 1
        ? List.of(this)
        : IntStream.range(0, components.size())
            .mapToObj(axis -> of(name + "." + "xyz".charAt(axis), components.get(axis)))
            .toList();
  }
}
