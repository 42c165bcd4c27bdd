package dev.riesz.api.internal.form;

import dev.riesz.api.BadInputException;
import dev.riesz.api.LinearOperator;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The flow norm of one component, over the parameter box. */
final class ComponentFlow {
  private static final int SAMPLED_SITES = 128;

  /** ∫ ρ² v² over ‖v‖² is at most about the squared number of crossings before the wind leaves. */
  private static final double TRAPPED = 5;

  /** The smallest eigenvalue of −Δ on a domain of unit extents is about this for each direction. */
  private static final double SLOWEST_MODE = Math.PI * Math.PI;

  /** With less diffusion than this share of the typical one, G is too nearly singular. */
  private static final double LEAST_SHARE = 0.03;

  /** From this contrast between materials, rounding in G can swamp what holds an island's level. */
  private static final double CUT_OFF = 1e6;

  final int component;
  private final Spaces spaces;
  private final ParameterSpace space;
  private final Function<Parameters, FlowCoefficients> flow;
  private final FlowNorm norm;
  private final FlowCoefficients usual;
  private final List<Site> sites;
  private final List<Site> allSites;
  private final List<Site> boundarySites;
  private final List<Site> robinSites;
  private final ThinLayers layers;

  ComponentFlow(
      Spaces spaces,
      int component,
      ParameterSpace space,
      Function<Parameters, FlowCoefficients> flow) {
    this.spaces = spaces;
    this.component = component;
    this.space = space;
    this.flow = flow;
    int degree = spaces.components().get(component).trial().degree();
    norm = new FlowNorm(degree, spaces.elements().extents());
    // Off the middle, where a wind that reverses within its range would have no heading.
    usual =
        flow.apply(
            space.fromUnit(DoubleStream.generate(() -> 0.55).limit(space.dimension()).toArray()));
    if (!usual.isIsotropic() && usual.diffusion().size() != norm.dimension()) {
      throw new BadInputException(
          "The flow's diffusion has %s rows, but the problem is %sD. Give a row for each direction."
              .formatted(usual.diffusion().size(), norm.dimension()));
    }
    allSites = spaces.elements().spreadInside(SAMPLED_SITES, degree);
    sites = distinct(allSites);
    List<Place.Sample> boundary = spaces.elements().spreadOverBoundary(degree);
    boundarySites = boundary.stream().map(Place.Sample::site).toList();
    robinSites = boundarySites.stream().filter(p -> usual.transfer(p) != 0).toList();
    layers = new ThinLayers(boundary, norm, usual);
  }

  /** Numbers that describe the norm at μ, and that may each change by 1 within a cell. */
  DoubleStream shape(Parameters mu) {
    FlowCoefficients here = flow.apply(mu);
    return DoubleStream.concat(
        Arrays.stream(norm.shape(here, usual, sites)),
        robinSites.stream().mapToDouble(p -> norm.transferShape(here, p)));
  }

  /** The coefficients that stand for a cell. */
  FlowCoefficients typical(ParameterSpace box) {
    FlowCoefficients centre = flow.apply(box.complete(Parameters.none()));
    return centre.withDiffusionTimes(faintShare(box, centre));
  }

  List<FormBlock> blocks(FlowCoefficients typical) {
    double rate = meanOverSites(p -> norm.renewalRate(typical, p) + norm.spreadingRate(typical, p));
    RoundingGuard guard = new RoundingGuard(norm, typical, allSites, boundarySites);
    return List.of(
        FormBlock.diagonal(
            component,
            spaces.elements().whole(false),
            guard.inside(norm.inside(typical, rate > 0 ? rate : 1))),
        FormBlock.diagonal(
            component, spaces.elements().whole(true), guard.weighted(norm.onBoundary(typical))));
  }

  double unseenError(Parameters mu, Field solution) {
    return layers.error(flow.apply(mu), solution);
  }

