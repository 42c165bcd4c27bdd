package dev.riesz.internal.hierarchical.forming;

import dev.riesz.api.Work;
import dev.riesz.api.compression.Block;
import dev.riesz.internal.hierarchical.bases.Node;
import dev.riesz.linalg.internal.cluster.Extent;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.lowrank.Slab;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * The blocks of the scaled W at one μ, as plugins see them, and a tally of the work done on them.
 */
public final class TreeAtPoint {
  private final double[] coefficients;
  private final Work work;
  private final Map<Node, Slab> combined = new ConcurrentHashMap<>();
  private final LongAdder flops = new LongAdder();
  private final LongAdder decompositions = new LongAdder();

  /** The point at which the weighted terms have these coefficients. */
  public TreeAtPoint(double[] coefficients, Work work) {
    this.coefficients = coefficients;
    this.work = work;
  }

  /** One block, for one thread. */
  public View view(Node node) {
    return new View(node);
  }

  long flops() {
    return flops.sum();
  }

  int decompositions() {
    return decompositions.intValue();
  }

  private Slab combine(Node node) {
    flops.add(2L * node.cores().entries().size());
    return node.cores().at(coefficients);
  }

  /** Adds a block's product. Rows and columns count from the corner of {@code whole}. */
  private long multiplyAdd(Node node, Extent whole, boolean transposed, double[] x, double[] y) {
    if (node.kind() != Node.Kind.BASED && node.kind() != Node.Kind.DENSE) {
      long count = 0;
      for (Node child : node.children()) {
        count += multiplyAdd(child, whole, transposed, x, y);
      }
      return count;
    }
    Slab core = combined.computeIfAbsent(node, this::combine);
    Extent extent = node.extent();
    int row = extent.row() - whole.row();
    int column = extent.column() - whole.column();
    if (node.kind() == Node.Kind.DENSE) {
      multiplyAdd(core, transposed, x, transposed ? row : column, y, transposed ? column : row);
      return 2 * extent.area();
    }
    double[] u = new double[core.rows()];
    double[] v = new double[core.columns()];
    if (transposed) {
      node.left().multiplyTransposedAdd(0, extent.rows(), u.length, x, row, u, 0);
      multiplyAdd(core, true, u, 0, v, 0);
      node.right().multiplyAdd(0, extent.columns(), v.length, v, 0, y, column);
    } else {
      node.right().multiplyTransposedAdd(0, extent.columns(), v.length, x, column, v, 0);
      multiplyAdd(core, false, v, 0, u, 0);
      node.left().multiplyAdd(0, extent.rows(), u.length, u, 0, y, row);
    }
    return 2L * (node.left().size() + core.values().length + node.right().size());
  }

  private static void multiplyAdd(
      Slab a, boolean transposed, double[] x, int xAt, double[] y, int yAt) {
    if (transposed) {
      Dense.gemvTransposed(a.rows(), a.columns(), 1, a.values(), 0, a.rows(), x, xAt, y, yAt);
    } else {
      Dense.gemv(a.rows(), a.columns(), 1, a.values(), 0, a.rows(), x, xAt, y, yAt);
    }
  }

  /** One block at this point. */
  public final class View implements Block {
    private final Node node;
    private @Nullable Slab matrix;

    private View(Node node) {
      this.node = node;
    }

    Node node() {
      return node;
    }

    /** The core itself, or a dense block's entries. Plugins get only copies. */
    Slab matrix() {
      if (matrix == null) {
        matrix = combine(node);
      }
      return matrix;
    }

    @Override
    public int id() {
      return node.id();
    }

    @Override
    public int rows() {
      return node.extent().rows();
    }

    @Override
    public int columns() {
      return node.extent().columns();
    }

    @Override
    public Optional<DMatrixRMaj> core() {
      return node.kind() == Node.Kind.BASED ? Optional.of(matrix().toEjml()) : Optional.empty();
    }

    @Override
    public void multiply(double[] x, double[] y) {
      product(false, x, y, rows());
    }

    @Override
    public void multiplyTransposed(double[] x, double[] y) {
      product(true, x, y, columns());
    }

    @Override
    public void countDecomposition(long count) {
      decompositions.increment();
      flops.add(count);
    }

    @Override
    public void countFlops(long count) {
      flops.add(count);
    }

    private void product(boolean transposed, double[] x, double[] y, int length) {
      work.checkCancelled();
      Arrays.fill(y, 0, length, 0);
      flops.add(multiplyAdd(node, node.extent(), transposed, x, y));
    }
  }
}
