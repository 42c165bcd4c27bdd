package dev.riesz.cli.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.problem.Field;
import dev.riesz.report.BlockLayout;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PictureTest {
  private static final double[] UNIT = {0, 1};

  @Test
  void aMapHasXAcrossAndYUpwards() throws IOException {
    double[] onlyTopLeft = {0, 1, 0, 0};
    ColourScale scale = ColourScale.spanning(onlyTopLeft);
    BufferedImage image =
        image(FieldPanels.onGrid("", new double[][] {UNIT, UNIT}, onlyTopLeft, scale).get(0));
    assertThat(inFrame(image, 3, 3).getGreen()).as("yellow").isGreaterThan(220);
    assertThat(inFrame(image, 277, 3).getGreen()).as("purple").isLessThan(20);
    assertThat(inFrame(image, 3, 277).getGreen()).as("purple").isLessThan(20);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 3.5, -1e-320, 1e308, Double.NaN, Double.POSITIVE_INFINITY})
  void aConstantFieldIsOneColourAndGreyOnlyIfNotFinite(double value) throws IOException {
    double[] values = {value, value, value, value};
    Panel map =
        FieldPanels.onGrid("", new double[][] {UNIT, UNIT}, values, ColourScale.spanning(values))
            .get(0);
    BufferedImage image =
        image(
            map,
            new Plot("", Axis.linear("x"), Axis.log("y"))
                .line("a", values)
                .points("b", values, values),
            Histogram.of("", Axis.linear("x"), values));
    Color colour = inFrame(image, 140, 140);
    assertThat(inFrame(image, 5, 270)).isEqualTo(colour).isNotEqualTo(Color.WHITE);
    assertThat(colour.getRed() == colour.getBlue()).isEqualTo(!Double.isFinite(value));
  }

  @Test
  void slicesGoThroughTheMiddleOfEachDirection() throws IOException {
    double[] nodes = {0, 0.5, 1};
    double[][] axes = {nodes, nodes, nodes};
    Field height = point -> point[2];
    double[] values = height.onGrid(axes);
    ColourScale scale = ColourScale.spanning(values);
    List<Panel> slices = FieldPanels.onGrid("", axes, values, scale);
    assertThat(inFrame(image(slices.get(0)), 20, 3)).isEqualTo(new Color(scale.rgb(0.5)));
    assertThat(inFrame(image(slices.get(1)), 20, 3).getGreen()).isGreaterThan(220);
    assertThat(inFrame(image(slices.get(2)), 20, 277).getGreen()).isLessThan(20);
  }

  @Test
  void aBlockTreeStartsAtTheTopLeft() throws IOException {
    BlockLayout layout =
        new BlockLayout(
            8,
            2,
            List.of(
                new BlockLayout.Tile(0, 0, 4, 1, BlockLayout.Tile.DENSE),
                new BlockLayout.Tile(0, 1, 4, 1, 0),
                new BlockLayout.Tile(4, 0, 4, 2, 16)),
            0,
            0);
    BufferedImage image = image(new BlockTree("", layout));
    assertThat(inFrame(image, 50, 50)).isEqualTo(new Color(0xd1495b));
    assertThat(inFrame(image, 250, 50)).isEqualTo(Color.WHITE);
    assertThat(inFrame(image, 150, 250)).isEqualTo(new Color(0xfde725));
  }

  @Test
  void aHistogramCountsEveryFiniteValue() {
    Histogram histogram =
        Histogram.of("", Axis.log("x"), new double[] {1, 1, 300, 1e5, Double.NaN, -1});
    assertThat(histogram.counts()).containsExactly(2, 0, 1, 0, 1);
  }

  @Property(tries = 300, seed = "5")
  void ticksAreFewAndStandWhereTheirLabelsSay(@ForAll long seed) {
    Random random = new Random(seed);
    double size = Math.pow(10, 200 * random.nextDouble() - 100);
    double from = size * random.nextGaussian();
    Ruler ruler = Ruler.between(from, from + size * Math.pow(10, 2 - 8 * random.nextDouble()));
    assertThat(ruler.ticks(6))
        .hasSizeBetween(2, 7)
        .allSatisfy(
            tick -> {
              assertThat(tick.fraction()).isBetween(-1e-5, 1 + 1e-5);
              assertThat(ruler.fraction(Double.parseDouble(tick.label().replace('−', '-'))))
                  .isCloseTo(tick.fraction(), within(1e-6));
            });
  }

  private static BufferedImage image(Panel... panels) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(Figure.of("", panels).png()));
  }

  /** The colour at a position in the first panel's frame, past the figure's margin. */
  private static Color inFrame(BufferedImage image, int x, int y) {
    return new Color(image.getRGB(2 * (8 + Frame.LEFT + x), 2 * (8 + Frame.TOP + y)));
  }
}
