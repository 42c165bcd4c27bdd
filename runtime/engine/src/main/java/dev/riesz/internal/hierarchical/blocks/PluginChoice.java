package dev.riesz.internal.hierarchical.blocks;

import dev.riesz.PluginKind;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Plugin;
import dev.riesz.api.Settings;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.BlockCompressor;
import dev.riesz.internal.plugins.PluginCatalog;
import dev.riesz.internal.settings.CompressionSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Picks the surrogate and the compressor: the named one, or else the best that is installed. */
record PluginChoice(PluginCatalog catalog) {
  private static final String BASELINE_SURROGATE = "exact-svd";
  private static final List<String> FASTEST_COMPRESSORS = List.of("pivoted", "svd");

  AdmissibilitySurrogate surrogate(Settings settings, List<String> ranking) {
    List<String> preferred = new ArrayList<>(ranking);
    preferred.add(BASELINE_SURROGATE);
    return (AdmissibilitySurrogate)
        choose(PluginKind.SURROGATE, settings.find(CompressionSettings.SURROGATE), preferred);
  }

  BlockCompressor compressor(Settings settings) {
    return (BlockCompressor)
        choose(
            PluginKind.COMPRESSOR,
            settings.find(CompressionSettings.COMPRESSOR),
            FASTEST_COMPRESSORS);
  }

  private Plugin choose(PluginKind kind, Optional<String> named, List<String> preferred) {
    if (named.isPresent()) {
      return catalog.require(kind, named.get()).plugin();
    }
    List<String> installed =
        catalog.all().stream()
            .filter(info -> info.kind() == kind)
            .map(info -> info.plugin().name())
            .toList();
    String name =
        Stream.concat(preferred.stream().filter(installed::contains), installed.stream())
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "H needs a %s, and none is installed. Add riesz-plugins-surrogates to the class path."
                            .formatted(kind)));
    return catalog.require(kind, name).plugin();
  }
}
