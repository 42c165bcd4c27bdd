package dev.riesz.internal.hierarchical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import dev.riesz.internal.hierarchical.blocks.BlockHierarchyBuilder;
import dev.riesz.report.BlockLayout;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** H against dense W. The errors of a few leaves in a row add up, so the bound is a few δ. */
class HierarchyAccuracyTest {
  private static final HierarchyBuilder BUILDER = new BlockHierarchyBuilder(PlainSystem.BUILT_IN);
  private static final PlainSystem LAYER = PlainSystem.of("eriksson-johnson", 14);
  private static final Parameters MIDDLE = Parameters.of("epsilon", 1e-3);

  @Test
  void holdsOverTheBoxAndNearlyOutsideIt() {
    Hierarchy.Former former = former(LAYER, Settings.none());
    for (double epsilon : new double[] {1e-9, 1e-3, 1, 50}) {
      Parameters mu = Parameters.of("epsilon", epsilon);
      Hierarchy.Formed h = former.form(mu, Work.SERIAL);
      assertThat(LAYER.relativeError(h, mu)).isLessThan(1e-6);
      assertThat(h.summary().storedFraction()).isLessThan(0.6);
      if (LAYER.space().parameters().get(0).contains(epsilon)) {
        assertThat(h.summary().repaired()).isZero();
      }
      assertThat(h.summary().decompositions()).isPositive();
    }
  }

