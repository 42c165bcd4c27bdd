package dev.riesz.internal.settings;

import dev.riesz.PluginKind;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Plugin;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.Method;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.internal.plugins.PluginCatalog;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A case's settings after every check that needs no matrix.
 *
 * @param family the problem plugin
 * @param settings the given values, under their declared keys
 * @param space the parameter box
 * @param generation the API generation whose results the plugin must reproduce
 */
public record Configuration(
    ProblemFamily family, Settings settings, ParameterSpace space, int generation) {
  /**
   * Settings that did not exist in the first API generation, with the values that reproduce its
   * results.
   */
  private static final Map<String, Object> FIRST_GENERATION = Map.of("test.norm", "h1");

  private static final int MOST_ERRORS = 10;

  /** Checks a case, and reports all of its mistakes at once. */
  public static Configuration of(Settings given, PluginCatalog plugins) {
    String key =
        SettingKeys.find(CoreSettings.PROBLEM.key(), given.asMap().keySet())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The case names no problem. Start it with a line such as problem = \"advection-diffusion\"; 'riesz list' shows the names."));
    String name =
        Settings.none()
            .with("problem", Objects.requireNonNull(given.asMap().get(key)))
            .get(CoreSettings.PROBLEM);
    ProblemFamily family = (ProblemFamily) plugin(plugins, PluginKind.PROBLEM, name);
    List<String> errors = new ArrayList<>();
    Settings settings = checked(given.with(key, family.name()), family, plugins, errors);
    ParameterSpace space = ParameterSettings.space(family, settings, errors);
    refuse(errors);
    return new Configuration(family, settings, space, Plugin.API_VERSION);
  }

  /** The settings of a saved model, which may hold keys of online plugins that have gone since. */
  public static Configuration restored(Settings stored, ProblemFamily family, int generation) {
    List<String> errors = new ArrayList<>();
    ParameterSpace space = ParameterSettings.space(family, stored, errors);
    refuse(errors);
    return new Configuration(family, stored, space, generation);
  }

  /** These settings with others that the matrices and the training do not depend on. */
  public Configuration withOnline(Settings overrides, PluginCatalog plugins, String remedy) {
    List<String> errors = new ArrayList<>();
    Settings added = checked(SettingKeys.flattened(overrides), family, plugins, errors);
    Settings merged = settings.with(added);
    ParameterSpace changed = ParameterSettings.space(family, merged, errors);
    refuse(errors);
    List<String> builtFrom = new ArrayList<>();
    for (Setting<?> setting :
        Stream.concat(CoreSettings.ALL.stream(), family.settings().stream()).toList()) {
      if (added.has(setting) && !isOnline(setting) && !sameValue(setting, added)) {
        builtFrom.add(setting.key());
      }
    }
    if (!ParameterSettings.sameRanges(space, changed)) {
      builtFrom.add("the parameter ranges");
    }
    if (!builtFrom.isEmpty()) {
      throw new BadInputException(
          "The model was built from %s, which cannot change now. %s"
              .formatted(String.join(", ", builtFrom), remedy));
    }
    return new Configuration(family, merged, changed, generation);
  }

  /** This case with every parameter's range shrunk to its value at one point. */
  public Configuration fixedAt(Parameters mu) {
    List<Parameter> fixed =
        space.names().stream()
            .map(name -> Parameter.linear(name, mu.get(name), mu.get(name)))
            .toList();
    return new Configuration(family, settings, new ParameterSpace(fixed), generation);
  }

  /** This case with another value of {@code method}. */
  public Configuration byMethod(String method) {
    return new Configuration(
        family, settings.with(CoreSettings.METHOD.key(), method), space, generation);
  }

  public Method method() {
    return settings.get(CoreSettings.METHOD).equals("galerkin") ? Method.GALERKIN : Method.OPTIMAL;
  }

  /** A plugin by its name in any letter case. */
  public static Plugin plugin(PluginCatalog plugins, PluginKind kind, String name) {
    List<String> names =
        plugins.all().stream()
            .filter(info -> info.kind() == kind)
            .map(info -> info.plugin().name())
            .toList();
    return plugins.require(kind, SettingKeys.find(name, names).orElse(name)).plugin();
  }

  private boolean sameValue(Setting<?> setting, Settings added) {
    Settings built = generation == 1 ? Settings.of(FIRST_GENERATION).with(settings) : settings;
    Optional<Object> before =
        Optional.ofNullable(built.asMap().get(setting.key())).or(setting::defaultValue);
    return before.equals(Optional.ofNullable(added.asMap().get(setting.key())))
        || built.find(setting).equals(added.find(setting));
  }

  private static boolean isOnline(Setting<?> setting) {
    return CoreSettings.ALL.contains(setting)
        && setting
            .key()
            .matches("title|compression\\.compressor|(surrogate|solver|online|bounds)\\..*");
  }

  private static Settings checked(
      Settings given, ProblemFamily family, PluginCatalog plugins, List<String> errors) {
    List<Setting<?>> own = new ArrayList<>(CoreSettings.ALL);
    own.addAll(family.settings());
    List<Setting<?>> all = new ArrayList<>(own);
    plugins.all().stream()
        .filter(info -> info.kind() != PluginKind.PROBLEM)
        .forEach(info -> all.addAll(info.plugin().settings()));
    Settings settings =
        SettingKeys.declared(given, all.stream().map(Setting::key).distinct().toList(), errors);
    for (String key : settings.asMap().keySet()) {
      // Plugins may share a key, each with its own type. One of them must accept the value.
      List<String> refusals = new ArrayList<>();
      List<Setting<?>> readers = all.stream().filter(setting -> setting.key().equals(key)).toList();
      for (Setting<?> reader : readers) {
        attempt(() -> settings.get(reader), refusals);
      }
      if (!readers.isEmpty() && refusals.size() == readers.size()) {
        errors.add(refusals.get(0));
      }
    }
    Map<String, Object> named = new LinkedHashMap<>();
    BiConsumer<PluginKind, Setting<String>> resolve =
        (kind, setting) -> {
          if (settings.asMap().get(setting.key()) instanceof String name) {
            attempt(() -> named.put(setting.key(), plugin(plugins, kind, name).name()), errors);
          }
        };
    resolve.accept(PluginKind.SOLVER, CoreSettings.SOLVER);
    resolve.accept(PluginKind.SURROGATE, CompressionSettings.SURROGATE);
    resolve.accept(PluginKind.COMPRESSOR, CompressionSettings.COMPRESSOR);
    return settings.with(Settings.of(named));
  }

  private static void attempt(Runnable check, List<String> errors) {
    try {
      check.run();
    } catch (BadInputException e) {
      errors.add(String.valueOf(e.getMessage()));
    }
  }

  private static void refuse(List<String> errors) {
    if (!errors.isEmpty()) {
      throw new BadInputException(
          errors.stream().distinct().limit(MOST_ERRORS).collect(Collectors.joining("\n")));
    }
  }
}
