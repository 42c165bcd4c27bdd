package dev.riesz.api.spline;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.problem.Method;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.spline.internal.DegreeSettings;
import dev.riesz.api.spline.internal.MeshSettings;
import dev.riesz.api.spline.internal.Smoothness;
import dev.riesz.api.spline.internal.SpaceChecks;
import dev.riesz.api.spline.internal.Spaces;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The standard {@code mesh.*}, {@code trial.*} and {@code test.*} settings, with one family's
 * defaults. Unless changed, they are the unit box, quadratic C¹ trial functions and quadratic C⁰
 * test functions.
 */
public final class SplineSettings {
  private final MeshSettings mesh;
  private final DegreeSettings degrees;

  private SplineSettings(MeshSettings mesh, DegreeSettings degrees) {
    this.mesh = mesh;
    this.degrees = degrees;
  }

  /** A box with a direction for each entry, and by default that many elements along it. */
  public static SplineSettings of(int... elements) {
    if (elements.length < 1 || elements.length > 3) {
      throw new BadInputException("A box has 1, 2 or 3 directions. Give the elements of each.");
    }
    List<Integer> counts = Arrays.stream(elements).boxed().toList();
    return new SplineSettings(new MeshSettings(counts, false), new DegreeSettings(2));
  }

  /** A box whose dimension the case chooses through its {@code mesh} settings: 2 without any. */
  public static SplineSettings anyDimension() {
    return new SplineSettings(new MeshSettings(List.of(), false), new DegreeSettings(2));
  }

  /** These settings with another default for {@code trial.degree}. */
  public SplineSettings withTrialDegree(int degree) {
    return new SplineSettings(mesh, new DegreeSettings(degree));
  }

  /** These settings for a PDE that is posed on the unit box, so that any other is refused. */
  public SplineSettings onUnitBoxOnly() {
    return new SplineSettings(new MeshSettings(mesh.defaultElements(), true), degrees);
  }

  /** What a family's {@code settings()} returns: its own settings, then these. */
  public List<Setting<?>> settings(Setting<?>... own) {
    List<Setting<?>> all = new ArrayList<>(Arrays.asList(own));
    all.addAll(mesh.settings());
    all.addAll(degrees.settings());
    if (all.stream().noneMatch(setting -> setting.key().equals(CaseQuantities.QUANTITY.key()))) {
      all.add(CaseQuantities.QUANTITY);
    }
    return List.copyOf(all);
  }

  /** An empty weak form on the spaces that the request asks for, refused if they cannot work. */
  public WeakForm weakForm(ProblemRequest request) {
    Settings settings = request.settings();
    Smoothness trial = degrees.trial(settings);
    Smoothness given = degrees.test(settings);
    Smoothness test = request.method() == Method.GALERKIN ? trial : given;
    int[] elements = mesh.elements(settings);
    SpaceChecks.checkTestSpace(elements, trial, test);
    SpaceChecks.checkSize(elements, trial, test, 1, 1);
    return new WeakForm(Spaces.of(mesh.breakpoints(settings), trial, test), request);
  }
}