  /**
   * On closed streamlines only diffusion and reaction set the solution's level, so a residual far
   * too small to see can move it. G shows whether there are any: a function that is constant along
   * them has almost no norm, and the solution of G v = ρ² is then huge. The same goes for the level
   * of an island that a far weaker conductor surrounds.
   */
  ToDoubleFunction<Parameters> hiddenErrorFactor(
      FlowCoefficients typical, LinearOperator gramInverse) {
    double contrast =
        Math.min(
            contrast(typical::meanDiffusion),
            contrast(p -> norm.renewalRate(typical, p) + norm.spreadingRate(typical, p)));
    if (contrast > CUT_OFF) {
      return mu -> contrast * contrast;
    }
    NormForm weight =
        new NormForm(
            p -> {
              double rho = norm.renewalRate(typical, p);
              return (u, v, unused) -> rho * rho * u.value() * v.value();
            });
    double[] load =
        spaces
            .test()
            .integrate(
                FormBlock.diagonal(component, spaces.elements().whole(false), weight),
                NarrowData.sampledOnly(),
                Work.SERIAL);
    double[] solved = new double[load.length];
    gramInverse.apply(load, solved);
    // One step of inverse iteration for the least eigenvalue of G against the lumped ρ² v².
    double stay =
        IntStream.range(0, load.length).mapToDouble(i -> load[i] * solved[i] * solved[i]).sum()
            / IntStream.range(0, load.length).mapToDouble(i -> load[i] * solved[i]).sum();
    if (!(stay > TRAPPED)) {
      return mu -> 1;
    }
    return mu -> {
      FlowCoefficients here = flow.apply(mu);
      double stirring = meanOverSites(p -> norm.renewalRate(here, p));
      double settling =
          meanOverSites(
              p -> SLOWEST_MODE * norm.spreadingRate(here, p) + Math.abs(here.reaction().at(p)));
      // B shrinks such a function by the Péclet number, and its norm shrinks by the root of that,
      // or by less where the test space cannot follow the streamlines.
      double peclet = stirring / settling;
      return Math.max(1, peclet / Math.sqrt(Math.min(peclet, stay)));
    };
  }

  /** One of each group of sites that look alike at some values of μ, as most do in simple flows. */
  private List<Site> distinct(List<Site> candidates) {
    Random random = new Random(1);
    List<FlowCoefficients> flows = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      flows.add(flow.apply(space.fromUnit(random.doubles(space.dimension()).toArray())));
    }
    Map<List<Float>, Site> kinds = new LinkedHashMap<>();
    for (Site p : candidates) {
      List<Float> look = new ArrayList<>();
      for (FlowCoefficients sample : flows) {
        sample.diffusion().forEach(row -> row.forEach(k -> look.add((float) k.at(p))));
        look.add((float) sample.reaction().at(p));
        for (int d = 0; d < norm.dimension(); d++) {
          look.add((float) sample.wind(d, p));
          look.add((float) p.width(d));
        }
      }
      kinds.putIfAbsent(look, p);
    }
    return List.copyOf(kinds.values());
  }

  /** The largest value over the smallest positive one. */
  private double contrast(ToDoubleFunction<Site> function) {
    DoubleSummaryStatistics values =
        allSites.stream().mapToDouble(function).filter(value -> value > 0).summaryStatistics();
    return values.getCount() == 0 ? 1 : values.getMax() / values.getMin();
  }

  private double meanOverSites(ToDoubleFunction<Site> function) {
    return sites.stream().mapToDouble(function).average().orElse(0);
  }

  /**
   * The factor on a cell's typical diffusion. Where that is faint, one cell spans many decades of
   * it, and on closed streamlines a norm with too much is far worse than one with too little.
   */
  private double faintShare(ParameterSpace box, FlowCoefficients centre) {
    double typical = meanOverSites(centre::meanDiffusion);
    if (!(typical > 0)
        || meanOverSites(p -> norm.diffusionRate(centre, p) - norm.renewalRate(centre, p)) > 0) {
      return 1;
    }
    double least = typical;
    Parameters middle = box.complete(Parameters.none());
    for (Parameter range : box.parameters()) {
      for (double end : new double[] {range.min(), range.max()}) {
        least =
            Math.min(
                least, meanOverSites(flow.apply(middle.with(range.name(), end))::meanDiffusion));
      }
    }
    return Math.max(LEAST_SHARE, Math.min(1, 2 * least / typical));
  }
}
