package dev.riesz.internal.hierarchical;

import dev.riesz.api.Plugin;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.BlockCompressor;
import dev.riesz.api.compression.Samples;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** Surrogates and compressors that are wrong in every way. */
final class Saboteurs {
  static final List<Plugin> SURROGATES =
      List.of(
          new Surrogate("always-yes", block -> values(i -> i < 3 ? 1 : 0)),
          new Surrogate("always-zero", block -> values(i -> 0)),
          new Surrogate("always-no", block -> values(i -> 1)),
          new Surrogate(
              "random",
              block -> values(i -> i < new SplittableRandom(block.id()).nextInt(30) ? 1 : 0)),
          new Surrogate("nan", block -> values(i -> Double.NaN)),
          new Surrogate("negative", block -> values(i -> -1)),
          new Surrogate("short", block -> new double[2]),
          new Surrogate("null", block -> null),
          new Surrogate(
              "scribbler",
              block -> {
                block.core().ifPresent(DMatrixRMaj::zero);
                return values(i -> 0);
              }),
          new Surrogate(
              "throwing",
              block -> {
                throw new IllegalStateException("broken\nbadly");
              }),
          new Unfittable());

  static final List<Plugin> COMPRESSORS =
      List.of(
          new Compressor("rank-zero", core -> factors(core.numRows, 0, core.numCols, 0)),
          new Compressor("rubbish", core -> factors(core.numRows, 2, core.numCols, 1)),
          new Compressor(
              "not-a-number", core -> factors(core.numRows, 2, core.numCols, Double.NaN)),
          new Compressor("misshapen", core -> factors(core.numRows + 1, 2, 1, 1)),
          new Compressor(
              "crashing",
              core -> {
                throw new NoClassDefFoundError("gone");
              }));

  private Saboteurs() {}

  record Surrogate(String name, AdmissibilitySurrogate.Prediction prediction)
      implements AdmissibilitySurrogate {
    @Override
    public boolean learns() {
      return false;
    }

    @Override
    public Predictor fit(Samples samples, Settings settings, Work work) {
      return mu -> prediction;
    }
  }

  record Unfittable() implements AdmissibilitySurrogate {
    @Override
    public String name() {
      return "unfittable";
    }

    @Override
    public Predictor fit(Samples samples, Settings settings, Work work) {
      throw new ArithmeticException("diverged");
    }
  }

  record Compressor(String name, Function<DMatrixRMaj, BlockCompressor.Factors> factor)
      implements BlockCompressor {
    @Override
    public Factoriser fit(Samples samples, Settings settings, Work work) {
      return (block, rank, mu) -> factor.apply(block.core().orElseThrow());
    }
  }

  private static double[] values(IntToDoubleFunction value) {
    return IntStream.rangeClosed(0, 16).mapToDouble(value).toArray();
  }

  private static BlockCompressor.Factors factors(int rows, int rank, int columns, double value) {
    var factors =
        new BlockCompressor.Factors(new DMatrixRMaj(rows, rank), new DMatrixRMaj(rank, columns));
    factors.left().fill(value);
    factors.right().fill(value);
    return factors;
  }
}
