package dev.riesz.api.spline;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Setting;
import dev.riesz.api.Settings;
import dev.riesz.api.internal.element.MeshElements;
import dev.riesz.api.internal.element.MeshSource;
import dev.riesz.api.internal.form.Component;
import dev.riesz.api.internal.form.DegreeSettings;
import dev.riesz.api.internal.form.Smoothness;
import dev.riesz.api.problem.Method;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.spline.internal.BoxElements;
import dev.riesz.api.spline.internal.MeshSettings;
import dev.riesz.api.spline.internal.SpaceChecks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The standard {@code mesh.*}, {@code trial.*} and {@code test.*} settings, with one family's
 * defaults. Unless changed, they are the unit box, quadratic C¹ trial functions and quadratic C⁰
 * test functions. With {@code mesh.file}, they are continuous quadratic trial functions and cubic
 * test functions on a Gmsh mesh.
 */
public final class SplineSettings {
  private static final List<Unknown> ONE_FIELD = List.of(Unknown.scalar(NamedField.SOLUTION));

  private final MeshSettings mesh;
  private final DegreeSettings degrees;
  private final List<Unknown> unknowns;

  private SplineSettings(MeshSettings mesh, DegreeSettings degrees, List<Unknown> unknowns) {
    this.unknowns = unknowns;
    this.mesh = mesh;
    this.degrees = degrees;
  }

  /** A box with a direction for each entry, and by default that many elements along it. */
  public static SplineSettings of(int... elements) {
    if (elements.length < 1 || elements.length > 3) {
      throw new BadInputException("A box has 1, 2 or 3 directions. Give the elements of each.");
    }
    List<Integer> counts = Arrays.stream(elements).boxed().toList();
    return new SplineSettings(new MeshSettings(counts, false), new DegreeSettings(2), ONE_FIELD);
  }

  /** A box whose dimension the case chooses through its {@code mesh} settings: 2 without any. */
  public static SplineSettings anyDimension() {
    return new SplineSettings(new MeshSettings(List.of(), false), new DegreeSettings(2), ONE_FIELD);
  }

  /** These settings with another default for {@code trial.degree}. */
  public SplineSettings withTrialDegree(int degree) {
    return new SplineSettings(mesh, new DegreeSettings(degree), unknowns);
  }

  /** These settings for a PDE that is posed on the unit box, so that any other is refused. */
  public SplineSettings onUnitBoxOnly() {
    return new SplineSettings(new MeshSettings(mesh.defaultElements(), true), degrees, unknowns);
  }

  /** These settings for a PDE with these fields, of which the first is the one shown by default. */
  public SplineSettings withUnknowns(Unknown... fields) {
    if (fields.length == 0
        || Arrays.stream(fields).map(Unknown::name).distinct().count() < fields.length) {
      throw new BadInputException(
          "The fields are %s. Give at least one, and each its own name."
              .formatted(Arrays.toString(fields)));
    }
    return new SplineSettings(mesh, degrees, List.of(fields));
  }

  /** What a family's {@code settings()} returns: its own settings, then these. */
  public List<Setting<?>> settings(Setting<?>... own) {
    List<Setting<?>> all = new ArrayList<>(Arrays.asList(own));
    all.addAll(mesh.settings());
    all.addAll(degrees.settings());
    // A plugin may have had a setting of the same name before the toolkit did, and then keeps it.
    Stream.<Setting<?>>of(MeshSource.FILE, MeshSource.REFINED, CaseQuantities.QUANTITY)
        .filter(added -> Arrays.stream(own).noneMatch(setting -> setting.key().equals(added.key())))
        .forEach(all::add);
    return List.copyOf(all);
  }

  /** An empty weak form on the spaces that the request asks for, refused if they cannot work. */
  public WeakForm weakForm(ProblemRequest request) {
    Settings settings = request.settings();
    if (settings.has(MeshSource.FILE) && request.generation() > 1) {
      return onMesh(request);
    }
    int[] elements = mesh.elements(settings);
    List<Component> components =
        components(request, elements.length, degrees.trial(settings), degrees.test(settings));
    components.forEach(component -> SpaceChecks.check(elements, component, 1, 1));
    return new WeakForm(
        new BoxElements(mesh.breakpoints(settings), Component.mostDegree(components)),
        components,
        request);
  }

  private WeakForm onMesh(ProblemRequest request) {
    if (mesh.unitBoxOnly()) {
      throw new BadInputException(
          "This problem is posed on the unit box. Leave out mesh.file, or choose the problem advection-diffusion.");
    }
    Settings settings = request.settings();
    MeshSource source = new MeshSource(request);
    int dimension = mesh.defaultElements().size();
    if (dimension != 0 && dimension != source.dimension()) {
      throw new BadInputException(
          "%s is %sD, but this problem is %sD. Give another mesh.file."
              .formatted(settings.get(MeshSource.FILE), source.dimension(), dimension));
    }
    List<Component> components =
        components(
            request, source.dimension(), degrees.meshTrial(settings), degrees.meshTest(settings));
    return new WeakForm(new MeshElements(source, components), components, request);
  }

  private List<Component> components(
      ProblemRequest request, int dimension, Smoothness trial, Smoothness test) {
    Smoothness used = request.method() == Method.GALERKIN ? trial : test;
    return unknowns.stream()
        .flatMap(field -> field.components(dimension, trial, used).stream())
        .toList();
  }
}
