package dev.riesz.internal.system;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Plugin;
import dev.riesz.api.RieszException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Calls a plugin, and turns whatever it throws into a message that names it. */
public final class PluginCalls {
  private PluginCalls() {}

  public static <T> T call(Plugin plugin, String activity, Supplier<T> call) {
    try {
      return Objects.requireNonNull(call.get(), "it returned null");
    } catch (RieszException | CancellationException e) {
      throw e;
    } catch (LinkageError e) {
      throw new BadInputException(
          "%s lacks a class that it needs for %s (%s). Put its dependencies beside its jar in a subfolder, or rebuild it."
              .formatted(describe(plugin), activity, e),
          e);
    } catch (RuntimeException e) {
      throw new BadInputException(
          "%s failed while %s (%s). Mend the plugin; --debug shows where."
              .formatted(describe(plugin), activity, e),
          e);
    }
  }

  public static void run(Plugin plugin, String activity, Runnable call) {
    call(
        plugin,
        activity,
        () -> {
          call.run();
          return true;
        });
  }

  private static String describe(Plugin plugin) {
    java.security.CodeSource source = plugin.getClass().getProtectionDomain().getCodeSource();
    String location =
        source == null || source.getLocation() == null ? "" : source.getLocation().getPath();
    String jar =
        location.endsWith(".jar")
            ? " from " + location.substring(location.lastIndexOf('/') + 1)
            : "";
    return "Plugin '%s'%s".formatted(plugin.name(), jar);
  }
}
