package dev.riesz.api;

import dev.riesz.api.text.Names;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The box in which μ varies.
 *
 * @param parameters its axes, in order
 */
public record ParameterSpace(List<Parameter> parameters) {
  /** Refuses a repeated name. */
  public ParameterSpace {
    parameters = List.copyOf(parameters);
    Set<String> seen = new HashSet<>();
    for (Parameter parameter : parameters) {
      if (!seen.add(parameter.name())) {
        throw new BadInputException(
            "Parameter '%s' is declared twice. Rename one.".formatted(parameter.name()));
      }
    }
  }

  /** The box with these axes. */
  public static ParameterSpace of(Parameter... parameters) {
    return new ParameterSpace(List.of(parameters));
  }

  /** The number of parameters. */
  public int dimension() {
    return parameters.size();
  }

  /** The names, in order. */
  public List<String> names() {
    return parameters.stream().map(Parameter::name).toList();
  }

  /** Puts the values in order, fills in defaults, and refuses unknown names. */
  public Parameters complete(Parameters given) {
    if (isComplete(given)) {
      return given;
    }
    List<String> names = names();
    for (String name : given.asMap().keySet()) {
      if (!names.contains(name)) {
        throw new BadInputException(Names.unknown("parameter", name, names));
      }
    }
    Map<String, Double> values = new LinkedHashMap<>();
    for (Parameter parameter : parameters) {
      Double value = given.asMap().get(parameter.name());
      values.put(
          parameter.name(),
          value != null ? value : parameter.defaultValue().orElse(parameter.fromUnit(0.5)));
    }
    return Parameters.of(values);
  }

  private boolean isComplete(Parameters given) {
    Iterator<String> names = given.asMap().keySet().iterator();
    for (Parameter parameter : parameters) {
      if (!names.hasNext() || !names.next().equals(parameter.name())) {
        return false;
      }
    }
    return !names.hasNext();
  }

  /** Maps a point of the unit cube into the box, each axis on its scale. */
  public Parameters fromUnit(double... unit) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int i = 0; i < dimension(); i++) {
      values.put(parameters.get(i).name(), parameters.get(i).fromUnit(unit[i]));
    }
    return Parameters.of(values);
  }

  /** The inverse of {@link #fromUnit}. */
  public double[] toUnit(Parameters point) {
    return parameters.stream().mapToDouble(p -> p.toUnit(point.get(p.name()))).toArray();
  }
}
