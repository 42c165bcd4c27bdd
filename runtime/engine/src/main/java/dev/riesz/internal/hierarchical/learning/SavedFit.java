package dev.riesz.internal.hierarchical.learning;

import dev.riesz.PluginKind;
import dev.riesz.api.Plugin;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A fitted plugin as a model file keeps it.
 *
 * @param key the plugin's kind and name and the values of its settings
 * @param bytes what it saved
 */
record SavedFit(String key, byte[] bytes) {
  /** What a saved fit must match to be reused. */
  static String key(PluginKind kind, Plugin plugin, Settings settings) {
    Map<String, Object> values = new TreeMap<>();
    for (Setting<?> setting : plugin.settings()) {
      Optional.ofNullable(settings.asMap().get(setting.key()))
          .or(setting::defaultValue)
          .ifPresent(value -> values.put(setting.key(), value));
    }
    return title(kind, plugin.name()) + Settings.of(values);
  }

  /** The first line of a key. */
  static String title(PluginKind kind, String name) {
    return kind + " " + name + "\n";
  }
}
