package dev.riesz.internal.gradient;

import dev.riesz.Solution;
import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.online.Convergence;
import dev.riesz.internal.online.ReducedSolution;
import dev.riesz.internal.reduced.Monomials;
import dev.riesz.internal.reduced.ReducedSystem;
import dev.riesz.internal.system.CheckedSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What {@link Tangents} does, within a trained subspace and without the mesh. */
public final class ReducedTangents {
  private ReducedTangents() {}

  /**
   * The solution as users see it, with its gradients. Nothing if the subspace holds a derivative
   * too poorly, as it does for a parameter that training held fixed.
   */
  public static Optional<Solution> addTo(
      Supplier<Solution> reported,
      ReducedSolution centre,
      CheckedSystem system,
      Convergence convergence) {
    Parameters mu = centre.parameters();
    Monomials at = centre.solved().monomials();
    List<Neighbours> neighbours = new ArrayList<>();
    for (Parameter range : system.wholeSpace().parameters()) {
      Stencil stencil = Stencil.of(range, mu);
      double scale = Stencil.scale(range, mu.get(range.name()));
      double[] operator = stencil.slope(at.operator(), system::thetas);
      double[] load = stencil.slope(at.load(), near -> system.loadThetas(near).orElseThrow());
      ReducedSystem.Tangent tangent =
          centre
              .solved()
              .tangent(new Monomials(Vectors.scaled(operator, scale), Vectors.scaled(load, scale)));
      if (!(tangent.error() <= convergence.derivativeErrorLimit())) {
        return Optional.empty();
      }
      List<Solution> moved = new ArrayList<>();
      for (int i = 0; i < stencil.points().size(); i++) {
        moved.add(centre.nudged(stencil.points().get(i), stencil.offset(i) / scale, tangent.y()));
      }
      neighbours.add(new Neighbours(stencil, moved));
    }
    return Optional.of(new GradientSolution(reported.get(), centre, neighbours, List.of()));
  }
}
