package dev.riesz.internal.hierarchical.learning;

import dev.riesz.PluginKind;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.AdmissibilitySurrogate.Predictor;
import dev.riesz.api.compression.BlockCompressor;
import dev.riesz.api.compression.BlockCompressor.Factoriser;
import dev.riesz.api.compression.Fitted;
import dev.riesz.api.compression.Samples;
import dev.riesz.internal.hierarchical.forming.Predictions;
import dev.riesz.internal.work.Lazy;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Restores or fits each plugin on its first use, and keeps it. Safe to share between threads. */
public final class FittedPlugins {
  private final Samples noSamples;
  private final Lazy<SampleTable> samples;
  private final Training training;
  private final Map<String, Lazy<Fitted>> cache = new ConcurrentHashMap<>();

  /** The samples are asked for only by a plugin that learns. */
  public FittedPlugins(Samples noSamples, Lazy<SampleTable> samples, Training training) {
    this.noSamples = noSamples;
    this.samples = samples;
    this.training = training;
  }

  /** If the surrogate cannot be fitted, the result fails at every point and is overruled there. */
  public Predictor predictor(AdmissibilitySurrogate plugin, Settings settings, Work work) {
    Recipe recipe =
        new Recipe(
            plugin.learns(),
            (from, on) -> plugin.fit(from, settings, on),
            bytes -> (from, on) -> plugin.restore(bytes, from, settings, on),
            reason ->
                (Predictor)
                    mu -> {
                      throw new IllegalStateException(reason);
                    });
    return (Predictor) get(SavedFit.key(PluginKind.SURROGATE, plugin, settings), recipe, work);
  }

  /** Likewise for a compressor. */
  public Factoriser factoriser(BlockCompressor plugin, Settings settings, Work work) {
    Recipe recipe =
        new Recipe(
            plugin.learns(),
            (from, on) -> plugin.fit(from, settings, on),
            bytes -> (from, on) -> plugin.restore(bytes, from, settings, on),
            reason ->
                (Factoriser)
                    (block, rank, mu) -> {
                      throw new IllegalStateException(reason);
                    });
    return (Factoriser) get(SavedFit.key(PluginKind.COMPRESSOR, plugin, settings), recipe, work);
  }

  private Fitted get(String key, Recipe recipe, Work work) {
    return cache.computeIfAbsent(key, unused -> new Lazy<>(on -> make(key, recipe, on))).get(work);
  }

  private Fitted make(String key, Recipe recipe, Work work) {
    Samples from = recipe.learns() ? samples.get(work) : noSamples;
    try {
      return restore(key, recipe, from, work)
          .orElseGet(
              () ->
                  Objects.requireNonNull(
                      recipe.fit().apply(from, work), "fitting it returned null"));
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      work.checkCancelled();
      return recipe.failing().apply(Predictions.describe(e));
    }
  }

  /** A plugin that no longer reads what it saved is simply fitted again. */
  private Optional<Fitted> restore(String key, Recipe recipe, Samples from, Work work) {
    try {
      return training.saved(key).map(bytes -> recipe.restore().apply(bytes).apply(from, work));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      work.checkCancelled();
      return Optional.empty();
    }
  }

  /** What surrogates and compressors have in common. */
  private record Recipe(
      boolean learns,
      BiFunction<Samples, Work, Fitted> fit,
      Function<byte[], BiFunction<Samples, Work, Fitted>> restore,
      Function<String, Fitted> failing) {}
}
