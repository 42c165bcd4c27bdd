package dev.riesz.cli.internal.solve;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.cli.internal.command.Arguments;
import java.io.File;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads and names the settings of a {@code --compare}. */
final class Comparison {
  private Comparison() {}

  /** Reads {@code key=value,key=value}. Commas in brackets or quotes belong to a value. */
  static Settings parse(String text) {
    Settings changes = Settings.none();
    int start = 0;
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && "([{".indexOf(c) >= 0) {
        depth++;
      } else if (!quoted && ")]}".indexOf(c) >= 0) {
        depth--;
      } else if (!quoted && depth == 0 && c == ',') {
        changes = changes.with(Case.parseSetting(text.substring(start, i).strip()));
        start = i + 1;
      }
    }
    return changes.with(Case.parseSetting(text.substring(start).strip()));
  }

  /** Names each key with the value that a model has for it, whether given or by default. */
  static String caption(Collection<String> keys, Model model, List<Setting<?>> declared) {
    return keys.stream()
        .map(
            key ->
                key
                    + " = "
                    + Optional.ofNullable(model.settings().asMap().get(key))
                        .or(
                            () ->
                                declared.stream()
                                    .filter(setting -> setting.key().equals(key))
                                    .findFirst()
                                    .flatMap(Setting::defaultValue))
                        .map(
                            value ->
                                value instanceof String word
                                    ? brief(key, word)
                                    : Settings.toToml(value))
                        .orElse("default"))
        .collect(Collectors.joining(", "));
  }

  /** A mesh's folder would crowd a caption. */
  private static String brief(String key, String word) {
    return key.equals(Arguments.MESH_FILE) ? new File(word).getName() : word;
  }
}
