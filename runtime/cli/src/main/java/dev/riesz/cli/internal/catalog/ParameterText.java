package dev.riesz.cli.internal.catalog;

import dev.riesz.api.Parameter;
import dev.riesz.api.text.Numbers;
import dev.riesz.cli.internal.output.Json;
import java.util.Locale;
import java.util.OptionalDouble;

/** A parameter's declaration, for people and for programs. */
public final class ParameterText {
  private ParameterText() {}

  public static String range(Parameter parameter) {
    OptionalDouble preset = parameter.defaultValue();
    if (parameter.min() == parameter.max() && preset.orElse(parameter.min()) == parameter.min()) {
      return "fixed at " + Numbers.brief(parameter.min());
    }
    return "%s to %s, %s scale%s"
        .formatted(
            Numbers.brief(parameter.min()),
            Numbers.brief(parameter.max()),
            scale(parameter),
            preset.isPresent() ? ", default " + Numbers.brief(preset.getAsDouble()) : "");
  }

  public static Json json(Parameter parameter) {
    return new Json()
        .put("name", parameter.name())
        .put("min", parameter.min())
        .put("max", parameter.max())
        .put("scale", scale(parameter))
        .put("default", parameter.defaultValue());
  }

  private static String scale(Parameter parameter) {
    return parameter.scale().name().toLowerCase(Locale.ROOT);
  }
}
