package dev.riesz.internal.online;

import dev.riesz.api.Work;
import dev.riesz.internal.settings.OnlineChoices;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The means that one load's iteration is using, and the stronger ones that the settings allow: the
 * exact test functions W = G⁻¹B in place of their compressed form H, the direct preconditioner, and
 * at last a direct solve.
 */
final class Escalation {
  /** With {@code auto}, the iterations after which a stronger preconditioner takes over. */
  private static final int PATIENCE = 60;

  private final OnlineChoices choices;
  private final PointSetup point;
  private final Work work;
  private boolean throughH;
  private boolean gaveUpOnH;
  private boolean mayStrengthen;
  private PointSetup.@Nullable Inverse inverse;
  private Optional<PointSetup.Compressed> compressed = Optional.empty();

  Escalation(OnlineChoices choices, PointSetup point, Work work) {
    this.choices = choices;
    this.point = point;
    this.work = work;
    throughH = choices.hierarchical();
    mayStrengthen = choices.preconditioner().equals("auto");
  }

  /**
   * The system for the next correction.
   *
   * @param exact whether it must apply W exactly
   * @param first whether it starts from zero
   */
  InnerSystem system(LoadEquations equations, Iterate current, boolean exact, boolean first) {
    if (inverse == null) {
      inverse = point.inverse(work);
    }
    if (throughH && !exact) {
      compressed = point.compressed(work);
      return InnerSystem.compressed(
          point.operator,
          compressed.orElseThrow().h(),
          choices.paperForm(),
          inverse.operators(),
          current.defect(),
          first);
    }
    return InnerSystem.factored(
        equations.normal, inverse.operators(), current.defect(), choices.solver().needsSymmetry());
  }

  /** The iterations that one pass may take. */
  int patience() {
    return mayStrengthen ? PATIENCE : Integer.MAX_VALUE;
  }

  boolean throughH() {
    return throughH;
  }

  /** Returns false if H was not in use. */
  boolean giveUpOnH() {
    boolean changed = throughH;
    gaveUpOnH |= changed;
    throughH = false;
    return changed;
  }

  /** Returns false if there is no stronger preconditioner, or the settings name one. */
  boolean strengthen() {
    Optional<PointSetup.Inverse> stronger =
        mayStrengthen ? point.strongerInverse(work) : Optional.empty();
    mayStrengthen = false;
    inverse = stronger.orElse(inverse);
    return stronger.isPresent();
  }

  boolean allowsDirectSolve() {
    return choices.preconditioner().equals("auto") || choices.preconditioner().equals("direct");
  }

  boolean gaveUpOnH() {
    return gaveUpOnH;
  }

  String preconditioner() {
    return inverse == null ? "none" : inverse.source().key();
  }

  Optional<PointSetup.Compressed> compressed() {
    return compressed;
  }
}
