package dev.riesz.api.compression;

import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** What training recorded. A model keeps it, so a plugin added later can still be fitted. */
public interface Samples {
  /** The parameter box. */
  ParameterSpace space();

  /** The sampled points; none without training. */
  List<Parameters> points();

  /** The number of blocks that the tree can hold. */
  int blockCount();

  /** The largest rank r of a leaf. */
  int rank();

  /** δ: a block is a leaf when its singular value r + 1 is below this. */
  double tolerance();

  /** The seed for anything random, so that training repeats exactly. */
  long seed();

  /**
   * The decimal logarithm of a block's singular value {@code index} (0 to r), floored a few decades
   * below δ. For a block without a core, which is never a leaf, it is an estimate.
   */
  double logSingularValue(int sample, int block, int index);

  /** The block's {@link Block#core()} at any point. */
  Optional<DMatrixRMaj> core(int block, Parameters mu);
}
