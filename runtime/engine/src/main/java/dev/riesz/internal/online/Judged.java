package dev.riesz.internal.online;

import dev.riesz.linalg.internal.factor.RefinedSolver;
import java.util.Optional;

/**
 * An approximation with the evidence on it.
 *
 * @param reference the direct solve that it was compared with, or came from
 */
record Judged(
    Iterate iterate, Convergence.Evidence evidence, Optional<RefinedSolver.Answer> reference) {
  static Judged of(Iterate iterate, boolean atRoundingFloor, ErrorCheck.Finding finding) {
    return new Judged(
        iterate,
        new Convergence.Evidence(iterate.residual(), atRoundingFloor, finding.error()),
        finding.reference());
  }

  double residual() {
    return evidence.residual();
  }

  double error() {
    return evidence.error();
  }
}
