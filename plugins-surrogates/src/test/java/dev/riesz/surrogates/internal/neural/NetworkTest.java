package dev.riesz.surrogates.internal.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.api.Work;
import dev.riesz.surrogates.internal.tribuo.Datasets;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tribuo.regression.evaluation.RegressionEvaluator;

class NetworkTest {
  @Test
  void backpropagationMatchesFiniteDifferences() {
    int[] sizes = {2, 4, 3, 2};
    Network network =
        new Network(Network.randomLayers(sizes, new SplittableRandom(1)), new double[0]);
    double[] x = {0.3, -0.6};
    double[] y = {1, -2};
    double[][][] descent = new double[3][][];
    double[][][] unused = new double[3][5][4];
    Arrays.setAll(descent, l -> new double[sizes[l] + 1][sizes[l + 1]]);
    double loss = network.backpropagate(x, y, descent);
    for (int l = 0; l < 3; l++) {
      for (int i = 0; i <= sizes[l]; i++) {
        network.layers()[l][i][1] += 1e-7;
        double slope = (network.backpropagate(x, y, unused) - loss) / 1e-7;
        network.layers()[l][i][1] -= 1e-7;
        assertThat(descent[l][i][1]).isCloseTo(-slope / 2, within(1e-5));
      }
    }
  }

  @Test
  void tribuoCanTrainAndEvaluateIt() {
    double[][] x =
        IntStream.rangeClosed(-15, 15)
            .mapToObj(i -> new double[] {i / 15.0})
            .toArray(double[][]::new);
    double[][] unseen =
        Arrays.stream(x).map(p -> new double[] {0.95 * p[0]}).toArray(double[][]::new);
    NetworkModel model =
        new NetworkTrainer(2, 16, 300, 0.01, 1, Work.SERIAL)
            .train(Datasets.of(x, targets(x)), Map.of());

    var evaluation =
        new RegressionEvaluator().evaluate(model, Datasets.of(unseen, targets(unseen)));

    assertThat(evaluation.averageRMSE()).isLessThan(5e-3);
    double[] curve = model.network().trainingCurve();
    assertThat(curve[curve.length - 2]).isLessThan(curve[0] / 100);
  }

  private static double[][] targets(double[][] x) {
    return Arrays.stream(x)
        .map(p -> new double[] {Math.sin(3 * p[0]), p[0] * p[0]})
        .toArray(double[][]::new);
  }
}
