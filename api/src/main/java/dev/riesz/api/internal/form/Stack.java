package dev.riesz.api.internal.form;

import dev.riesz.api.LinearOperator;
import dev.riesz.api.Work;
import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.problem.Points;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The spaces of all components, with their functions numbered one space after another. */
final class Stack {
  private final List<Space> spaces;
  private final int[] starts;

  Stack(List<Space> spaces) {
    this.spaces = spaces;
    starts = new int[spaces.size() + 1];
    for (int c = 0; c < spaces.size(); c++) {
      starts[c + 1] = Math.addExact(starts[c], spaces.get(c).size());
    }
  }

  int components() {
    return spaces.size();
  }

  Space space(int component) {
    return spaces.get(component);
  }

  /** The number of a component's first function; after the last component, the size. */
  int start(int component) {
    return starts[component];
  }

  int size() {
    return starts[spaces.size()];
  }

  double[] zero() {
    return new double[size()];
  }

  /** One component's entries of a vector. The only component's are the vector itself. */
  double[] slice(int component, double[] vector) {
    return components() == 1
        ? vector
        : Arrays.copyOfRange(vector, starts[component], starts[component + 1]);
  }

  /** The vector that has these entries for one component, and zeros for the others. */
  double[] padded(int component, double[] entries) {
    if (components() == 1) {
      return entries;
    }
    double[] vector = zero();
    System.arraycopy(entries, 0, vector, starts[component], entries.length);
    return vector;
  }

  double[] integrate(FormBlock linear, NarrowData narrow, Work work) {
    return padded(linear.test(), space(linear.test()).integrate(linear.integral(), narrow, work));
  }

  double[] valuesAt(Forms.Point point) {
    return padded(point.component(), space(point.component()).valuesAt(point.position()));
  }

  /** The mass matrix, which has a block for each component. */
  LinearOperator mass() {
    return mass(component -> true);
  }

  /** The same with zeros for the components that do not count. */
  LinearOperator mass(IntPredicate counts) {
    List<LinearOperator> blocks =
        IntStream.range(0, components())
            .<LinearOperator>mapToObj(
                c -> counts.test(c) ? space(c).mass() : (x, y) -> Arrays.fill(y, 0))
            .toList();
    if (blocks.size() == 1) {
      return blocks.get(0);
    }
    return (x, y) -> {
      for (int c = 0; c < blocks.size(); c++) {
        double[] product = new double[space(c).size()];
        blocks.get(c).apply(slice(c, x), product);
        System.arraycopy(product, 0, y, starts[c], product.length);
      }
    };
  }

  /** Where some of the functions sit, given in ascending order. */
  Points centres(int[] functions) {
    List<Points> all = spaces.stream().map(Space::centres).toList();
    int dimension = all.get(0).dimension();
    double[] coordinates = new double[functions.length * dimension];
    int component = 0;
    for (int i = 0; i < functions.length; i++) {
      while (functions[i] >= starts[component + 1]) {
        component++;
      }
      for (int d = 0; d < dimension; d++) {
        coordinates[i * dimension + d] =
            all.get(component).get(functions[i] - starts[component], d);
      }
    }
    return new Points(dimension, coordinates);
  }
}
