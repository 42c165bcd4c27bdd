package dev.riesz.internal.plugins;

import dev.riesz.api.Plugin;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says why a plugin cannot be used, and what to do about it. */
final class Faults {
  static final String NO_SERVICES =
      "it has no services file that names a plugin. List the class in a file such as META-INF/services/dev.riesz.api.problem.ProblemFamily, or, if this is a library, put it in one subfolder with the plugin that needs it.";
  static final String ONLY_COPIES =
      "its services files name only plugins that are already built in. Merge the services files when you bundle jars, or give the Riesz dependencies the scope 'provided'.";

  private static final Pattern CLASS_VERSION = Pattern.compile("class file version (\\d+)");
  private static final int CLASS_VERSION_OFFSET = 44;
  private static final Pattern NOT_FOUND = Pattern.compile("(\\S+): Provider (\\S+) not found");

  private Faults() {}

  /** Calls what the runtime will call before any work, so that it cannot fail later. */
  static Optional<String> inDeclarations(Plugin plugin) {
    String type = plugin.getClass().getName();
    try {
      if (plugin.apiVersion() > Plugin.API_VERSION) {
        return Optional.of(
            "%s needs version %s of the API, and this Riesz has version %s. Upgrade Riesz, or rebuild the plugin against this one."
                .formatted(type, plugin.apiVersion(), Plugin.API_VERSION));
      }
      if (Objects.requireNonNullElse(plugin.name(), "").isBlank()) {
        return Optional.of(type + " has no name. Return one from name().");
      }
      Objects.requireNonNull(plugin.description(), "description() returned null");
      Objects.requireNonNull(plugin.settings(), "settings() returned null")
          .forEach(setting -> Objects.requireNonNull(setting, "settings() holds null"));
      return Optional.empty();
    } catch (LinkageError | RuntimeException e) {
      return Optional.of(explain(type, e));
    }
  }

  static String explain(String type, Throwable failure) {
    Throwable cause = failure;
    while ((cause instanceof ServiceConfigurationError
            || cause instanceof ExceptionInInitializerError)
        && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    Matcher version = CLASS_VERSION.matcher(message);
    if (cause instanceof UnsupportedClassVersionError && version.find()) {
      int needed = Integer.parseInt(version.group(1)) - CLASS_VERSION_OFFSET;
      int running = Runtime.version().feature();
      return "it was compiled for Java %s, and this is Java %s. Rebuild it with --release %s, or run Riesz on a newer Java."
          .formatted(needed, running, running);
    }
    if (cause instanceof NoClassDefFoundError && !message.contains(" ")) {
      return missingClass(type, message.replace('/', '.'));
    }
    if (cause instanceof IncompatibleClassChangeError) {
      return "%s was built against another version of the API or of a library (%s). Rebuild it against this Riesz, or upgrade Riesz."
          .formatted(type, message);
    }
    if (cause instanceof NoSuchMethodException) {
      return "%s is not a public constructor. Make the class public, with a public constructor without arguments."
          .formatted(message.replace(".<init>", ""));
    }
    if (cause instanceof ServiceConfigurationError) {
      Matcher absent = NOT_FOUND.matcher(message);
      return absent.matches()
          ? "META-INF/services/%s names the class %s, which is not there. Correct the name, or add the class."
              .formatted(absent.group(1), absent.group(2))
          : "a services file is wrong (%s). Give one public class of that interface per line, in UTF-8 without a byte-order mark."
              .formatted(message);
    }
    return "%s failed to start (%s: %s). Mend the plugin and rebuild it, or remove it."
        .formatted(type, cause.getClass().getSimpleName(), message);
  }

  private static String missingClass(String type, String missing) {
    return missing.startsWith(PluginClassLoader.API_PREFIX)
        ? "%s needs %s, which is from a newer version of the API. Upgrade Riesz, or rebuild the plugin against this one."
            .formatted(type, missing)
        : "%s needs the missing class %s. Bundle that dependency in the jar, or put both jars in one subfolder."
            .formatted(type, missing);
  }
}
