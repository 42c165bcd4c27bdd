package dev.riesz.api.spline.internal;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Parameter;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.internal.BoxSplitter;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.ParameterCells;
import dev.riesz.api.problem.TestNorm;
import dev.riesz.api.spline.Site;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/** The flow norm of one weak form, over its parameter box. */
final class FlowCells {
  private static final int SAMPLED_SITES = 128;

  /** Outside the box, a cell's norm serves while it differs by at most this many cell widths. */
  private static final double REACH = 0.5;

  /** ∫ ρ² v² over ‖v‖² is at most about the squared number of crossings before the wind leaves. */
  private static final double TRAPPED = 5;

  /** The smallest eigenvalue of −Δ on a domain of unit extents is about this for each direction. */
  private static final double SLOWEST_MODE = Math.PI * Math.PI;

  /** With less diffusion than this share of the typical one, G is too nearly singular. */
  private static final double LEAST_SHARE = 0.03;

  private final Spaces spaces;
  private final ParameterSpace space;
  private final Function<Parameters, FlowCoefficients> flow;
  private final List<Integral> further;
  private final FlowNorm norm;
  private final FlowCoefficients usual;
  private final List<Site> sites;
  private final ThinLayers layers;
  private final ParameterCells cells;

  /** The further integrals are added to every cell's norm. */
  FlowCells(
      Spaces spaces,
      ParameterSpace space,
      Function<Parameters, FlowCoefficients> flow,
      List<Integral> further) {
    this.spaces = spaces;
    this.space = space;
    this.flow = flow;
    this.further = further;
    norm = new FlowNorm(spaces.trial().get(0).degree(), spaces.extents());
    // Off the middle, where a wind that reverses within its range would have no heading.
    usual =
        flow.apply(
            space.fromUnit(DoubleStream.generate(() -> 0.55).limit(space.dimension()).toArray()));
    sites = distinct(ProbeSite.spread(spaces, null, SAMPLED_SITES));
    layers = new ThinLayers(spaces, norm);
    cells = ParameterCells.covering(space, this::shape, CellNorm::new);
  }

  ParameterCells cells() {
    return cells;
  }

  /** Whether the norm of μ's cell suits it, which it may not far outside the box. */
  boolean suits(Parameters mu) {
    if (space.parameters().stream().allMatch(range -> range.contains(mu.get(range.name())))) {
      return true;
    }
    Parameters nearest = mu;
    for (Parameter range : space.parameters()) {
      double value = Math.max(range.min(), Math.min(range.max(), mu.get(range.name())));
      nearest = nearest.with(range.name(), value);
    }
    return BoxSplitter.distance(shape(mu), shape(nearest)) <= REACH;
  }

  private double[] shape(Parameters mu) {
    return norm.shape(flow.apply(mu), usual, sites);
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
        look.add((float) sample.diffusion().at(p));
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

  private double meanOverSites(ToDoubleFunction<Site> function) {
    return sites.stream().mapToDouble(function).average().orElse(0);
  }

  /**
   * The factor on a cell's typical diffusion. Where that is faint, one cell spans many decades of
   * it, and on closed streamlines a norm with too much is far worse than one with too little.
   */
  private double faintShare(ParameterSpace box, FlowCoefficients centre) {
    double typical = meanOverSites(centre.diffusion()::at);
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
                least, meanOverSites(flow.apply(middle.with(range.name(), end)).diffusion()::at));
      }
    }
    return Math.max(LEAST_SHARE, Math.min(1, 2 * least / typical));
  }

  private final class CellNorm implements TestNorm {
    private final FlowCoefficients typical;
    private final AssembledNorm assembled;

    CellNorm(ParameterSpace box) {
      FlowCoefficients centre = flow.apply(box.complete(Parameters.none()));
      double factor = faintShare(box, centre);
      typical = centre.withDiffusion(p -> factor * centre.diffusion().at(p));
      double rate =
          meanOverSites(p -> norm.renewalRate(typical, p) + norm.spreadingRate(typical, p));
      List<Integral> integrals = new ArrayList<>(further);
      integrals.add(new Integral(null, norm.inside(typical, rate > 0 ? rate : 1)));
      spaces.sides().forEach(side -> integrals.add(new Integral(side, norm.onSide(typical, side))));
      assembled = new AssembledNorm(spaces, integrals);
    }

    @Override
    public DMatrixSparseCSC gram() {
      return assembled.gram();
    }

    @Override
    public Optional<double[]> elementNorms(double[] testCoefficients) {
      return assembled.elementNorms(testCoefficients);
    }

    @Override
    public double unseenError(Parameters mu, Field solution) {
      return layers.error(flow.apply(mu), solution);
    }

    /**
     * On closed streamlines only diffusion and reaction set the solution's level, so a residual far
     * too small to see can move it. G shows whether there are any: a function that is constant
     * along them has almost no norm, and the solution of G v = ρ² is then huge.
     */
    @Override
    public ToDoubleFunction<Parameters> hiddenErrorFactor(LinearOperator gramInverse) {
      NormForm weight =
          new NormForm(
              p -> {
                double rho = norm.renewalRate(typical, p);
                return (u, v, unused) -> rho * rho * u.value() * v.value();
              });
      double[] load =
          new LoadAssembler(spaces, spaces.test()).sample(new Integral(null, weight), Work.SERIAL);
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
  }
}
