package dev.riesz.examples.paper;

import dev.riesz.Case;
import dev.riesz.api.Settings;
import java.util.List;

/**
 * The paper's problems with the paper's own choices.
 *
 * @param layerMesh the elements of Eriksson-Johnson
 * @param tabulatedSide the elements per side of Helmholtz in the tables
 * @param picturedSide the elements per side of Helmholtz in the figures
 * @param epochs the length of each network's training
 */
record Cases(List<Integer> layerMesh, int tabulatedSide, int picturedSide, int epochs) {
  static final Cases PAPER = new Cases(List.of(26, 10), 10, 20, 1000);

  /** Plain GMRES from zero, without restarts. */
  static final Settings SOLVER =
      Settings.none()
          .with("solver.name", "gmres")
          .with("solver.restart", 1000)
          .with("solver.preconditioner", "none")
          .with("online.warm-start", false);

  /** BᵀH x = HᵀL, with index ranges halved and an absolute δ. */
  static final Settings COMPRESSION =
      Settings.none()
          .with("online.operator", "hierarchical")
          .with("online.form", "paper")
          .with("compression.clustering", "index")
          .with("compression.scale", "absolute")
          .with("compression.rank", 16)
          .with("compression.tolerance", 1e-7)
          .with("compression.compressor", "svd");

  /** The paper gives neither the grading nor the test space; these are our reading. */
  Case erikssonJohnson() {
    return Case.of("eriksson-johnson")
        .with("equation.boundary", "strong")
        .with("mesh.elements", layerMesh)
        .with("mesh.grading", List.of("halving", "uniform"));
  }

  Case tabulatedHelmholtz() {
    return Case.of("helmholtz").with("mesh.elements", List.of(tabulatedSide, tabulatedSide));
  }

  Case picturedHelmholtz() {
    return Case.of("helmholtz").with("mesh.elements", List.of(picturedSide, picturedSide));
  }

  /** Eriksson-Johnson with cubic C² test functions. */
  Case cubicTests() {
    return stabilised(erikssonJohnson()).with("test.degree", 3).with("test.continuity", 2);
  }

  Case stabilised(Case problem) {
    return problem.with(SOLVER).with(COMPRESSION).with(network());
  }

  static Case galerkin(Case problem) {
    return problem.with(SOLVER).with("method", "galerkin");
  }

  Settings network() {
    return Settings.none().with("surrogate.epochs", epochs);
  }
}
