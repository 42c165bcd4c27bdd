package dev.riesz.internal.export;

import dev.riesz.Model;
import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.api.Scale;
import dev.riesz.api.Setting;
import dev.riesz.api.internal.PlainValues;
import dev.riesz.api.problem.FieldRange;
import dev.riesz.internal.settings.CoreSettings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The TOML of an exported case. */
final class CaseText {
  /** The settings that bear on the answer and mean the same for plain matrices. */
  private static final List<Setting<?>> KEPT =
      List.of(
          CoreSettings.TITLE,
          CoreSettings.METHOD,
          CoreSettings.TOLERANCE,
          CoreSettings.MAX_ITERATIONS);

  private final StringBuilder text = new StringBuilder();

  /** With {@code frozen}, each range shrinks to the point, so that any other value is warned of. */
  CaseText(Model model, Optional<Parameters> point, boolean frozen) {
    if (frozen) {
      text.append(
          "# The files hold one point of the family: the answer is the same for any parameters.\n");
    }
    assign("problem", "matrices");
    for (Setting<?> setting : KEPT) {
      if (model.settings().has(setting)) {
        assign(setting.key(), model.settings().get(setting));
      }
    }
    if (model.parameters().dimension() > 0) {
      text.append("\n[parameters]\n");
    }
    for (Parameter parameter : model.parameters().parameters()) {
      OptionalDouble value =
          point
              .map(mu -> OptionalDouble.of(mu.get(parameter.name())))
              .orElse(parameter.defaultValue());
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("min", frozen ? value.orElseThrow() : parameter.min());
      fields.put("max", frozen ? value.orElseThrow() : parameter.max());
      if (!frozen && parameter.scale() == Scale.LOG) {
        fields.put("scale", "log");
      }
      value.ifPresent(number -> fields.put("default", number));
      assign(parameter.name(), fields);
    }
    text.append("\n[matrices]\n");
  }

  void file(String key, String name) {
    assign(key, name);
  }

  void terms(String key, List<Map<String, Object>> terms) {
    text.append(key).append(" = [\n");
    terms.forEach(term -> text.append("  ").append(PlainValues.toToml(term)).append(",\n"));
    text.append("]\n");
  }

  /** Opens a table of its own, so it comes after everything under {@code [matrices]}. */
  void quantity(String name, List<Map<String, Object>> vector, List<String> offset) {
    text.append("\n[[quantity]]\n");
    assign("name", name);
    terms("vector", vector);
    if (!offset.isEmpty()) {
      assign("offset", offset);
    }
  }

  /** Opens a table of its own too. */
  void field(FieldRange range) {
    text.append("\n[[field]]\n");
    assign("name", range.name());
    assign("first", range.from() + 1L);
    assign("last", (long) range.to());
    assign("step", (long) range.step());
  }

  private void assign(String key, Object value) {
    text.append(PlainValues.dottedKey(key))
        .append(" = ")
        .append(PlainValues.toToml(value))
        .append('\n');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
