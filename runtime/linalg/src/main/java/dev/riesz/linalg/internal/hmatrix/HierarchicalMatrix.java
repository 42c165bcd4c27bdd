package dev.riesz.linalg.internal.hmatrix;

import dev.riesz.api.Work;
import dev.riesz.linalg.internal.cluster.ClusterTree;
import dev.riesz.linalg.internal.cluster.Clustering;
import dev.riesz.linalg.internal.kernel.Dense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A matrix tiled by leaves. Its products take vectors in the original order, from any thread. */
public final class HierarchicalMatrix {
  /** A smaller share of a product is not worth handing to another thread. */
  private static final long BYTES_PER_THREAD = 1 << 20;

  private final Clustering clustering;
  private final Chunk[] chunks;
  private final double scale;
  private final long[] bytesBefore;
  private final int widest;
  private final AtomicReference<@Nullable Product> spare = new AtomicReference<>();

  /** The sum of the chunks' leaves, times a scale that keeps them within the range of 32 bits. */
  public HierarchicalMatrix(Clustering clustering, List<Chunk> chunks, double scale) {
    this.clustering = clustering;
    this.chunks = chunks.toArray(Chunk[]::new);
    this.scale = scale;
    bytesBefore = new long[chunks.size() + 1];
    int width = 0;
    for (int i = 0; i < chunks.size(); i++) {
      bytesBefore[i + 1] = bytesBefore[i] + this.chunks[i].bytes();
      for (Leaf leaf : this.chunks[i].leaves()) {
        width = Math.max(width, leaf.width());
      }
    }
    widest = width;
  }

  /** The shapes of all leaves. */
  public List<Leaf> leaves() {
    List<Leaf> all = new ArrayList<>();
    for (Chunk chunk : chunks) {
      all.addAll(chunk.leaves());
    }
    return all;
  }

  /** The memory that one product reads. */
  public long bytes() {
    return bytesBefore[chunks.length];
  }

  /** Overwrites Y with H X, for {@code count} columns, in one pass over the leaves. */
  public void multiply(int count, double[] x, double[] y, Work work) {
    multiply(false, count, x, y, work);
  }

  /** Overwrites Y with Hᵀ X, likewise. */
  public void multiplyTransposed(int count, double[] x, double[] y, Work work) {
    multiply(true, count, x, y, work);
  }

  private void multiply(boolean transposed, int count, double[] x, double[] y, Work work) {
    int parts = (int) Math.max(1, Math.min(work.threads(), bytes() / BYTES_PER_THREAD));
    Product product = spare.getAndSet(null);
    if (product == null || product.count != count || product.sums.length != parts) {
      product = new Product(count, parts);
    }
    product.run(transposed, x, y, work);
    spare.set(product);
  }

  /** The buffers of one product, kept for the next. Each part sums into its own. */
  private final class Product implements IntConsumer {
    private final int count;
    private final double[] input;
    private final double[][] sums;
    private final Chunk.Scratch[] scratch;
    private boolean transposed;

    Product(int count, int parts) {
      this.count = count;
      int longest = Math.max(clustering.rows().size(), clustering.columns().size());
      input = new double[Math.multiplyExact(longest, count)];
      sums = new double[parts][input.length];
      scratch = new Chunk.Scratch[parts];
      Arrays.setAll(scratch, part -> new Chunk.Scratch(widest));
    }

    void run(boolean transposed, double[] x, double[] y, Work work) {
      this.transposed = transposed;
      int[] from = source().order();
      int[] to = target().order();
      for (int at = 0; at < count * from.length; at += from.length) {
        for (int i = 0; i < from.length; i++) {
          input[at + i] = x[at + from[i]];
        }
      }
      work.parallel(sums.length, this);
      for (int part = 1; part < sums.length; part++) {
        Dense.axpy(count * to.length, 1, sums[part], 0, sums[0], 0);
      }
      double[] sum = sums[0];
      for (int at = 0; at < count * to.length; at += to.length) {
        for (int i = 0; i < to.length; i++) {
          y[at + to[i]] = scale * sum[at + i];
        }
      }
    }

    @Override
    public void accept(int part) {
      int in = source().size();
      int out = target().size();
      Arrays.fill(sums[part], 0, count * out, 0);
      for (int i = 0; i < chunks.length; i++) {
        long middle = (bytesBefore[i] + bytesBefore[i + 1]) / 2;
        if (middle * sums.length / (bytes() + 1) == part) {
          chunks[i].multiplyAdd(transposed, count, input, in, sums[part], out, scratch[part]);
        }
      }
    }

    private ClusterTree source() {
      return transposed ? clustering.rows() : clustering.columns();
    }

    private ClusterTree target() {
      return transposed ? clustering.columns() : clustering.rows();
    }
  }
}
