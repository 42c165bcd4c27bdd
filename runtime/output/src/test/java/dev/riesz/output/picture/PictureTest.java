package dev.riesz.output.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.NamedField;
import dev.riesz.report.BlockLayout;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class PictureTest {
  private static final double[] UNIT = {0, 1};

  @Test
  void aMapHasXAcrossAndYUpwards() throws IOException {
    Field topLeft = x -> (1 - x[0]) * x[1];
    BufferedImage image = image(Panels.field("", Domain.box(UNIT, UNIT), topLeft).get(0));
    assertThat(inFrame(image, 3, 3).getGreen()).as("yellow").isGreaterThan(220);
    assertThat(inFrame(image, 277, 3).getGreen()).as("purple").isLessThan(20);
    assertThat(inFrame(image, 3, 277).getGreen()).as("purple").isLessThan(20);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 3.5, -1e-320, 1e308, Double.NaN, Double.POSITIVE_INFINITY})
  void aConstantFieldIsOneColourAndGreyOnlyIfNotFinite(double value) throws IOException {
    double[] values = {value, value, value, value};
    Panel map = Panels.field("", Domain.box(UNIT, UNIT), x -> value).get(0);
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
    ColourScale scale = ColourScale.between(0, 1);
    List<Panel> slices = Panels.field("", Domain.box(UNIT, UNIT, UNIT), x -> x[2]);
    assertThat(inFrame(image(slices.get(0)), 20, 3)).isEqualTo(new Color(scale.rgb(0.5)));
    assertThat(inFrame(image(slices.get(1)), 20, 3).getGreen()).isGreaterThan(220);
    assertThat(inFrame(image(slices.get(2)), 20, 277).getGreen()).isLessThan(20);
  }

  @Test
  void aHoleIsWhiteAndAValueThatIsNotFiniteIsGrey() throws IOException {
    Field field = x -> x[1] > 0.9 ? Double.NaN : x[0];
    BufferedImage image = image(Panels.field("", new PunchedSquare(), field).get(0));
    assertThat(inFrame(image, 140, 140)).isEqualTo(Color.WHITE);
    assertThat(inFrame(image, 140, 10)).isEqualTo(new Color(0xb4b4b4));
    assertThat(inFrame(image, 277, 140).getGreen()).as("yellow").isGreaterThan(220);
    assertThat(inFrame(image, 3, 140).getGreen()).as("purple").isLessThan(20);
  }

  @Test
  void theOutlinesOfElementsLeaveAHoleWhite() throws IOException {
    BufferedImage image = image(Panels.elements("", new PunchedSquare()).get(0));
    assertThat(inFrame(image, 140, 140)).isEqualTo(Color.WHITE);
    Color inside = inFrame(image, 20, 260);
    assertThat(inside).isNotEqualTo(Color.WHITE);
    assertThat(inFrame(image, 93, 20).getRed()).as("an edge").isLessThan(inside.getRed() - 50);
  }

  @Test
  void panelsThatShareAScaleColourAValueAlike() throws IOException {
    ColourScale scale = ColourScale.fitted();
    Domain square = Domain.box(UNIT, UNIT);
    Panel half = Panels.field(square, NamedField.of("", x -> 0.5), scale).get(0);
    Panels.field(square, NamedField.of("", x -> x[0]), scale);
    assertThat(inFrame(image(half), 20, 20))
        .isEqualTo(new Color(ColourScale.between(0, 1).rgb(0.5)));
  }

  @Property(tries = 60, seed = "3")
  void aLegendCoversNoPartOfAnyCurve(@ForAll long seed) {
    Random random = new Random(seed);
    double[] xs = IntStream.rangeClosed(0, 4).mapToDouble(i -> i / 4.0).toArray();
    List<Series> curves =
        IntStream.rangeClosed(0, random.nextInt(8))
            .mapToObj(
                i ->
                    new Series(
                        "curve " + i,
                        xs,
                        random.doubles(5).toArray(),
                        Series.Style.LINE,
                        Color.RED))
            .toList();
    Frame frame = new Frame(340, 280, Ruler.between(0, 1), Ruler.between(0, 1), false);
    Rectangle2D box = new Legend(curves, frame).box();
    assertThat(box.getHeight()).isGreaterThan(16 * curves.size());
    for (Series curve : curves) {
      for (int i = 0; i < 4000; i++) {
        double y =
            curve.y()[i / 1000]
                + (curve.y()[i / 1000 + 1] - curve.y()[i / 1000]) * (i % 1000) / 1000;
        assertThat(box.contains(frame.x(i / 4000.0), frame.y(y))).isFalse();
      }
    }
  }

  @Test
  void anSvgIsWellFormedAndKeepsTextAsText() throws Exception {
    String markup = "<script>&\"";
    Plot plot =
        new Plot(markup, Axis.linear(markup), Axis.log("y"))
            .line(markup, new double[] {1, 9, Double.NaN})
            .points("", UNIT, UNIT);
    Panel map =
        Panels.field(new PunchedSquare(), NamedField.of("wind", x -> -x[1], x -> x[0])).get(0);
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(Figure.of(markup, plot, map).svg())));
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getElementsByTagName("image").getLength())
        .as("the map and its bar")
        .isEqualTo(2);
    NodeList texts = svg.getElementsByTagName("text");
    assertThat(IntStream.range(0, texts.getLength()).mapToObj(i -> texts.item(i).getTextContent()))
        .filteredOn(markup::equals)
        .hasSize(4);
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
    BufferedImage image = image(new BlockMap("", layout));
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
