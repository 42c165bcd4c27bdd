package dev.riesz;

import dev.riesz.api.Plugin;

/**
 * A plugin that was found.
 *
 * @param kind its extension point
 * @param plugin the instance
 * @param origin the jar or folder that it came from, in words
 */
public record PluginInfo(PluginKind kind, Plugin plugin, String origin) {}
