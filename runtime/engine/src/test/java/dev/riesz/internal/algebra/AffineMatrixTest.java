package dev.riesz.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.RandomMatrices_DSCC;

class AffineMatrixTest {
  @Property(tries = 60, seed = "3")
  void theSumMatchesItsTermsWhateverTheirPatterns(@ForAll long seed) {
    Random random = new Random(seed);
    List<DMatrixSparseCSC> terms =
        Stream.generate(
                () ->
                    RandomMatrices_DSCC.rectangle(
                        50, 30, new int[] {0, 9, 700, 1500}[random.nextInt(4)], random))
            .limit(1 + random.nextInt(4))
            .toList();
    double[] thetas = random.doubles(terms.size(), -2, 2).toArray();
    SparseMatrix sum =
        new AffineMatrix(terms.stream().map(SparseMatrix::copyOf).toList()).at(thetas);
    double worst = 0;
    for (int entry = 0; entry < 1500; entry++) {
      double gap = sum.get(entry / 30, entry % 30);
      for (int k = 0; k < thetas.length; k++) {
        gap -= thetas[k] * terms.get(k).get(entry / 30, entry % 30);
      }
      worst = Math.max(worst, Math.abs(gap));
    }
    assertThat(worst).isLessThan(1e-14);
  }
}
