package dev.riesz.internal.settings;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Scale;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.text.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The keys {@code parameters.NAME.FIELD}, which change a family's parameters or add to them. */
final class ParameterSettings {
  private static final String PREFIX = "parameters.";
  private static final List<String> FIELDS = List.of("min", "max", "scale", "default");

  private ParameterSettings() {}

  static boolean owns(String key) {
    return key.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
  }

  /** The family's box with the case's changes. Each mistake adds an error. */
  static ParameterSpace space(ProblemFamily family, Settings settings, List<String> errors) {
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    new ParameterSpace(family.parameters()).parameters().forEach(p -> parameters.put(p.name(), p));
    Map<String, Settings> given = new LinkedHashMap<>();
    for (Map.Entry<String, Object> entry : settings.asMap().entrySet()) {
      if (owns(entry.getKey())) {
        // A bare number is a default, and fixes a parameter that has no range.
        String rest = entry.getKey().substring(PREFIX.length());
        int dot = rest.lastIndexOf('.');
        String typed = dot < 0 ? rest : rest.substring(0, dot);
        String field = dot < 0 ? "default" : rest.substring(dot + 1).toLowerCase(Locale.ROOT);
        String name = SettingKeys.find(typed, parameters.keySet()).orElse(typed);
        if (!FIELDS.contains(field)) {
          errors.add(
              Names.unknown(
                  "setting", entry.getKey(), FIELDS.stream().map(f -> key(name, f)).toList()));
        } else if (!parameters.containsKey(name) && !family.acceptsCaseParameters()) {
          errors.add(Names.unknown("parameter", name, parameters.keySet()));
        } else {
          given.merge(
              name, Settings.none().with(key(name, field), entry.getValue()), Settings::with);
        }
      }
    }
    given.forEach(
        (name, fields) -> {
          try {
            parameters.put(
                name, parameter(name, Optional.ofNullable(parameters.get(name)), fields));
          } catch (BadInputException e) {
            errors.add(String.valueOf(e.getMessage()));
          }
        });
    return new ParameterSpace(List.copyOf(parameters.values()));
  }

  /** Whether two boxes are the same but for their defaults. */
  static boolean sameRanges(ParameterSpace a, ParameterSpace b) {
    return ranges(a).equals(ranges(b));
  }

  private static List<Parameter> ranges(ParameterSpace space) {
    return space.parameters().stream()
        .map(p -> new Parameter(p.name(), p.min(), p.max(), p.scale(), OptionalDouble.empty()))
        .toList();
  }

  private static Parameter parameter(String name, Optional<Parameter> base, Settings fields) {
    Optional<Double> fallback = fields.find(number(name, "default"));
    Optional<Double> min = fields.find(number(name, "min")).or(() -> base.map(Parameter::min));
    Optional<Double> max = fields.find(number(name, "max")).or(() -> base.map(Parameter::max));
    if (min.isEmpty() && max.isEmpty()) {
      min = fallback;
      max = fallback;
    }
    if (min.isEmpty() || max.isEmpty()) {
      throw new BadInputException(
          "Parameter '%s' has no %s. Give both min and max."
              .formatted(name, min.isEmpty() ? "min" : "max"));
    }
    Setting<String> scaleSetting = Setting.choice(key(name, "scale"), List.of("linear", "log"), "");
    Scale scale =
        fields.has(scaleSetting)
            ? Scale.valueOf(fields.get(scaleSetting).toUpperCase(Locale.ROOT))
            : base.map(Parameter::scale).orElse(Scale.LINEAR);
    Parameter range = new Parameter(name, min.get(), max.get(), scale, OptionalDouble.empty());
    // The family's default goes when the case moves the range away from it.
    OptionalDouble inherited = base.map(Parameter::defaultValue).orElse(OptionalDouble.empty());
    return fallback
        .or(() -> inherited.stream().filter(range::contains).boxed().findFirst())
        .map(range::withDefault)
        .orElse(range);
  }

  private static Setting<Double> number(String name, String field) {
    return Setting.number(key(name, field), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "");
  }

  private static String key(String name, String field) {
    return PREFIX + name + "." + field;
  }
}
