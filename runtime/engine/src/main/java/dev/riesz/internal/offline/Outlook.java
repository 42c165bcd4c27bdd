package dev.riesz.internal.offline;

import dev.riesz.Solution;
import dev.riesz.api.BadInputException;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.internal.online.Convergence;
import dev.riesz.internal.online.OnlineSolver;
import dev.riesz.internal.online.ReducedSolver;
import dev.riesz.internal.reduced.Patches;
import dev.riesz.internal.storage.SectionReader;
import dev.riesz.internal.storage.SectionWriter;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * What to expect of a trained cell at points that training has not seen.
 *
 * @param passing the share of them whose guess passes the check at once
 * @param meshFree the share that does so without the mesh
 * @param meshError the least estimated relative L² error of the discretisation; NaN if unknown
 * @param errorPerResidual the largest ratio of a guess's error to its residual in training
 */
public record Outlook(double passing, double meshFree, double meshError, double errorPerResidual) {
  private static final int CHEAP_POINTS = 500;
  private static final int POINTS_ON_THE_MESH = 40;
  private static final int ASSESSED_POINTS = 8;

  /** Tries a cell at seeded random points. */
  static Outlook of(
      ParameterSpace cell,
      Patches patches,
      double errorPerResidual,
      Optional<ReducedSolver> reduced,
      OnlineSolver solver,
      Convergence convergence,
      Function<Solution, OptionalDouble> estimate,
      Work work) {
    boolean onTheMesh =
        patches.all().stream()
            .anyMatch(patch -> patch.reduced().isEmpty() && patch.subspace().size() > 0);
    int count = cell.dimension() == 0 ? 1 : onTheMesh ? POINTS_ON_THE_MESH : CHEAP_POINTS;
    Random random = new Random(29);
    int meshFree = 0;
    int passing = 0;
    DoubleStream.Builder estimates = DoubleStream.builder();
    for (int i = 0; i < count; i++) {
      Parameters mu = cell.fromUnit(random.doubles(cell.dimension()).toArray());
      try {
        Optional<Solution> quick = reduced.flatMap(own -> own.solve(mu, work));
        meshFree += quick.isPresent() ? 1 : 0;
        passing +=
            quick.isPresent()
                    || (onTheMesh && solver.warmStart().guess(mu, work).passes(convergence))
                ? 1
                : 0;
        if (i < ASSESSED_POINTS) {
          estimate.apply(quick.orElseGet(() -> solver.solve(mu, work))).ifPresent(estimates);
        }
      } catch (BadInputException refused) {
        // A point that the problem refuses does not pass.
      }
    }
    return new Outlook(
        (double) passing / count,
        (double) meshFree / count,
        estimates.build().min().orElse(Double.NaN),
        errorPerResidual);
  }

  static Outlook read(SectionReader in) {
    return new Outlook(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
  }

  void write(SectionWriter out) {
    out.writeDouble(passing);
    out.writeDouble(meshFree);
    out.writeDouble(meshError);
    out.writeDouble(errorPerResidual);
  }
}
