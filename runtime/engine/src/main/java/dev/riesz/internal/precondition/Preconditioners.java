package dev.riesz.internal.precondition;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Work;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.tensor.ModeProblems;
import dev.riesz.internal.work.Lazy;
import dev.riesz.internal.work.Memory;
import dev.riesz.internal.work.OfflineClock;
import dev.riesz.linalg.internal.factor.RefinedSolver;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.Optional;

/** One problem's preconditioners, each set up when it is first needed. */
public final class Preconditioners {
  private final Lazy<Optional<Preconditioner>> modes;
  private final Preconditioner none;
  private final Lazy<DirectPreconditioner> direct;
  private final Lazy<LocalPreconditioner> local;

  public Preconditioners(CheckedSystem system, OfflineClock clock) {
    modes =
        clock.lazy(
            work ->
                ModeProblems.of(system.gram(), system.terms(), system.problem().axes(), work)
                    .map(ModePreconditioner::new));
    none = new NoPreconditioner();
    direct = clock.lazy(work -> DirectPreconditioner.of(system, work));
    local =
        clock.lazy(
            work -> FloorTrial.tune(LocalPreconditioner.withoutFloors(system, work), system, work));
  }

  /** The one that a value of {@code solver.preconditioner} stands for. */
  public Preconditioner named(String name, Work work) {
    return switch (name) {
      case "none" -> none;
      case "local" -> local.get(work);
      case "direct" -> direct.get(work);
      case "modes" ->
          modes
              .get(work)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "solver.preconditioner = \"modes\" needs a problem that separates on a box, and this one does not. Use \"auto\"."));
      default ->
          modes.get(work).orElseGet(() -> affordableDirect(work).orElseGet(() -> local.get(work)));
    };
  }

  /** What {@code auto} turns to when its first choice is slow at some point. */
  public Optional<Preconditioner> strongerThan(Preconditioner first, Work work) {
    return first instanceof DirectPreconditioner ? Optional.empty() : affordableDirect(work);
  }

  /** The last resort for B at one μ, if the heap can hold it. */
  public Optional<RefinedSolver> refined(SparseMatrix b, Work work) {
    return direct.get(work).refined(b, work);
  }

  private Optional<Preconditioner> affordableDirect(Work work) {
    DirectPreconditioner candidate = direct.get(work);
    return Memory.fits(candidate.bytes()) ? Optional.of(candidate) : Optional.empty();
  }
}
