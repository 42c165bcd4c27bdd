package dev.riesz.examples.benchmark;

import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.api.Work;
import dev.riesz.api.problem.Problem;
import dev.riesz.linalg.internal.factor.Analysis;
import dev.riesz.linalg.internal.factor.Cholesky;
import dev.riesz.linalg.internal.factor.SaddleFactor;
import dev.riesz.linalg.internal.factor.SaddlePoint;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The kernels under JMH, on the matrices of Eriksson-Johnson. JMH needs it public. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init") // JMH calls setUp.
public class KernelBenchmarks {
  static final int LEAF_RANK = 16;

  /** Elements along each side. */
  @Param("128")
  public int elements;

  SparseMatrix gram;
  SparseMatrix operator;
  private Analysis analysis;
  private Cholesky cholesky;
  private SaddlePoint saddle;
  double[] test;
  private double[] trial;
  private double[] testResult;
  private double[] trialResult;
  private float[] leaf;

  /** Assembles and analyses. */
  @Setup(Level.Trial)
  public void setUp() {
    try (Riesz riesz = Riesz.builder().threads(1).build()) {
      Subject subject = Subject.erikssonJohnson(elements);
      Model model = riesz.model(subject.target(), subject.settings());
      Problem problem = model.problem();
      gram = SparseMatrix.copyOf(problem.gram());
      operator = AffineEntries.of(problem.operator()).at(model.parameters().fromUnit(0.5));
      analysis = Analysis.of(gram, problem.testPoints().orElse(null), Work.SERIAL);
      cholesky = Cholesky.of(analysis, gram, Work.SERIAL);
      saddle =
          SaddlePoint.analyse(
              gram,
              operator,
              problem.testPoints().orElse(null),
              problem.trialPoints().orElse(null),
              Work.SERIAL);
      test = Solves.randomLoad(model);
    }
    trial = Arrays.copyOf(test, operator.columns());
    testResult = new double[test.length];
    trialResult = new double[trial.length];
    leaf = new float[trial.length * LEAF_RANK];
    Arrays.fill(leaf, 1);
  }

  /** Two square matrices as wide as the mesh, as in fast diagonalisation. */
  @org.openjdk.jmh.annotations.Benchmark
  public double[] denseProduct() {
    int n = 2 * elements;
    Dense.gemm(false, false, n, n, n, 1, test, 0, n, test, 0, n, 0, testResult, 0, n);
    return testResult;
  }

  /** One factor of a large 32-bit leaf of H. */
  @org.openjdk.jmh.annotations.Benchmark
  public double[] leafProduct() {
    Dense.gemv(trial.length, LEAF_RANK, 1, leaf, 0, trial.length, test, 0, trialResult, 0);
    return trialResult;
  }

  /** Bᵀ y. */
  @org.openjdk.jmh.annotations.Benchmark
  public double[] sparseProduct() {
    operator.multiplyTransposed(test, trialResult);
    return trialResult;
  }

  /** The numeric factor of G. */
  @org.openjdk.jmh.annotations.Benchmark
  public Cholesky gramFactor() {
    return Cholesky.of(analysis, gram, Work.SERIAL);
  }

  /** G⁻¹ y through that factor. */
  @org.openjdk.jmh.annotations.Benchmark
  public double[] gramSolve() {
    cholesky.solve(test, testResult);
    return testResult;
  }

  /** The numeric factor of the saddle point. */
  @org.openjdk.jmh.annotations.Benchmark
  public SaddleFactor saddleFactor() {
    return saddle.factor(operator, Work.SERIAL);
  }

  static void run(Bench bench) throws IOException {
    Map<String, List<String>> rows = new TreeMap<>();
    for (String[] modules : new String[][] {{"--add-modules=jdk.incubator.vector"}, {}}) {
      bench.note("Running JMH " + (modules.length > 0 ? "with" : "without") + " the Vector API");
      for (RunResult result : measure(bench, modules)) {
        List<String> row =
            rows.computeIfAbsent(
                result.getPrimaryResult().getLabel(), label -> new ArrayList<>(List.of(label)));
        row.add(
            Spread.figure(result.getPrimaryResult().getScore())
                + " ± "
                + Spread.figure(result.getPrimaryResult().getScoreError()));
      }
    }
    bench.table(
        "Kernels",
        "JMH's mean and 99.9% interval at " + bench.options.elements + "² elements, on one thread.",
        List.of("Kernel", "With the Vector API, µs", "Without, µs"),
        List.copyOf(rows.values()));
  }

  private static Collection<RunResult> measure(Bench bench, String... jvmArguments)
      throws IOException {
    TimeValue span = TimeValue.milliseconds(Math.max(1, (long) (bench.options.warmUp * 1000 / 3)));
    try {
      return new Runner(
              new OptionsBuilder()
                  .include(KernelBenchmarks.class.getName())
                  .param("elements", Integer.toString(bench.options.elements))
                  .forks(1)
                  .jvmArgs("-Xmx2g", "-XX:+UseParallelGC")
                  .jvmArgsAppend(jvmArguments)
                  .warmupIterations(3)
                  .warmupTime(span)
                  .measurementIterations(5)
                  .measurementTime(span)
                  .verbosity(VerboseMode.SILENT)
                  .shouldFailOnError(true)
                  .build())
          .run();
    } catch (RunnerException e) {
      throw new IOException("JMH failed: " + e.getMessage(), e);
    }
  }
}
