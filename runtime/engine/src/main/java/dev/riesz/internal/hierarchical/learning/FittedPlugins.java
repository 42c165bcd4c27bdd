package dev.riesz.internal.hierarchical.learning;

import dev.riesz.PluginKind;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.BlockCompressor;
import dev.riesz.api.compression.Fitted;
import dev.riesz.api.compression.Samples;
import dev.riesz.internal.hierarchical.forming.Predictions;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Restores or fits each plugin on its first use, and keeps it. Safe to share between threads. */
public final class FittedPlugins {
  private final Samples noSamples;
  private final Function<Work, Samples> sampler;
  private final Training training;
  private final Map<String, Fitted> cache = new ConcurrentHashMap<>();
  private final ReentrantLock fitting = new ReentrantLock();

  /** A plugin's two ways to get fitted. */
  private record Recipe<T extends Fitted>(
      boolean learns, Function<Samples, T> fit, BiFunction<byte[], Samples, T> restore) {}

  /** The sampler is called, by one thread at a time, only for a plugin that learns. */
  public FittedPlugins(Samples noSamples, Function<Work, Samples> sampler, Training training) {
    this.noSamples = noSamples;
    this.sampler = sampler;
    this.training = training;
  }

  /** If the surrogate cannot be fitted, the result fails at every point and is overruled there. */
  public AdmissibilitySurrogate.Predictor predictor(
      AdmissibilitySurrogate plugin, Settings settings, Work work) {
    return (AdmissibilitySurrogate.Predictor)
        get(
            SavedFit.key(PluginKind.SURROGATE, plugin, settings),
            new Recipe<>(
                plugin.learns(),
                samples -> plugin.fit(samples, settings, work),
                (bytes, samples) -> plugin.restore(bytes, samples, settings, work)),
            reason ->
                (AdmissibilitySurrogate.Predictor)
                    mu -> {
                      throw new IllegalStateException(reason);
                    },
            work);
  }

  /** Likewise for a compressor. */
  public BlockCompressor.Factoriser factoriser(
      BlockCompressor plugin, Settings settings, Work work) {
    return (BlockCompressor.Factoriser)
        get(
            SavedFit.key(PluginKind.COMPRESSOR, plugin, settings),
            new Recipe<>(
                plugin.learns(),
                samples -> plugin.fit(samples, settings, work),
                (bytes, samples) -> plugin.restore(bytes, samples, settings, work)),
            reason ->
                (BlockCompressor.Factoriser)
                    (block, rank, mu) -> {
                      throw new IllegalStateException(reason);
                    },
            work);
  }

  private Fitted get(String key, Recipe<?> recipe, Function<String, Fitted> failing, Work work) {
    Fitted fitted = cache.get(key);
    if (fitted != null) {
      return fitted;
    }
    awaitTurn(work);
    try {
      fitted = cache.get(key);
      if (fitted == null) {
        Samples samples = recipe.learns() ? sampler.apply(work) : noSamples;
        fitted =
            restore(key, recipe, samples, work)
                .orElseGet(() -> fit(recipe, samples, failing, work));
        cache.put(key, fitted);
      }
      return fitted;
    } finally {
      fitting.unlock();
    }
  }

  /** A plugin that no longer reads what it saved is simply fitted again. */
  private Optional<Fitted> restore(String key, Recipe<?> recipe, Samples samples, Work work) {
    try {
      return training.saved(key).map(bytes -> recipe.restore().apply(bytes, samples));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      work.checkCancelled();
      return Optional.empty();
    }
  }

  private static Fitted fit(
      Recipe<?> recipe, Samples samples, Function<String, Fitted> failing, Work work) {
    try {
      return Objects.requireNonNull(recipe.fit().apply(samples), "fitting it returned null");
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      work.checkCancelled();
      return failing.apply(Predictions.describe(e));
    }
  }

  private void awaitTurn(Work work) {
    try {
      while (!fitting.tryLock(10, TimeUnit.MILLISECONDS)) {
        work.checkCancelled();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The thread was interrupted.");
    }
  }
}
