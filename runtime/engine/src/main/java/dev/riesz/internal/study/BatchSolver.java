package dev.riesz.internal.study;

import dev.riesz.Solution;
import dev.riesz.api.RieszException;
import dev.riesz.api.Work;
import dev.riesz.internal.online.ForwardingSolution;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** Solves batches on the calling thread. Any number of threads may share one. */
final class BatchSolver {
  private final PointReader solver;
  private final Columns columns;
  private final Observables observables;
  private final FieldSampler sampler;

  BatchSolver(PointReader solver, Columns columns, Observables observables, FieldSampler sampler) {
    this.solver = solver;
    this.columns = columns;
    this.observables = observables;
    this.sampler = sampler;
  }

  /** Solves every point. One that fails becomes a row with its reason. */
  BatchResult solve(Batch batch, Work work) {
    long began = System.nanoTime();
    Run run = new Run(batch.start());
    List<List<SolvedRow>> rows = new ArrayList<>(batch.points().size());
    for (double[] point : batch.points()) {
      work.checkCancelled();
      rows.add(run.solve(point));
    }
    return new BatchResult(
        rows, run.field, (System.nanoTime() - began) / 1e9, run.errorNanos / 1e9);
  }

  /** The rows of one point. */
  List<SolvedRow> solve(double[] point) {
    return new Run(0).solve(point);
  }

  /** A row is always one line of its file, so that line-based tools can count rows. */
  private static String oneLine(String reason) {
    return reason.isBlank() ? "Not converged." : reason.strip().replaceAll("\\s*\\R\\s*", " ");
  }

  private final class Run {
    final MomentTree field;
    long errorNanos;

    Run(long start) {
      field = new MomentTree(start);
    }

    List<SolvedRow> solve(double[] point) {
      long began = System.nanoTime();
      List<SolvedRow> rows = new ArrayList<>(observables.rowsPerPoint());
      Moments moments = Moments.none();
      try {
        for (PointReader.Reading reading : solver.solve(columns.named(point))) {
          rows.add(row(point, load(rows.size()), reading));
          if (observables.fields() && reading.solution().converged()) {
            Moments sample = sampler.moments(reading.solution());
            if (moments.isEmpty()) {
              moments = sample;
            } else {
              moments.merge(sample);
            }
          }
        }
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException | AssertionError | StackOverflowError e) {
        String reason = e instanceof RieszException ? String.valueOf(e.getMessage()) : e.toString();
        double seconds = (System.nanoTime() - began) / 1e9 / observables.rowsPerPoint();
        rows.clear();
        moments = Moments.none();
        for (int i = 0; i < observables.rowsPerPoint(); i++) {
          rows.add(
              SolvedRow.failed(point, load(i), columns.values().size(), seconds, oneLine(reason)));
        }
      }
      field.add(moments);
      return rows;
    }

    private int load(int index) {
      return observables.loads().isEmpty() ? 0 : index + 1;
    }

    private SolvedRow row(double[] point, int load, PointReader.Reading reading) {
      Solution solution = reading.solution();
      boolean converged = solution.converged();
      Solution.Seconds seconds = solution.seconds();
      return new SolvedRow(
          point,
          load,
          solution.iterations(),
          solution.residual(),
          solution.errorEstimate().orElse(Double.NaN),
          observables.errorL2() ? errorL2(solution) : Double.NaN,
          seconds.compress(),
          seconds.compress() + seconds.solve(),
          reading.values(),
          converged ? "" : oneLine(String.join(" ", solution.warnings())),
          converged ? ForwardingSolution.briefWarnings(solution) : List.of(),
          solution.relativeErrorEstimate().orElse(Double.NaN),
          solution.doubtful());
    }

    private double errorL2(Solution solution) {
      long began = System.nanoTime();
      double error = solution.errorL2().orElse(Double.NaN);
      errorNanos += System.nanoTime() - began;
      return error;
    }
  }
}
