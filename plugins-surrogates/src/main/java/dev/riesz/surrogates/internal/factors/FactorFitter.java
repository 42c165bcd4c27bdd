package dev.riesz.surrogates.internal.factors;

import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.compression.BlockCompressor;
import dev.riesz.api.compression.Samples;
import dev.riesz.surrogates.internal.dense.Vectors;
import dev.riesz.surrogates.internal.learning.Inputs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.SpecializedOps_DDRM;

/** Fits the {@link BlockFactors} of one block at a time. Threads share it. */
final class FactorFitter {
  /** The share of the tolerance that any one approximation here may use. */
  private static final double SLACK = 0.02;

  /** The runtime accepts a leaf within this many tolerances, in the Frobenius norm. */
  private static final double ALLOWED = 3;

  private static final int CHECKS = 5;

  private final Samples samples;
  private final Design design;
  private final Polynomials polynomials;
  private final double tolerance;
  private final Work work;

  FactorFitter(Samples samples, Work work) {
    this.samples = samples;
    this.design = Design.of(samples);
    this.polynomials = Design.polynomials(samples);
    this.tolerance = samples.tolerance();
    this.work = work;
  }

  /** Empty if the block is never a leaf, or its factors would mostly miss the tolerance. */
  Optional<BlockFactors> fit(int block) {
    List<Parameters> leafPoints =
        IntStream.range(0, samples.points().size())
            .filter(i -> samples.logSingularValue(i, block, samples.rank()) < Math.log10(tolerance))
            .mapToObj(samples.points()::get)
            .toList();
    if (leafPoints.isEmpty() || samples.core(block, leafPoints.get(0)).isEmpty()) {
      return Optional.empty();
    }
    List<DMatrixRMaj> shapes = new ArrayList<>();
    double[] norms = new double[design.points().size()];
    for (int i = 0; i < norms.length; i++) {
      DMatrixRMaj core = samples.core(block, design.points().get(i)).orElseThrow();
      norms[i] = NormOps_DDRM.fastNormF(core);
      CommonOps_DDRM.scale(norms[i] > 0 ? 1 / norms[i] : 0, core);
      shapes.add(core);
    }
    double largest = Arrays.stream(norms).max().orElseThrow();
    DMatrixRMaj first = shapes.get(0);
    double relative = tolerance / largest;
    boolean constant =
        shapes.stream()
            .allMatch(s -> SpecializedOps_DDRM.diffNormF_fast(s, first) < SLACK * relative);
    List<double[][]> terms =
        constant
            ? constantTerms(first, relative)
            : curves(shapes, Arrays.stream(norms).map(norm -> tolerance / norm).toArray());
    BlockFactors factors = new BlockFactors(first.numRows, first.numCols, terms);
    return constant || mostlyHolds(block, factors, leafPoints)
        ? Optional.of(factors)
        : Optional.empty();
  }

  private static List<double[][]> constantTerms(DMatrixRMaj shape, double tolerance) {
    return Triplet.of(shape).stream()
        .filter(term -> term.value() >= tolerance / 2)
        .map(term -> new double[][] {term.packed()})
        .toList();
  }

  /** Follows each term from point to point, and fits polynomials to it. */
  private List<double[][]> curves(List<DMatrixRMaj> shapes, double[] floors) {
    List<List<Triplet>> terms = new ArrayList<>();
    int rank = 0;
    for (int point = 0; point < floors.length; point++) {
      work.checkCancelled();
      List<Triplet> all = Triplet.of(shapes.get(point));
      while (rank < all.size() && all.get(rank).value() >= floors[point] / 2) {
        rank++;
      }
      terms.add(all);
    }
    int kept = rank;
    terms.replaceAll(all -> all.subList(0, kept));
    List<List<Triplet>> aligned = Alignment.of(terms, design.inputs(), floors);
    double finest = Arrays.stream(floors).min().orElseThrow();
    return IntStream.range(0, kept)
        .mapToObj(k -> curve(aligned.stream().map(atPoint -> atPoint.get(k)).toList(), finest))
        .toList();
  }

  /** The coefficients of one term, without the trailing ones that change nothing. */
  private double[][] curve(List<Triplet> path, double tolerance) {
    List<double[]> packed = path.stream().map(Triplet::packed).toList();
    double largest = path.stream().mapToDouble(Triplet::value).max().orElseThrow();
    double[][] coefficients = new double[polynomials.count()][packed.get(0).length];
    int needed = 1;
    for (int i = 0; i < coefficients.length; i++) {
      for (int point = 0; point < packed.size(); point++) {
        Vectors.addScaled(design.fit().get(i, point), packed.get(point), coefficients[i]);
      }
      double effect = Math.abs(coefficients[i][0]) + largest * Vectors.norm(coefficients[i]);
      needed = effect > SLACK * tolerance ? i + 1 : needed;
    }
    return Arrays.copyOf(coefficients, needed);
  }

  private boolean mostlyHolds(int block, BlockFactors factors, List<Parameters> points) {
    int held = 0;
    for (int check = 0; check < CHECKS; check++) {
      Parameters mu = points.get((2 * check + 1) * points.size() / (2 * CHECKS));
      DMatrixRMaj error = samples.core(block, mu).orElseThrow();
      BlockCompressor.Factors learned =
          factors.at(
              polynomials.at(Inputs.of(samples.space(), mu)),
              NormOps_DDRM.fastNormF(error),
              tolerance);
      if (learned.left().numCols > 0) {
        CommonOps_DDRM.multAdd(-1, learned.left(), learned.right(), error);
      }
      held += NormOps_DDRM.fastNormF(error) < ALLOWED * tolerance ? 1 : 0;
    }
    return 2 * held > CHECKS;
  }
}
