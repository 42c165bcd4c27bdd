package org.example;

import dev.riesz.api.NumericalException;
import dev.riesz.api.Parameters;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.api.compression.BlockCompressor;
import dev.riesz.api.compression.Samples;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * Learns each block's leading right singular vectors V at a few anchor points. Online, C V from the
 * nearest anchor nearly spans the range of the core C, so a thin QR takes the place of an SVD.
 */
public final class RememberedSubspace implements BlockCompressor {
  private static final Setting<Integer> ANCHORS =
      Setting.integer("compression.anchors", 1, 100, "Sampled points to remember").withDefault(4);

  /** A point in the unit cube, and V there for each block that has a core. */
  private record Anchor(double[] point, Map<Integer, DMatrixRMaj> vectors) {}

  @Override
  public String name() {
    return "remembered-subspace";
  }

  @Override
  public String description() {
    return "Projects on singular vectors that were learned offline";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(ANCHORS);
  }

  @Override
  public boolean learns() {
    return true;
  }

  @Override
  public Factoriser fit(Samples samples, Settings settings, Work work) {
    List<Parameters> points = samples.points();
    int count = Math.min(settings.get(ANCHORS), points.size());
    List<Anchor> anchors = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      anchors.add(learn(samples, points.get((2 * i + 1) * points.size() / (2 * count)), work));
      work.progress("Learning subspaces", i + 1, count);
    }
    return (block, rank, mu) -> {
      double[] point = samples.space().toUnit(mu);
      Anchor nearest =
          Collections.min(
              anchors, Comparator.comparingDouble(a -> squaredDistance(a.point(), point)));
      return project(block.core().orElseThrow(), nearest.vectors().get(block.id()), rank);
    };
  }

  private static Anchor learn(Samples samples, Parameters mu, Work work) {
    Map<Integer, DMatrixRMaj> vectors = new ConcurrentHashMap<>();
    work.parallel(
        samples.blockCount(),
        block ->
            samples
                .core(block, mu)
                .filter(core -> core.getNumElements() > 0)
                .ifPresent(core -> vectors.put(block, rightVectors(core, samples.rank()))));
    return new Anchor(samples.space().toUnit(mu), vectors);
  }

  private static DMatrixRMaj rightVectors(DMatrixRMaj core, int rank) {
    var svd = DecompositionFactory_DDRM.svd(true, true, true);
    if (!svd.decompose(core)) {
      throw new NumericalException("An SVD did not converge. Choose another compressor.");
    }
    DMatrixRMaj v = svd.getV(null, false);
    SingularOps_DDRM.descendingOrder(svd.getU(null, false), false, svd.getW(null), v, false);
    return CommonOps_DDRM.extract(v, 0, v.numRows, 0, Math.min(rank, v.numCols));
  }

  private static Factors project(DMatrixRMaj core, DMatrixRMaj vectors, int rank) {
    if (rank == 0 || core.getNumElements() == 0) {
      return new Factors(new DMatrixRMaj(core.numRows, 0), new DMatrixRMaj(0, core.numCols));
    }
    DMatrixRMaj v =
        CommonOps_DDRM.extract(vectors, 0, vectors.numRows, 0, Math.min(rank, vectors.numCols));
    // One step of subspace iteration makes up for the distance from the anchor.
    DMatrixRMaj left = orthonormal(CommonOps_DDRM.mult(core, v, null));
    v = orthonormal(CommonOps_DDRM.multTransA(core, left, null));
    left = orthonormal(CommonOps_DDRM.mult(core, v, null));
    return new Factors(left, CommonOps_DDRM.multTransA(left, core, null));
  }

  private static DMatrixRMaj orthonormal(DMatrixRMaj columns) {
    var qr = DecompositionFactory_DDRM.qr();
    // It fails on a zero column, but Q is still orthonormal, and the runtime checks every leaf.
    qr.decompose(columns);
    return qr.getQ(null, true);
  }

  private static double squaredDistance(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> Math.pow(a[i] - b[i], 2)).sum();
  }
}
