package dev.riesz.examples.benchmark;

import dev.riesz.linalg.internal.kernel.Dense;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;

/** MUMPS, through a small C program. Trials choose its ordering and its OpenBLAS kernels. */
final class Mumps implements Peer {
  private static final Map<Integer, String> ORDERINGS =
      new TreeMap<>(Map.of(0, "AMD", 2, "AMF", 3, "SCOTCH", 4, "PORD", 5, "METIS", 6, "QAMD"));

  private final Path program;
  private final Options options;
  private final Map<List<Integer>, Choice> chosen = new HashMap<>();

  /**
   * One way to run MUMPS.
   *
   * @param ordering its ICNTL(7)
   * @param strategy its ICNTL(12): 1 orders the matrix's graph, 2 a graph of 2 × 2 pivots
   * @param kernels a value for OPENBLAS_CORETYPE, or empty to leave the environment alone
   */
  record Choice(int ordering, int strategy, String kernels) {
    @Override
    public String toString() {
      return ORDERINGS.get(ordering)
          + (strategy == 2 ? " on the compressed graph" : "")
          + (kernels.isEmpty() ? "" : ", OpenBLAS kernels " + kernels);
    }
  }

  private Mumps(Path program, Options options) {
    this.program = program;
    this.options = options;
  }

  /** Empty when there is no C compiler or no MUMPS. */
  static Optional<Mumps> compile(Path folder, Options options) throws IOException {
    Path source = folder.resolve("peer.c");
    Path program = folder.resolve("peer");
    try (InputStream text = Objects.requireNonNull(Mumps.class.getResourceAsStream("peer.c"))) {
      Files.copy(text, source);
    }
    ProcessBuilder compiler =
        new ProcessBuilder(
            "cc", "-O2", source.toString(), "-o", program.toString(), "-ldmumps_seq");
    try {
      Process process = compiler.redirectErrorStream(true).redirectOutput(Redirect.DISCARD).start();
      return process.onExit().join().exitValue() == 0
          ? Optional.of(new Mumps(program, options))
          : Optional.empty();
    } catch (IOException noCompiler) {
      return Optional.empty();
    }
  }

  @Override
  public String name() {
    return "MUMPS";
  }

  @Override
  public Analysed analyse(Triplets matrix) throws IOException {
    List<Integer> shape = List.of(matrix.size(), matrix.values().length);
    Choice choice = chosen.get(shape);
    if (choice == null) {
      List<Choice> orderings = new ArrayList<>();
      for (int ordering : ORDERINGS.keySet()) {
        for (int strategy = 1; strategy <= (matrix.symmetric() ? 2 : 1); strategy++) {
          orderings.add(new Choice(ordering, strategy, ""));
        }
      }
      Choice best = quickest(matrix, orderings, 1);
      choice =
          quickest(
              matrix,
              kernels().stream()
                  .map(name -> new Choice(best.ordering(), best.strategy(), name))
                  .toList(),
              2);
      chosen.put(shape, choice);
    }
    return new MumpsProcess(program, matrix, choice, options);
  }

  private Choice quickest(Triplets matrix, List<Choice> choices, int repeats) throws IOException {
    Choice best = null;
    double least = Double.POSITIVE_INFINITY;
    IOException failure = null;
    for (Choice choice : choices) {
      try (MumpsProcess trial = new MumpsProcess(program, matrix, choice, options)) {
        for (int i = 0; i < repeats && trial.usesTheOrdering(); i++) {
          double seconds = trial.factor();
          if (seconds < least && solvesCorrectly(trial, matrix)) {
            best = choice;
            least = seconds;
          }
        }
      } catch (IOException e) {
        failure = e;
      }
    }
    if (best == null) {
      throw new IOException(
          "MUMPS solved the system with none of its orderings. Try --ejml.", failure);
    }
    return best;
  }

  /** Some OpenBLAS kernels compute wrongly on processors newer than they are. */
  private static boolean solvesCorrectly(Analysed trial, Triplets matrix) throws IOException {
    double[] b = new double[matrix.size()];
    matrix.subtractProduct(new Random(1).doubles(b.length).toArray(), b);
    double size = Dense.norm(b);
    double[] x = b.clone();
    trial.solve(x);
    matrix.subtractProduct(x, b);
    return Dense.norm(b) <= 1e-6 * size;
  }

  /** OpenBLAS falls back to slow kernels on a processor that it does not know by name. */
  private static List<String> kernels() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    String flags = Files.isReadable(info) ? Files.readString(info) : "";
    List<String> kernels = new ArrayList<>(List.of(""));
    if (flags.contains(" avx2")) {
      kernels.add("Haswell");
    }
    if (flags.contains(" avx512vl")) {
      kernels.add("SkylakeX");
    }
    return kernels;
  }
}