  @Test
  void aBlockThatOutgrowsItsRankOutsideTheBoxIsSplitOnTheSpot() {
    var family =
        new GridFamily(20, 16, 2, List.of(Parameter.log("a", 1, 2), Parameter.log("b", 1, 2)), 1);
    PlainSystem system = PlainSystem.of(family, Settings.none());
    Settings settings =
        Settings.none()
            .with("compression.rank", 6)
            .with("compression.scale", "absolute")
            .with("compression.tolerance", 1e-3);
    Hierarchy.Former former = former(system, settings);
    Parameters far = Parameters.of("a", 40).with("b", -40);
    Hierarchy.Formed h = former.form(far, Work.SERIAL);
    assertThat(system.errorAndNorm(h, far)[0]).isLessThan(40 * 1e-3);
    assertThat(h.layout().leaves())
        .allMatch(tile -> tile.rank() <= 6 && (tile.rank() >= 0 || tile.columns() <= 20));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-5, 1e-11})
  void followsTheTolerance(double tolerance) {
    Hierarchy.Formed h = form(Settings.none().with("compression.tolerance", tolerance));
    assertThat(LAYER.relativeError(h, MIDDLE)).isBetween(tolerance / 10, 10 * tolerance);
  }

  @Test
  void uses32BitsOnlyWhereTheToleranceAllows() {
    Hierarchy.Formed loose = form(Settings.none());
    Hierarchy.Formed tight = form(Settings.none().with("compression.tolerance", 1e-13));
    assertThat(loose.bytes()).isLessThan((long) (2.5 * loose.layout().productFlops()));
    assertThat(tight.bytes()).isEqualTo(4 * tight.layout().productFlops());
  }

  @Test
  void anAbsoluteToleranceIgnoresTheNorm() {
    var family = new GridFamily(16, 16, 1, List.of(), 1e4);
    PlainSystem system = PlainSystem.of(family, Settings.none());
    Settings settings =
        Settings.none().with("compression.scale", "absolute").with("compression.tolerance", 1e-3);
    Hierarchy.Formed h = former(system, settings).form(Parameters.none(), Work.SERIAL);
    double[] errorAndNorm = system.errorAndNorm(h, Parameters.none());
    assertThat(errorAndNorm[1]).isGreaterThan(1e4);
    assertThat(errorAndNorm[0]).isBetween(1e-4, 1e-2);
  }

  @Test
  void positionsAndGraphsClusterBetterThanIndices() {
    PlainSystem system = PlainSystem.of("eriksson-johnson", 18);
    Map<String, Double> stored = new HashMap<>();
    for (String clustering : List.of("geometric", "graph", "index")) {
      Settings settings = Settings.none().with("compression.clustering", clustering);
      stored.put(
          clustering,
          former(system, settings).form(MIDDLE, Work.SERIAL).summary().storedFraction());
    }
    assertThat(List.of(stored.get("geometric"), stored.get("graph")))
        .allMatch(fraction -> fraction < 0.8 * stored.get("index"));
  }

  @Test
  void aToleranceAboveTheNormLeavesZeroLeavesOfTheAllowedSize() {
    Hierarchy.Formed h =
        form(Settings.none().with("compression.tolerance", 1e4).with("compression.max-block", 280));
    assertThat(h.layout().leaves()).hasSize(16).allMatch(tile -> tile.rank() == 0);
  }

  @Test
  void whatCannotFitIsRefusedBeforeItIsBuilt() {
    PlainSystem system = PlainSystem.of("eriksson-johnson", 64);
    Settings settings = Settings.none().with("compression.max-block", 1);
    assertThatThrownBy(() -> BUILDER.train(system, settings, Work.SERIAL))
        .isInstanceOf(HierarchyTooLargeException.class);
    assertThatThrownBy(() -> BUILDER.prepare(system, settings, Work.SERIAL))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("GB", "factored");
  }

  @Test
  void geometryNeedsPositions() {
    PlainSystem system = PlainSystem.of(GridFamily.THREE_PARAMETERS, Settings.none());
    assertThatThrownBy(
            () -> former(system, Settings.none().with("compression.clustering", "geometric")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("\"graph\"");
  }

  @Property(tries = 30, seed = "1")
  void anyShapeIsTiledWithinItsLimits(
      @ForAll @IntRange(min = 2, max = 14) int width,
      @ForAll @IntRange(min = 1, max = 12) int height,
      @ForAll @IntRange(min = 0, max = 24) int stripes,
      @ForAll @IntRange(min = 0, max = 5) int parameters,
      @ForAll @IntRange(min = 1, max = 12) int rank,
      @ForAll @IntRange(min = 1, max = 150) int maxBlock,
      @ForAll @IntRange(min = -40, max = 40) int exponent) {
    List<Parameter> axes =
        IntStream.range(0, parameters).mapToObj(i -> Parameter.log("p" + i, 1e-3, 10)).toList();
    PlainSystem system =
        PlainSystem.of(
            new GridFamily(width, height, stripes, axes, Math.pow(10, exponent)), Settings.none());
    Settings settings =
        Settings.none().with("compression.rank", rank).with("compression.max-block", maxBlock);
    Parameters mu = system.space().fromUnit(new Random(rank).doubles(parameters).toArray());

    Hierarchy.Formed h = former(system, settings).form(mu, Work.SERIAL);

    assertThat(system.relativeError(h, mu)).isLessThan(2e-6);
    int n = width * height;
    int[] covered = new int[n * n];
    for (BlockLayout.Tile tile : h.layout().leaves()) {
      assertThat(Math.max(tile.rows(), tile.columns())).isLessThanOrEqualTo(maxBlock);
      assertThat(tile.rank()).isLessThanOrEqualTo(rank);
      assertThat(tile.rank() * (tile.rows() + tile.columns()))
          .isLessThan(tile.rows() * tile.columns());
      for (int i = 0; i < tile.rows() * tile.columns(); i++) {
        covered[(tile.row() + i / tile.columns()) * n + tile.column() + i % tile.columns()]++;
      }
    }
    assertThat(Arrays.stream(covered).distinct()).containsExactly(1);
  }

  private static Hierarchy.Formed form(Settings settings) {
    return former(LAYER, settings).form(MIDDLE, Work.SERIAL);
  }

  private static Hierarchy.Former former(PlainSystem system, Settings settings) {
    return BUILDER.prepare(system, settings, Work.SERIAL).former(settings, Work.SERIAL);
  }
}
