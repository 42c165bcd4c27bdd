package dev.riesz.examples.benchmark;

import dev.riesz.Model;
import dev.riesz.api.Work;
import dev.riesz.internal.EngineModel;
import dev.riesz.internal.hierarchical.Hierarchy;
import dev.riesz.linalg.internal.kernel.Dense;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** How near the product with H comes to the speed of memory. */
final class KernelPart {
  private static final int REPEATS = 7;

  /** 512 MB, which is beyond the caches. Meshes under 64² get less, to keep a trial run quick. */
  private static final int STREAMED = 1 << 26;

  private KernelPart() {}

  static void run(Bench bench) throws IOException {
    Subject subject = Subject.erikssonJohnson(bench.options.elements);
    Model model = bench.models.full(subject).with("online.operator", "hierarchical");
    Work work = ((EngineModel) model).work();
    Spread memory = memory(bench, work);
    Hierarchy.Formed h = ((EngineModel) model).former().form(bench.points(model).get(0), work);
    double[] test = Solves.randomLoad(model);
    double[] trial = Arrays.copyOf(test, model.trialSize());
    double[] result = new double[test.length];
    double[] tested = new double[trial.length];
    Spread forward = rate(h.bytes(), bench.clock.series(REPEATS, i -> h.multiply(trial, result)));
    Spread transposed =
        rate(h.bytes(), bench.clock.series(REPEATS, i -> h.multiplyTransposed(test, tested)));
    bench.table(
        "The product with H",
        "On "
            + subject.label()
            + ", where one product reads "
            + Spread.figure(h.bytes() / 1e6)
            + " MB. The speed of memory is that of a sum of squares over one large array.",
        List.of("Product", "GB/s", "Memory, GB/s", "Share"),
        List.of(
            List.of("H x", forward.toString(), memory.toString(), forward.over(memory).toString()),
            List.of(
                "Hᵀ y",
                transposed.toString(),
                memory.toString(),
                transposed.over(memory).toString())));
  }

  private static Spread memory(Bench bench, Work work) {
    int side = bench.options.elements;
    double[] array = new double[(int) Math.min(STREAMED, 16_384L * side * side)];
    Arrays.fill(array, 1);
    int share = array.length / work.threads();
    double[] sums = new double[work.threads()];
    Spread seconds =
        bench.clock.series(
            REPEATS,
            i ->
                work.parallel(
                    sums.length,
                    t -> sums[t] += Dense.dot(share, array, t * share, array, t * share)));
    return rate((long) Double.BYTES * array.length, seconds);
  }

  private static Spread rate(long bytes, Spread seconds) {
    return new Spread(Arrays.stream(seconds.values()).map(time -> bytes / time / 1e9).toArray());
  }
}
