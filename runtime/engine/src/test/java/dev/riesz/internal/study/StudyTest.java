package dev.riesz.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.riesz.Monitor;
import dev.riesz.Probe;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Work;
import dev.riesz.study.Sampling;
import dev.riesz.study.StudyColumn;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {
  private static final Observables OBSERVED =
      new Observables(List.of(Probe.at(0.5)), List.of(), true, true);

  @TempDir Path folder;
  private final FormulaModel formula = new FormulaModel();

  private static Plan study(Sampling sampling, int count) {
    return study(
        "formula", false, Samplers.sample(sampling, FormulaModel.SPACE, count, 7), OBSERVED);
  }

  private static Plan study(
      String model, boolean firstRelease, PointSet points, Observables observed) {
    Columns columns =
        new Columns(points.names(), false, new Outputs(observed.probes(), List.of()).headings());
    return new Plan(model, firstRelease, points, observed, columns, FieldSampler.ofCoefficients(3));
  }

  /** All that must not depend on how a study was run. */
  private record Result(List<String> rows, String field) {}

  private Result run(Plan study, StudyRunner runner, Optional<Journal> journal) {
    List<String> rows = new ArrayList<>();
    RowSink sink =
        row ->
            rows.add(
                String.format(
                    "%s %s %s %s",
                    Arrays.stream(row.point()).mapToObj(value -> (float) value).toList(),
                    (float) row.values()[0],
                    row.failure(),
                    row.warnings()));
    Moments field = study.run(runner, journal, List.of(sink), Work.SERIAL);
    return new Result(
        rows, Arrays.toString(field.mean()) + Arrays.toString(field.standardDeviation()));
  }

  private Result unbroken(Plan study) {
    return run(study, new LocalRunner(formula.solver(study), Work.SERIAL), Optional.empty());
  }

  private Result resume(Plan study, Path file) {
    try (Journal journal = Journal.open(file, study, true)) {
      Result result =
          run(study, new LocalRunner(formula.solver(study), Work.SERIAL), Optional.of(journal));
      journal.finish();
      return result;
    }
  }

  /** Leaves what a killed run does: rows up to one point, and the field up to an earlier one. */
  private Path unfinished(Plan study, int fieldPoints, int rowPoints) {
    Path file = folder.resolve("runs.csv.resume");
    BatchSolver solver = formula.solver(study);
    List<double[]> points = LongStream.range(0, rowPoints).mapToObj(study.points()::point).toList();
    try (Journal journal = Journal.open(file, study, false)) {
      journal.append(solver.solve(new Batch(0, points), Work.SERIAL).rows());
      journal.checkpoint(
          solver.solve(new Batch(0, points.subList(0, fieldPoints)), Work.SERIAL).field());
    }
    formula.solves.set(0);
    return file;
  }

  private static Work threads(int count) {
    return new Work() {
      @Override
      public int threads() {
        return count;
      }

      @Override
      public void parallel(int tasks, IntConsumer task) {
        CompletableFuture.allOf(
                IntStream.range(0, tasks)
                    .mapToObj(
                        i ->
                            CompletableFuture.runAsync(
                                () -> task.accept(i), r -> new Thread(r).start()))
                    .toArray(CompletableFuture<?>[]::new))
            .join();
      }
    };
  }

  @Test
  void statisticsMatchTwoPassesOverTheConvergedRows() {
    Plan study = study(Sampling.RANDOM, 1000);
    StudySummary summary = new StudySummary(study.columns());
    Moments field =
        study.run(
            new LocalRunner(formula.solver(study), threads(3)),
            Optional.empty(),
            List.of(summary),
            Work.SERIAL);
    List<double[]> solutions =
        LongStream.range(0, 1000)
            .mapToObj(study.points()::point)
            .filter(p -> Math.abs(p[1]) <= 0.9)
            .map(p -> FormulaModel.coefficients(p[0], p[1]))
            .toList();
    int n = solutions.size();
    assertThat(field.count()).isEqualTo(n).isEqualTo(summary.converged()).isLessThan(950);
    for (int entry = 0; entry < 3; entry++) {
      int i = entry;
      double mean = solutions.stream().mapToDouble(x -> x[i]).sum() / n;
      double deviation =
          Math.sqrt(
              solutions.stream().mapToDouble(x -> (x[i] - mean) * (x[i] - mean)).sum() / (n - 1));
      assertThat(field.mean()[i]).isCloseTo(mean, withinPercentage(1e-10));
      assertThat(field.standardDeviation()[i]).isCloseTo(deviation, withinPercentage(1e-5));
    }
    assertThat(summary.columns().get(study.columns().indexOf("probe_1")).standardDeviation())
        .isCloseTo(field.standardDeviation()[1], withinPercentage(1e-10));
    assertThat(summary.failures()).hasSize(2).anyMatch(line -> line.endsWith("is too large."));
    assertThat(summary.warnings(row -> Optional.empty())).hasSize(1);
  }

  @Test
  void theExactErrorIsNotedOnlyWhereItTakesMostOfTheTime() {
    List<List<SolvedRow>> rows = Collections.nCopies(100, List.of());
    ErrorCost cost = new ErrorCost(Monitor.NONE);
    cost.add(new BatchResult(rows, new MomentTree(100), 4, 1));
    assertThat(cost.note()).isEmpty();
    cost.add(new BatchResult(rows, new MomentTree(200), 6, 5));
    assertThat(cost.note().orElseThrow()).contains("60%", "--no-error-l2");
  }

  @Test
  void threadsChangeNoBit() {
    Plan study = study(Sampling.SOBOL, 3000);
    assertThat(run(study, new LocalRunner(formula.solver(study), threads(5)), Optional.empty()))
        .isEqualTo(unbroken(study));
  }

  @Property(tries = 20, seed = "2")
  void batchesOfAnySizeSentAsBytesChangeNoBit(@ForAll long seed) {
    Random random = new Random(seed);
    Plan study = study(Sampling.LHS, 1 + random.nextInt(200));
    StudyRunner remote =
        (batches, results) -> {
          BatchSolver solver = formula.solver(study);
          Stream.generate(() -> batches.next(1e9, 1 + random.nextInt(9), Long.MAX_VALUE))
              .takeWhile(Optional::isPresent)
              .map(
                  batch ->
                      solver.solve(Batch.fromBytes(batch.orElseThrow().toBytes()), Work.SERIAL))
              .forEach(result -> results.accept(BatchResult.fromBytes(result.toBytes())));
        };
    assertThat(run(study, remote, Optional.empty())).isEqualTo(unbroken(study));
  }

  @Test
  void aFailedWriteStopsEveryThread() {
    RowSink full =
        row -> {
          throw new BadInputException("The disk is full.");
        };
    Plan study = study(Sampling.RANDOM, 1_000_000);
    StudyRunner runner = new LocalRunner(formula.solver(study), threads(4));
    assertThatThrownBy(() -> study.run(runner, Optional.empty(), List.of(full), Work.SERIAL))
        .hasMessageContaining("The disk is full.");
    assertThat(formula.solves.get()).isLessThan(1000);
  }

  @Test
  void resumingSolvesOnlyWhatFollowsTheCheckpointAndLeavesNoFile() {
    Plan study = study(Sampling.SOBOL, 100);
    Result expected = unbroken(study);
    assertThat(resume(study, unfinished(study, 43, 60))).isEqualTo(expected);
    assertThat(formula.solves).hasValue(57);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aJournalCutAtAnyByteResumesToTheSameResult() throws IOException {
    Plan study = study(Sampling.SOBOL, 6);
    Result expected = unbroken(study);
    Path file = unfinished(study, 3, 4);
    Path fieldFile = Path.of(file + "-field");
    byte[] rows = Files.readAllBytes(file);
    byte[] field = Files.readAllBytes(fieldFile);
    for (int length = 0; length <= rows.length; length++) {
      Files.write(file, Arrays.copyOf(rows, length));
      Files.write(fieldFile, field);
      assertThat(resume(study, file)).isEqualTo(expected);
    }
  }

  @Test
  void aChangedByteIsRefusedInTheHeaderAndMadeUpForElsewhere() throws IOException {
    Plan study = study(Sampling.SOBOL, 6);
    Result expected = unbroken(study);
    Path file = unfinished(study, 3, 4);
    Path fieldFile = Path.of(file + "-field");
    byte[] rows = Files.readAllBytes(file);
    byte[] field = Files.readAllBytes(fieldFile);
    for (int at = 0; at < rows.length; at++) {
      Files.write(file, flipped(rows, at));
      Files.write(fieldFile, flipped(field, at % field.length));
      if (at < JournalHeader.BYTES) {
        assertThatThrownBy(() -> resume(study, file))
            .hasMessageContaining(at < 8 ? "not the journal" : at < 12 ? "newer Riesz" : "corrupt");
      } else {
        assertThat(resume(study, file)).isEqualTo(expected);
      }
    }
  }

  private static byte[] flipped(byte[] bytes, int at) {
    byte[] copy = bytes.clone();
    copy[at] ^= 0x10;
    return copy;
  }

  @Test
  void anUnfinishedStudyIsKeptFromEveryOtherStudy() throws IOException {
    Plan study = study(Sampling.SOBOL, 20);
    Path file = unfinished(study, 3, 4);
    byte[] before = Files.readAllBytes(file);
    List<double[]> vector = List.of(new double[] {1});
    Map.of(
            "different model",
            study("other", false, study.points(), OBSERVED),
            "different points",
            study(Sampling.SOBOL, 21),
            "different probes",
            study(
                "formula",
                false,
                study.points(),
                new Observables(List.of(Probe.at(1)), List.of(), false, true)),
            "or columns",
            study(
                "formula",
                false,
                study.points(),
                new Observables(OBSERVED.probes(), List.of(), false, false)),
            "different loads",
            study(
                "formula",
                false,
                study.points(),
                new Observables(OBSERVED.probes(), vector, false, true)))
        .forEach(
            (reason, other) ->
                assertThatThrownBy(() -> resume(other, file)).hasMessageContaining(reason));
    assertThatThrownBy(() -> Journal.open(file, study, false)).hasMessageContaining("Add --resume");
    try (Journal running = Journal.open(file, study, true)) {
      assertThat(running.points()).isEqualTo(4);
      assertThatThrownBy(() -> resume(study, file)).hasMessageContaining("Another sweep");
    }
    assertThat(file).hasBinaryContent(before);
  }

  /** Each format version wrote its own samples. They also pin each sampler's points. */
  @ParameterizedTest
  @CsvSource({"v1, SOBOL", "v1, LHS", "v1, RANDOM", "v2, SOBOL"})
  void frozenJournalsStillResume(String version, Sampling sampling) throws IOException {
    Plan study = study("formula", version.equals("v1"), study(sampling, 12).points(), OBSERVED);
    for (String name : List.of(sampling + ".resume", sampling + ".resume-field")) {
      try (InputStream frozen = StudyTest.class.getResourceAsStream(version + "/" + name)) {
        Files.copy(frozen, folder.resolve(name));
      }
    }
    Result resumed = resume(study, folder.resolve(sampling + ".resume"));
    assertThat(formula.solves).hasValue(7);
    assertThat(resumed.rows()).isEqualTo(unbroken(study).rows());
    assertThat(numbers(resumed.field()))
        .containsExactly(numbers(unbroken(study).field()), within(1e-7));
  }

  @Test
  void theResultsThatAreOnTheirWayFitInTheirBytesOnAnyNumberOfCores() {
    Plan small = study(Sampling.SOBOL, 1_000_000);
    Plan large =
        new Plan(
            "",
            false,
            small.points(),
            OBSERVED,
            small.columns(),
            FieldSampler.ofCoefficients(1_000_000));
    assertThat(new Batches(large, 0).affordable(4000, 320_000_000)).isEqualTo(10);
    assertThat(new Batches(large, 0).affordable(4000, 1000)).isEqualTo(1);
    Batches batches = new Batches(small, 0);
    assertThat(batches.affordable(4000, 320_000_000)).isEqualTo(4000);
    int largest = 0;
    for (int i = 0; i < 30; i++) {
      BatchResult result =
          formula.solver(small).solve(batches.next(1e9, 1, 80_000).orElseThrow(), Work.SERIAL);
      batches.measure(result);
      largest = Math.max(largest, result.toBytes().length);
    }
    assertThat(largest).isBetween(5_000, 80_000);
  }

  @Property(tries = 200, seed = "3")
  void aHistogramCountsEveryValueExactly(@ForAll long seed) {
    Random random = new Random(seed);
    double unit = Math.pow(10, random.nextInt(-300, 300));
    double offset = random.nextBoolean() ? 0 : 1e6;
    double[] values =
        random
            .doubles(1 + random.nextInt(3000))
            .map(x -> x < 0.01 ? 0 : unit * (offset + Math.log(2 * x)))
            .toArray();
    DyadicBins histogram = new DyadicBins();
    Arrays.stream(values).forEach(histogram::add);
    StudyColumn.Bins bins = histogram.bins(false);
    double[] edges = bins.edges();
    assertThat(bins.counts()).hasSizeBetween(1, 40);
    assertThat(Arrays.stream(bins.counts()).sum()).isEqualTo(values.length);
    for (int i = 0; i < bins.counts().length && values.length > 1; i++) {
      int bin = i;
      assertThat((long) bins.counts()[i])
          .isEqualTo(
              Arrays.stream(values).filter(x -> x >= edges[bin] && x < edges[bin + 1]).count());
    }
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.substring(1).split("[\\[\\], ]+"))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
