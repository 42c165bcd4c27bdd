package dev.riesz.internal.study;

import dev.riesz.Model;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.RieszException;
import dev.riesz.api.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** Solves batches on the calling thread. Any number of threads may share one. */
public final class BatchSolver {
  private final Model model;
  private final Observables observables;
  private final List<String> names;

  /** The model's solves should stay on the calling thread. */
  public BatchSolver(Model model, Observables observables) {
    this.model = model;
    this.observables = observables;
    names = model.parameters().names();
  }

  /** Names the values of a point. */
  public static Parameters parameters(List<String> names, double[] point) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int i = 0; i < point.length; i++) {
      values.put(names.get(i), point[i]);
    }
    return Parameters.of(values);
  }

  /** Solves every point. One that fails becomes a row with its reason. */
  public BatchResult solve(Batch batch, Work work) {
    long began = System.nanoTime();
    List<List<Row>> rows = new ArrayList<>();
    MomentTree field = new MomentTree(batch.start());
    for (double[] point : batch.points()) {
      work.checkCancelled();
      rows.add(solve(point, field));
    }
    return new BatchResult(rows, field, (System.nanoTime() - began) / 1e9);
  }

  /** The rows of one point. */
  public List<Row> solve(double[] point) {
    return solve(point, new MomentTree(0));
  }

  private List<Row> solve(double[] point, MomentTree field) {
    long began = System.nanoTime();
    List<Row> rows = new ArrayList<>();
    Moments moments = Moments.none();
    try {
      Parameters mu = parameters(names, point);
      List<double[]> loads = observables.loads();
      for (Solution solution :
          loads.isEmpty() ? List.of(model.solve(mu)) : model.solve(mu, loads)) {
        rows.add(row(point, load(rows.size()), solution));
        if (solution.converged() && observables.field().isPresent()) {
          Moments sample = Moments.of(observables.field().get().sample(solution));
          if (moments.count() == 0) {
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
        rows.add(Row.failed(point, load(i), observables.probes().size(), seconds, oneLine(reason)));
      }
    }
    field.add(moments);
    return rows;
  }

  private int load(int index) {
    return observables.loads().isEmpty() ? 0 : index + 1;
  }

  private Row row(double[] point, int load, Solution solution) {
    List<double[]> positions = observables.probes();
    double[] probes = new double[positions.size()];
    Arrays.setAll(probes, i -> solution.probe(positions.get(i)));
    boolean converged = solution.converged();
    Solution.Seconds seconds = solution.seconds();
    return new Row(
        point,
        load,
        solution.iterations(),
        solution.residual(),
        solution.errorEstimate().orElse(Double.NaN),
        solution.errorL2().orElse(Double.NaN),
        seconds.compress(),
        seconds.compress() + seconds.solve(),
        probes,
        converged ? "" : oneLine(String.join(" ", solution.warnings())),
        converged ? solution.warnings() : List.of());
  }

  /** A row is always one line of its file, so that line-based tools can count rows. */
  private static String oneLine(String reason) {
    return reason.isBlank() ? "Not converged." : reason.strip().replaceAll("\\s*\\R\\s*", " ");
  }
}
