package dev.riesz.internal.online;

import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.internal.algebra.Products;
import dev.riesz.internal.hierarchical.Hierarchy;
import dev.riesz.internal.precondition.Preconditioner;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.system.NormalEquations;
import dev.riesz.internal.work.Lazy;
import dev.riesz.linalg.internal.factor.RefinedSolver;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Optional;

/** What all loads at one μ share. Each costly part is made on first use. */
final class PointSetup {
  final Parameters mu;
  final double[] thetas;
  final Products operator;
  private final Lazy<SparseMatrix> entries;
  private final CheckedSystem system;
  private final Lazy<Inverse> first;
  private final Lazy<Inverse> checking;
  private final Lazy<Optional<RefinedSolver>> refined;
  private final Lazy<ErrorCheck> errorCheck;
  private final Lazy<Optional<Inverse>> stronger;
  private final Lazy<Optional<Compressed>> compressed;

  /** A preconditioner at this μ. */
  record Inverse(Preconditioner source, Preconditioner.Inverse operators) {}

  /** H at this μ, and the time that forming it took. */
  record Compressed(Hierarchy.Formed h, double seconds) {}

  PointSetup(
      Parameters mu,
      double[] thetas,
      Products operator,
      Lazy<SparseMatrix> entries,
      OnlineParts parts,
      String preconditioner) {
    this.mu = mu;
    this.thetas = thetas;
    this.operator = operator;
    this.entries = entries;
    first = new Lazy<>(work -> inverse(parts.preconditioners().named(preconditioner, work), work));
    system = parts.system();
    checking =
        preconditioner.equals("none")
            ? new Lazy<>(work -> inverse(parts.preconditioners().named("auto", work), work))
            : first;
    refined = new Lazy<>(work -> parts.preconditioners().refined(entries.get(work), work));
    errorCheck = new Lazy<>(work -> ErrorCheck.at(this, work));
    stronger =
        new Lazy<>(
            work ->
                parts
                    .preconditioners()
                    .strongerThan(checking.get(work).source(), work)
                    .map(source -> inverse(source, work)));
    compressed =
        new Lazy<>(
            work ->
                parts
                    .former()
                    .map(
                        lazy -> {
                          Hierarchy.Former former = lazy.get(work);
                          long start = System.nanoTime();
                          Hierarchy.Formed h = former.form(mu, work);
                          return new Compressed(h, (System.nanoTime() - start) * 1e-9);
                        }));
  }

  Inverse inverse(Work work) {
    return first.get(work);
  }

  /** The one that estimates errors, which even {@code solver.preconditioner = "none"} needs. */
  Inverse checkingInverse(Work work) {
    return checking.get(work);
  }

  /** Nothing if the heap cannot hold it. */
  Optional<RefinedSolver> refined(Work work) {
    return refined.get(work);
  }

  ErrorCheck errorCheck(Work work) {
    return errorCheck.get(work);
  }

  /** A fresh copy, for one thread. */
  NormalEquations normalEquations(Work work) {
    return new NormalEquations(operator, system.gramSolver(work));
  }

  Optional<Inverse> strongerInverse(Work work) {
    return stronger.get(work);
  }

  /** Nothing with the factored operator. */
  Optional<Compressed> compressed(Work work) {
    return compressed.get(work);
  }

  private Inverse inverse(Preconditioner source, Work work) {
    return new Inverse(source, source.at(thetas, () -> entries.get(work), work));
  }
}
