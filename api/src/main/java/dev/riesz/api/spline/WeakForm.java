package dev.riesz.api.spline;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemRequest;
import dev.riesz.api.spline.internal.Forms;
import dev.riesz.api.spline.internal.GridTabulation;
import dev.riesz.api.spline.internal.Integral;
import dev.riesz.api.spline.internal.ProblemAssembler;
import dev.riesz.api.spline.internal.Quadrature;
import dev.riesz.api.spline.internal.QuantityTerms;
import dev.riesz.api.spline.internal.Spaces;
import dev.riesz.api.text.Names;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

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
 * <p>Forms whose θs are one object, or have one formula, share an affine term. A PDE with a wind
 * should call {@link #flowNorm}. Without that or {@code gram}, the test inner product is ∫ ∇v·∇w
 * over the box plus ∫ v w / L over its boundary, with L the box's extent across each side.
 */
public final class WeakForm {
  private final Spaces spaces;
  private final ProblemRequest request;
  private final Forms forms = new Forms();
  private final CaseQuantities caseQuantities = new CaseQuantities();

  WeakForm(Spaces spaces, ProblemRequest request) {
    this.spaces = spaces;
    this.request = request;
  }

  /** 1, 2 or 3. */
  public int dimension() {
    return spaces.dimension();
  }

  /** Every side of the box. */
  public Set<Side> sides() {
    return spaces.sides();
  }

  /** The ascending ends of the elements along an axis. */
  public double[] breakpoints(int axis) {
    return spaces.trial().get(axis).breakpoints();
  }

  /** The coordinates, axis by axis, of the grid on which forms over the box are evaluated. */
  public double[][] quadraturePoints() {
    return Quadrature.on(spaces, null).points();
  }

  /** The same for forms over a side, where the axis across it has one coordinate. */
  public double[][] quadraturePoints(Side side) {
    return Quadrature.on(spaces, checked(side)).points();
  }

  /** Adds θ times an integral over the box to b(u, v). */
  public WeakForm operator(Coefficient theta, BilinearForm form) {
    forms.operator().add(theta, new Integral(null, form));
    return this;
  }

  /** Adds θ times an integral over some sides to b(u, v). */
  public WeakForm operator(Set<Side> sides, Coefficient theta, BilinearForm form) {
    checked(sides).forEach(side -> forms.operator().add(theta, new Integral(side, form)));
    return this;
  }

  /** Adds θ times an integral over the box to the load. */
  public WeakForm load(Coefficient theta, LinearForm form) {
    forms.load().add(theta, Integral.linear(null, form));
    return this;
  }

  /** Adds θ times an integral over some sides to the load. */
  public WeakForm load(Set<Side> sides, Coefficient theta, LinearForm form) {
    checked(sides).forEach(side -> forms.load().add(theta, Integral.linear(side, form)));
    return this;
  }

  /** Adds an integral over some sides that is not affine in μ. It is assembled at every solve. */
  public WeakForm load(Set<Side> sides, Function<Parameters, LinearForm> form) {
    checked(sides).forEach(side -> forms.varyingLoad().add(new Forms.VaryingIntegral(side, form)));
    return this;
  }

  /**
   * Adds ∫ f v to the load, for an f that is not affine in μ. It is integrated at every solve,
   * which is cheap only for a {@link ProductField}.
   */
  public WeakForm source(Function<Parameters, Field> f) {
    forms.sources().add(f);
    return this;
  }

  /** Adds a source of no width: its rate times the value of v at a position. */
  public WeakForm pointSource(Coefficient rate, double... position) {
    forms.pointSources().add(rate, inside(position));
    return this;
  }

  /** The same at a position whose coordinates depend on μ. The load is then not affine. */
  public WeakForm pointSource(Coefficient rate, List<Coefficient> position) {
    List<Coefficient> coordinates = List.copyOf(position);
    Function<Parameters, double[]> at =
        mu -> {
          try {
            return inside(coordinates.stream().mapToDouble(x -> x.at(mu)).toArray());
          } catch (BadInputException e) {
            throw new BadInputException(
                "For a point source at %s: %s".formatted(mu, e.getMessage()), e);
          }
        };
    forms.movingSources().add(new Forms.MovingSource(rate, at));
    return this;
  }

  /**
   * A field as a factor of a load over the box. Every load is searched for narrow data by sampling;
   * through this, a field that knows its {@linkplain Field#roughness roughness} is never missed.
   * Any thread may call it.
   */
  public Tabulation tabulate(Field f) {
    return new GridTabulation(spaces, null, f, request);
  }

  /** The same for a load over one side. */
  public Tabulation tabulate(Side side, Field f) {
    return new GridTabulation(spaces, checked(side), f, request);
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
  public WeakForm flux(BiConsumer<Set<Side>, QuantityForm> definition) {
    caseQuantities.flux(definition);
    return this;
  }

  /**
   * Takes the test norm that follows a flow, in which the solution is close to the best that the
   * trial space allows. The parameter box is divided into as many cells as that norm needs. Calls
   * to {@code gram} add to it.
   */
  public WeakForm flowNorm(Function<Parameters, Flow> flow) {
    forms.norm().follow(mu -> flow.apply(mu).coefficients());
    return this;
  }

  /** Adds an integral over the box to the test inner product. */
  public WeakForm gram(BilinearForm form) {
    forms.norm().add(new Integral(null, form));
    return this;
  }

  /** Adds an integral over some sides to the test inner product. */
  public WeakForm gram(Set<Side> sides, BilinearForm form) {
    checked(sides).forEach(side -> forms.norm().add(new Integral(side, form)));
    return this;
  }

  /**
   * Imposes u = g weakly on some sides, for an operator that holds {@code diffusion} times ∇u·∇v.
   * Where a wind β blows in, also add −β·n u v to the operator and −β·n g v to the load.
   */
  public WeakForm weakValue(Set<Side> sides, Coefficient diffusion, Field g) {
    forms.norm().valueOn(checked(sides), g);
    return operator(sides, diffusion, BilinearForm.WEAK_VALUE)
        .load(sides, diffusion, LinearForm.weakValue(g));
  }

  /** Imposes values strongly on some sides. They are zero unless another call adds to them. */
  public WeakForm fix(Set<Side> sides) {
    forms.fixed().addAll(checked(sides));
    return this;
  }

  /**
   * Imposes values strongly on some sides, and adds θ g to them. The data is projected in L² with
   * its corners interpolated, and where two sides disagree their shared coefficients are the mean.
   */
  public WeakForm fix(Set<Side> sides, Coefficient theta, Field g) {
    forms.affineValues().add(theta, new Forms.SideValues(checked(sides), g));
    return fix(sides);
  }

  /** The same for values that are not affine in μ. They are projected at every solve. */
  public WeakForm fix(Set<Side> sides, Function<Parameters, Field> g) {
    Set<Side> copy = checked(sides);
    forms.varyingValues().add(mu -> new Forms.SideValues(copy, g.apply(mu)));
    return fix(sides);
  }

  /**
   * The problem with its matrices, points, evaluator and axes, ready for an exact solution or
   * warnings. Leave this form unchanged afterwards.
   */
  public Problem.Builder assemble() {
    caseQuantities.writeOnce(this, request);
    return new ProblemAssembler(spaces.withFixed(forms.fixed()), forms, request).assemble();
  }

  /** A copy of a position, which is refused unless it lies in the domain. */
  double[] inside(double[] position) {
    spaces.check(position);
    return position.clone();
  }

  /** The sides of these names, in any letter case. */
  public Set<Side> sides(List<String> names) {
    List<String> known = sides().stream().map(Side::toString).toList();
    Set<Side> named = EnumSet.noneOf(Side.class);
    for (String name : names) {
      named.add(
          sides().stream()
              .filter(side -> side.toString().equalsIgnoreCase(name))
              .findFirst()
              .orElseThrow(() -> new BadInputException(Names.unknown("side", name, known))));
    }
    return named;
  }

  /** In a fixed order, so that sums round the same way in every run. */
  Set<Side> checked(Set<Side> sides) {
    Set<Side> ordered = EnumSet.noneOf(Side.class);
    sides.forEach(side -> ordered.add(checked(side)));
    return ordered;
  }

  private Side checked(Side side) {
    if (side.axis() >= dimension()) {
      throw new BadInputException(
          "A %sD box has no side '%s'. Choose from %s.".formatted(dimension(), side, sides()));
    }
    return side;
  }
}
