package dev.riesz.api.spline;

import dev.riesz.api.BadInputException;
import dev.riesz.api.internal.form.FaceData;
import dev.riesz.api.internal.form.FlowCoefficients;
import dev.riesz.api.internal.form.Part;
import java.util.List;

/**
 * The coefficients of −∇·(k ∇u) + β·∇u + c u at one μ, for {@link WeakForm#flowNorm}. Each is a
 * function of the position, and zero unless given:
 *
 * <pre>{@code
 * form.flowNorm(mu -> Flow.wind(p -> 1 + p.y(), p -> 0).diffusion(p -> mu.get("epsilon")));
 * }</pre>
 *
 * <p>The norm is integrated at points of its own, so the functions may not use {@link Site#index}.
 */
public final class Flow {
  /** A coefficient as a function of the position. */
  @FunctionalInterface
  public interface Profile {
    /** The value at the point p. */
    double at(Site p);
  }

  private final FlowCoefficients coefficients;

  private Flow(FlowCoefficients coefficients) {
    this.coefficients = coefficients;
  }

  /** The wind β, with a component for each direction, or none for a still medium. */
  public static Flow wind(Profile... components) {
    Profile zero = p -> 0;
    return new Flow(
        new FlowCoefficients(
            List.of(components), List.of(List.of(zero)), zero, FaceData.NONE, FaceData.NONE));
  }

  /** This flow with the diffusion k. For several materials, let it ask {@link Region#contains}. */
  public Flow diffusion(Profile k) {
    return diffusion(List.of(List.of(k)));
  }

  /** This flow with a symmetric matrix of diffusions, given row by row. */
  public Flow diffusion(List<List<Profile>> rows) {
    if (rows.isEmpty() || rows.stream().anyMatch(row -> row.size() != rows.size())) {
      throw new BadInputException(
          "The flow's diffusion is not a square matrix. Give a row and a column for each direction.");
    }
    return new Flow(coefficients.withDiffusion(rows.stream().map(List::copyOf).toList()));
  }

  /** This flow with the reaction c. */
  public Flow reaction(Profile c) {
    return new Flow(coefficients.withReaction(c));
  }

  /**
   * Says that u = g on some faces, except where g is NaN. Values that {@link WeakForm#weakValue}
   * imposes need no mention.
   */
  public Flow valueOn(Region faces, Profile g) {
    return new Flow(coefficients.withValued(coefficients.valued().with(Part.faces(faces), g)));
  }

  /** Says that k ∂ₙu = transfer · (ambient − u) on some faces, wherever they have no value. */
  public Flow transferOn(Region faces, Profile transfer) {
    return new Flow(
        coefficients.withTransfer(coefficients.transfer().with(Part.faces(faces), transfer)));
  }

  FlowCoefficients coefficients() {
    return coefficients;
  }
}
