package dev.riesz.internal.tensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.Work;
import dev.riesz.api.problem.TensorAxis;
import dev.riesz.internal.algebra.AffineMatrix;
import dev.riesz.internal.algebra.Products;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.junit.jupiter.api.Test;

class KroneckerOperatorTest {
  private static final List<TensorAxis> AXES = List.of(axis(7, 4), axis(6, 5));

  @Property(tries = 30, seed = "9")
  void bothProductsMatchTheAssembledMatrix(@ForAll long seed) {
    Random random = new Random(seed);
    DMatrixRMaj shared = RandomMatrices_DDRM.rectangle(6, 5, -1, 1, random);
    List<DMatrixRMaj> terms =
        List.of(
            product(shared, random),
            CommonOps_DDRM.add(
                product(shared, random),
                product(RandomMatrices_DDRM.rectangle(6, 5, -1, 1, random), random),
                null));
    Products products = find(terms).orElseThrow().at(new double[] {0.3, -2});
    DMatrixRMaj sum = CommonOps_DDRM.add(0.3, terms.get(0), -2, terms.get(1), null);
    DMatrixRMaj x = RandomMatrices_DDRM.rectangle(20, 1, random);
    DMatrixRMaj r = RandomMatrices_DDRM.rectangle(42, 1, random);
    double[] forward = new double[42];
    double[] transposed = new double[20];
    products.forward().apply(x.data, forward);
    products.transposed().apply(r.data, transposed);
    assertThat(forward).containsExactly(CommonOps_DDRM.mult(sum, x, null).data, within(1e-13));
    assertThat(transposed)
        .containsExactly(CommonOps_DDRM.multTransA(sum, r, null).data, within(1e-13));
  }

  @Test
  void aMatrixThatIsOnlyNearlyAProductIsLeftAlone() {
    Random random = new Random(1);
    DMatrixRMaj term = product(RandomMatrices_DDRM.rectangle(6, 5, random), random);
    assertThat(find(List.of(term))).isPresent();
    term.add(3, 3, 1e-12);
    assertThat(find(List.of(term))).isEmpty();
    assertThat(find(List.of(RandomMatrices_DDRM.rectangle(42, 20, random)))).isEmpty();
  }

  private static Optional<KroneckerOperator> find(List<DMatrixRMaj> terms) {
    List<SparseMatrix> sparse =
        terms.stream()
            .map(
                term ->
                    SparseMatrix.copyOf(
                        DConvertMatrixStruct.convert(term, (DMatrixSparseCSC) null, 0)))
            .toList();
    return KroneckerOperator.of(new AffineMatrix(sparse), AXES, Work.SERIAL);
  }

  private static DMatrixRMaj product(DMatrixRMaj inner, Random random) {
    return CommonOps_DDRM.kron(RandomMatrices_DDRM.rectangle(7, 4, -1, 1, random), inner, null);
  }

  private static TensorAxis axis(int test, int trial) {
    return new TensorAxis(
        CommonOps_DSCC.identity(trial), CommonOps_DSCC.identity(test), Optional.empty());
  }
}
