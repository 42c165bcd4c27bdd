package dev.riesz.internal.plugins;

import dev.riesz.PluginInfo;
import dev.riesz.PluginKind;
import java.util.List;

/** The plugins of one runtime. */
public interface PluginCatalog extends AutoCloseable {
  /** Every plugin that loaded, by kind and then by name. */
  List<PluginInfo> all();

  /** The one plugin of a kind with this name. An unknown or a doubly used name is bad input. */
  PluginInfo require(PluginKind kind, String name);

  /** One line for each jar or class that could not be used. */
  List<String> warnings();

  /** Releases the plugins' class loaders. */
  @Override
  void close();
}
