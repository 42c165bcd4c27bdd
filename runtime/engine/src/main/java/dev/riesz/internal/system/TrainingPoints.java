package dev.riesz.internal.system;

import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * An endless, evenly spread sequence of points in a box, each axis on its scale. The corners come
 * first.
 */
public final class TrainingPoints {
  private static final int MOST_AXES_WITH_ALL_CORNERS = 4;
  private static final int MOST_SOBOL_AXES = 1000;

  private final ParameterSpace space;
  private final SobolSequenceGenerator sobol;
  private int count;

  public TrainingPoints(ParameterSpace space) {
    this.space = space;
    sobol = new SobolSequenceGenerator(Math.max(1, Math.min(MOST_SOBOL_AXES, space.dimension())));
    sobol.nextVector();
  }

  /** The next points. */
  public List<Parameters> take(int number) {
    return Stream.generate(this::next).limit(number).toList();
  }

  private Parameters next() {
    int corner = count++;
    int axes = space.dimension() <= MOST_AXES_WITH_ALL_CORNERS ? space.dimension() : 1;
    double[] unit = new double[space.dimension()];
    if (corner < 1 << axes) {
      Arrays.setAll(unit, d -> (corner >> (d % axes)) & 1);
    } else {
      double[] drawn = sobol.nextVector();
      Arrays.setAll(unit, d -> drawn[d % drawn.length]);
    }
    return space.fromUnit(unit);
  }
}
