package dev.riesz.api.internal.form;

import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.internal.quadrature.Tensors;
import java.util.Arrays;

/**
 * The constant that a PDE leaves open in one component, as it does in the pressure of an enclosed
 * flow. The solve holds the component's first coefficient at zero, which changes no residual, and
 * the mean is taken off afterwards. A row for the mean would be dense.
 *
 * @param start the number of the component's first function
 * @param shares each function's integral over the domain's volume
 */
record OpenConstant(int start, double[] shares) {
  static OpenConstant of(Stack trial, int component, Part cells) {
    double[] integrals =
        trial.space(component).integrate(cells, point -> 1, NarrowData.sampledOnly());
    double volume = Arrays.stream(integrals).sum();
    return new OpenConstant(
        trial.start(component), Arrays.stream(integrals).map(x -> x / volume).toArray());
  }

  void subtractMean(double[] whole) {
    double mean = Tensors.dot(shares, Arrays.copyOfRange(whole, start, start + shares.length));
    for (int i = 0; i < shares.length; i++) {
      whole[start + i] -= mean;
    }
  }

  /** Changes the weights of a functional so that it sees the function less its mean. */
  void ignoreMean(double[] weights) {
    double total = Arrays.stream(weights, start, start + shares.length).sum();
    for (int i = 0; i < shares.length; i++) {
      weights[start + i] -= total * shares[i];
    }
  }
}
