package dev.riesz.api.spline;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.internal.form.Component;
import dev.riesz.api.internal.form.Discretisation;
import dev.riesz.api.internal.form.FormBlock;
import dev.riesz.api.internal.form.Forms;
import dev.riesz.api.internal.form.Part;
import dev.riesz.api.internal.form.ProblemAssembler;
import dev.riesz.api.internal.form.QuantityTerms;
import dev.riesz.api.internal.form.Selection;
import dev.riesz.api.internal.form.Tabulated;
import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemRequest;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Collects a PDE's forms, each with its θ(μ), and assembles them:
 *
 * <pre>{@code
 * WeakForm form = SplineSettings.of(32, 32).weakForm(request);
 * return form.operator(Coefficient.parameter("epsilon"), (u, v, p) -> u.gradDot(v))
 *     .operator(Coefficient.ONE, (u, v, p) -> u.dx() * v.value())
 *     .load(Coefficient.ONE, (v, p) -> p.y() * v.value())
 *     .fix(form.sides())
 *     .assemble()
 *     .build();
 * }</pre>
 *
 * <p>The same forms run on a box and on a mesh, over the whole domain or over a {@link Region}.
 * With several fields, write them through {@link #on} and {@link #block}.
 *
 * <p>Forms whose θs are one object, or have one formula, share an affine term. A PDE with a wind
 * should call {@link #flowNorm}. For a field without that or {@code gram}, the test inner product
 * is ∫ ∇v·∇w over the domain plus ∫ v w / L over its boundary, with L the domain's extent across
 * the boundary.
 */
public final class WeakForm {
  private final Discretisation elements;
  private final List<Component> components;
  private final ProblemRequest request;
  private final Forms forms;
  private final CaseQuantities caseQuantities;

  /** What u and v stand for. A form with several fields has none until one is chosen. */
  private final @Nullable Selection trial;

  private final @Nullable Selection test;

  WeakForm(Discretisation elements, List<Component> components, ProblemRequest request) {
    this.elements = elements;
    this.components = components;
    this.request = request;
    forms = new Forms();
    caseQuantities = new CaseQuantities();
    Selection first = Selection.of(components, components.get(0).field());
    trial = first.count() == components.size() ? first : null;
    test = trial;
  }

  private WeakForm(WeakForm whole, String trial, String test) {
    elements = whole.elements;
    components = whole.components;
    request = whole.request;
    forms = whole.forms;
    caseQuantities = whole.caseQuantities;
    this.trial = Selection.of(components, trial);
    this.test = Selection.of(components, test);
  }

  /** This form for one field's own terms, loads, boundary values, norm and quantities. */
  public WeakForm on(Unknown field) {
    return block(field, field);
  }

  /** This form for the terms in which u belongs to one field and v to another. */
  public WeakForm block(Unknown trial, Unknown test) {
    return new WeakForm(this, trial.selectedName(), test.selectedName());
  }

  /** 1, 2 or 3. */
  public int dimension() {
    return geometry().dimension();
  }

  /** The elements, and where they lie. */
  public Domain geometry() {
    return elements.domain();
  }

  /** The nodes of {@code mesh.file}. A box has none. */
  public Optional<Nodes> nodes() {
    return elements.nodes();
  }

  /** All cells. */
  public Region domain() {
    return elements.whole(false);
  }

  /** All faces of the boundary. */
  public Region boundary() {
    return elements.whole(true);
  }

  /**
   * A side of the box, or a mesh's physical group of faces by its name or its number. Unless a
   * group has that name, "all" is the whole boundary.
   */
  public Region side(String name) {
    try {
      return elements.named(true, name);
    } catch (BadInputException unknown) {
      if (name.equalsIgnoreCase("all")) {
        return boundary();
      }
      throw unknown;
    }
  }

  /** A mesh's physical group of cells, by its name or its number. */
  public Region region(String name) {
    return elements.named(false, name);
  }

  /**
   * Every side of the box. On a mesh, all of them together are its boundary, and each alone is the
   * group of its name.
   */
  public Set<Side> sides() {
    Set<Side> sides = EnumSet.allOf(Side.class);
    sides.removeIf(side -> side.axis() >= dimension());
    return Collections.unmodifiableSet(sides);
  }

  /** The points at which forms over a region are evaluated. */
  public Sites sites(Region region) {
    return elements.sites(Part.of(region));
  }

  /** For each axis, the ends of a box around a region. On a mesh it is the smallest. */
  public double[][] extent(Region region) {
    return elements.extent(Part.of(region));
  }

  /** The ascending ends of a box's elements along an axis. */
  public double[] breakpoints(int axis) {
    return elements.breakpoints().orElseThrow(WeakForm::needsBox)[axis];
  }

  /** The coordinates, axis by axis, of the grid on which forms over a box are evaluated. */
  public double[][] quadraturePoints() {
    return sites(domain()).axes().orElseThrow(WeakForm::needsBox);
  }

  /** The same for forms over a side, where the axis across it has one coordinate. */
  public double[][] quadraturePoints(Side side) {
    return sites(faces(Set.of(side))).axes().orElseThrow(WeakForm::needsBox);
  }

  /** Adds θ times an integral over the domain to b(u, v). */
  public WeakForm operator(Coefficient theta, BilinearForm form) {
    return operator(domain(), theta, form);
  }

  /** Adds θ times an integral over some cells or faces to b(u, v). */
  public WeakForm operator(Region region, Coefficient theta, BilinearForm form) {
    blocks(region, form).forEach(block -> forms.operator().add(theta, block));
    return this;
  }

  /** The same over some sides. */
  public WeakForm operator(Set<Side> sides, Coefficient theta, BilinearForm form) {
    return operator(faces(sides), theta, form);
  }

  /**
   * Adds the time derivative of θ times an integral over the domain, such as {@link
   * BilinearForm#MASS} for ∂u/∂t. A steady request leaves it out. {@link #flowNorm} allows for it,
   * at points of its own, so with that the form may not use {@link Site#index}.
   */
  public WeakForm mass(Coefficient theta, BilinearForm form) {
    return mass(domain(), theta, form);
  }

  /** The same over some cells or faces. */
  public WeakForm mass(Region region, Coefficient theta, BilinearForm form) {
    forms.time().addMass(theta, blocks(region, form));
    return this;
  }

  /** Adds to the state at t = 0, which is otherwise zero. It is projected in L² for each run. */
  public WeakForm initial(Function<Parameters, Field> u) {
    return initial(domain(), u);
  }

  /** The same in some cells. */
  public WeakForm initial(Region cells, Function<Parameters, Field> u) {
    if (cells.isBoundary()) {
      throw new BadInputException(
          "An initial state is given on %s, which is made of faces. Give it cells."
              .formatted(cells));
    }
    forms.time().addInitial(new Forms.Source(field().scalar(), Part.of(cells), u));
    return this;
  }

  /** Adds θ times an integral over the domain to the load. */
  public WeakForm load(Coefficient theta, LinearForm form) {
    return load(domain(), theta, form);
  }

  /** Adds θ times an integral over some cells or faces to the load. */
  public WeakForm load(Region region, Coefficient theta, LinearForm form) {
    FormBlock.of(field(), Part.of(region), form).forEach(block -> forms.load().add(theta, block));
    return this;
  }

  /** The same over some sides. */
  public WeakForm load(Set<Side> sides, Coefficient theta, LinearForm form) {
    return load(faces(sides), theta, form);
  }

  /**
   * Adds an integral over some cells or faces that is not affine in μ. It is assembled at every
   * solve.
   */
  public WeakForm load(Region region, Function<Parameters, LinearForm> form) {
    Selection field = field();
    Part part = Part.of(region);
    if (!part.isEmpty()) {
      forms
          .varyingLoad()
          .add(new Forms.VaryingBlocks(part, mu -> FormBlock.of(field, part, form.apply(mu))));
    }
    return this;
  }

  /** The same over some sides. */
  public WeakForm load(Set<Side> sides, Function<Parameters, LinearForm> form) {
    return load(faces(sides), form);
  }

  /**
   * Adds ∫ f v to the load, for an f that is not affine in μ. It is integrated at every solve,
   * which is cheap only for a {@link ProductField} on a box.
   */
  public WeakForm source(Function<Parameters, Field> f) {
    return source(domain(), f);
  }

  /** The same over some cells or faces. */
  public WeakForm source(Region region, Function<Parameters, Field> f) {
    if (region.isBoundary() || region.isEmpty()) {
      return load(region, f.andThen(field -> (v, p) -> p.valueOf(field) * v.value()));
    }
    forms.sources().add(new Forms.Source(field().scalar(), Part.of(region), f));
    return this;
  }

  /** Adds a source of no width: its rate times the value of v at a position. */
  public WeakForm pointSource(Coefficient rate, double... position) {
    forms.pointSources().add(rate, point(position));
    return this;
  }

  /** The same at a position whose coordinates depend on μ. The load is then not affine. */
  public WeakForm pointSource(Coefficient rate, List<Coefficient> position) {
    List<Coefficient> coordinates = List.copyOf(position);
    Function<Parameters, Forms.Point> at =
        mu -> {
          try {
            return point(coordinates.stream().mapToDouble(x -> x.at(mu)).toArray());
          } catch (BadInputException e) {
            throw new BadInputException(
                "For a point source at %s: %s".formatted(mu, e.getMessage()), e);
          }
        };
    forms.movingSources().add(new Forms.MovingSource(rate, at));
    return this;
  }

  /**
   * A field as a factor of a load over the domain. Every load is searched for narrow data by
   * sampling; through this, a field that knows its {@linkplain Field#roughness roughness} is never
   * missed. Any thread may call it.
   */
  public Tabulation tabulate(Field f) {
    return tabulate(domain(), f);
  }

  /** The same for a load over some cells or faces. */
  public Tabulation tabulate(Region region, Field f) {
    return new Tabulated(
        elements, Part.of(region), f, NarrowData.once(Component.mostDegree(components), request));
  }

  /** Declares a quantity of interest, which every solution then reports under this name. */
  public QuantityForm quantity(String name) {
    QuantityTerms terms = new QuantityTerms();
    if (request.parameters().names().contains(name)) {
      throw new BadInputException(
          "Quantity '%s' has the name of a parameter. Rename it.".formatted(name));
    } else if (forms.quantities().putIfAbsent(name, terms) != null) {
      throw new BadInputException("Quantity '%s' is declared twice. Rename one.".formatted(name));
    }
    return new QuantityForm(this, terms);
  }

  /**
   * Says what the outward flux through some sides is, so that a case's {@code [[quantity]]} tables
   * may ask for one. They can always ask for values, means and integrals.
   */
  public WeakForm flux(BiConsumer<Region, QuantityForm> definition) {
    caseQuantities.flux(field(), definition);
    return this;
  }

  /**
   * Gives the {@code regions} of a case's {@code [[quantity]]} tables another meaning than a mesh's
   * groups. The definition adds the integral of the solution over the regions of some names.
   */
  public WeakForm regions(BiConsumer<List<String>, QuantityForm> definition) {
    caseQuantities.regions(definition);
    return this;
  }

  /**
   * Lets the solution have a kink where a piecewise constant field jumps, as it has between two
   * materials. A box's splines are then only continuous across those breakpoints. A mesh's elements
   * are so everywhere.
   */
  public WeakForm allowKinks(Field material) {
    elements.allowKinks(material);
    return this;
  }

  /**
   * Takes the test norm that follows a flow, in which the solution is close to the best that the
   * trial space allows. The parameter box is divided into as many cells as that norm needs. Calls
   * to {@code gram} add to it.
   */
  public WeakForm flowNorm(Function<Parameters, Flow> flow) {
    field().components().forEach(c -> forms.norm().follow(c, flow.andThen(Flow::coefficients)));
    return this;
  }

  /** Adds an integral over the domain to the test inner product. */
  public WeakForm gram(BilinearForm form) {
    return gram(domain(), form);
  }

  /** Adds an integral over some cells or faces to the test inner product. */
  public WeakForm gram(Region region, BilinearForm form) {
    forms.norm().add(blocks(region, form));
    return this;
  }

  /** The same over some sides. */
  public WeakForm gram(Set<Side> sides, BilinearForm form) {
    return gram(faces(sides), form);
  }

  /**
   * Imposes u = g weakly on some faces, for an operator that holds {@code diffusion} times ∇u·∇v.
   * Where a wind β blows in, also add −β·n u v to the operator and −β·n g v to the load.
   */
  public WeakForm weakValue(Region faces, Coefficient diffusion, Field g) {
    forms.norm().valueOn(field().scalar(), Part.faces(faces), g);
    return operator(faces, diffusion, BilinearForm.WEAK_VALUE)
        .load(faces, diffusion, LinearForm.weakValue(g));
  }

  /** The same on some sides. */
  public WeakForm weakValue(Set<Side> sides, Coefficient diffusion, Field g) {
    return weakValue(faces(sides), diffusion, g);
  }

  /** Imposes values strongly on some faces. They are zero unless another call adds to them. */
  public WeakForm fix(Region faces) {
    field().components().forEach(c -> forms.fixed().merge(c, Part.faces(faces), Part::plus));
    return this;
  }

  /** The same on some sides. */
  public WeakForm fix(Set<Side> sides) {
    return fix(faces(sides));
  }

  /**
   * Imposes values strongly on some faces, and adds θ g to them. On a box the data is projected in
   * L² with its corners interpolated, and on a mesh it is interpolated. Where faces disagree, their
   * shared coefficients are the mean.
   */
  public WeakForm fix(Region faces, Coefficient theta, Field g) {
    forms.affineValues().add(theta, new Forms.FaceValues(field().scalar(), Part.faces(faces), g));
    return fix(faces);
  }

  /** The same on some sides. */
  public WeakForm fix(Set<Side> sides, Coefficient theta, Field g) {
    return fix(faces(sides), theta, g);
  }

  /** The same for values that are not affine in μ. They are worked out at every solve. */
  public WeakForm fix(Region faces, Function<Parameters, Field> g) {
    int component = field().scalar();
    Part part = Part.faces(faces);
    forms.varyingValues().add(mu -> new Forms.FaceValues(component, part, g.apply(mu)));
    return fix(faces);
  }

  /** The same on some sides. */
  public WeakForm fix(Set<Side> sides, Function<Parameters, Field> g) {
    return fix(faces(sides), g);
  }

  /**
   * The problem with its matrices, points, evaluator and axes, ready for an exact solution or
   * warnings. Leave this form unchanged afterwards.
   */
  public Problem.Builder assemble() {
    caseQuantities.writeOnce(this, request);
    return new ProblemAssembler(elements, components, forms, request).assemble();
  }

  WeakForm on(String name) {
    return new WeakForm(this, name, name);
  }

  List<String> componentNames() {
    return components.stream().map(Component::name).toList();
  }

  /** The field of v. */
  Selection field() {
    return chosen(test);
  }

  /** This field at a copy of a position, which is refused unless it lies in the domain. */
  Forms.Point point(double[] position) {
    elements.check(position);
    return new Forms.Point(field().scalar(), position.clone());
  }

  private List<FormBlock> blocks(Region region, BilinearForm form) {
    return FormBlock.of(chosen(trial), field(), Part.of(region), form);
  }

  private static Selection chosen(@Nullable Selection field) {
    if (field == null) {
      throw new BadInputException(
          "This weak form has several fields. Write each term through on(field) or block(trial, test).");
    }
    return field;
  }

  private Region faces(Set<Side> sides) {
    Region faces = Part.none(true);
    if (sides.equals(sides())) {
      return boundary();
    }
    for (Side side : new TreeSet<>(sides)) {
      if (side.axis() >= dimension()) {
        throw new BadInputException(
            "A %sD box has no side '%s'. Choose from %s.".formatted(dimension(), side, sides()));
      }
      faces = faces.plus(side(side.toString()));
    }
    return faces;
  }

  private static BadInputException needsBox() {
    return new BadInputException(
        "This problem is written for the grid of a box, and cannot use a mesh. Leave out mesh.file. (In a plugin of your own, WeakForm.sites works on both.)");
  }
}
