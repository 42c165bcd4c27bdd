package dev.riesz.internal.hierarchical.forming;

import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.Block;
import dev.riesz.api.compression.BlockCompressor;
import dev.riesz.internal.hierarchical.bases.Limits;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.lowrank.Slab;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Calls the surrogate and the compressor at one μ, and turns their failures into warnings. */
final class CheckedPlugins {
  /**
   * A prediction: how many of a block's singular values reach δ, and the 2-norm of the first r + 1.
   */
  record Answer(int rank, double norm) {}

  private final Named<AdmissibilitySurrogate.Predictor> surrogate;
  private final Named<BlockCompressor.Factoriser> compressor;
  private final Limits limits;
  private final Parameters mu;
  private final Work work;
  private final Map<String, String> failures = new ConcurrentSkipListMap<>();
  private final AdmissibilitySurrogate.@Nullable Prediction prediction;

  CheckedPlugins(
      Named<AdmissibilitySurrogate.Predictor> surrogate,
      Named<BlockCompressor.Factoriser> compressor,
      Limits limits,
      Parameters mu,
      Work work) {
    this.surrogate = surrogate;
    this.compressor = compressor;
    this.limits = limits;
    this.mu = mu;
    this.work = work;
    this.prediction = predict();
  }

  /** Empty if the surrogate fails. */
  Optional<Answer> ask(Block block) {
    if (prediction == null) {
      return Optional.empty();
    }
    try {
      double[] values = prediction.singularValues(block);
      return Optional.of(
          new Answer(Predictions.rank(values, limits), Dense.norm(limits.rank() + 1, values, 0)));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      fail("Surrogate", surrogate, e);
      return Optional.empty();
    }
  }

  /** Factors of the right shape, whose accuracy is still to be checked. */
  Verdict.@Nullable LowRank compress(TreeAtPoint.View block, int rank) {
    try {
      BlockCompressor.Factors factors = compressor.fitted().compress(block, rank, mu);
      DMatrixRMaj left = factors.left();
      DMatrixRMaj right = factors.right();
      Slab core = block.matrix();
      if (left.numRows != core.rows()
          || right.numCols != core.columns()
          || left.numCols != right.numRows) {
        throw new IllegalArgumentException("its factors do not fit the core");
      }
      // Copies, since a plugin may reuse its matrices before the leaf is packed.
      return new Verdict.LowRank(Slab.transposeOf(left.copy()), Slab.transposeOf(right.copy()));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      fail("Compressor", compressor, e);
      return null;
    }
  }

  List<String> warnings() {
    return List.copyOf(failures.values());
  }

  private AdmissibilitySurrogate.@Nullable Prediction predict() {
    try {
      return Objects.requireNonNull(surrogate.fitted().at(mu), "it returned null");
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      fail("Surrogate", surrogate, e);
      return null;
    }
  }

  private void fail(String kind, Named<?> plugin, Throwable failure) {
    work.checkCancelled();
    failures.computeIfAbsent(
        kind,
        key ->
            "%s '%s' failed (%s) and was overruled, which costs only time. Fix it or choose another."
                .formatted(kind, plugin.name(), Predictions.describe(failure)));
  }
}
