package dev.riesz.api.spline.internal;

import dev.riesz.api.spline.Shape;
import dev.riesz.api.spline.Side;
import org.jspecify.annotations.Nullable;

/** A function with a chosen value and gradient, which notes the components that a form reads. */
final class ProbeShape implements Shape {
  /** The value, then a derivative for each direction. */
  final double[] components;

  /** A bit for each component that has been read. */
  int read;

  private final @Nullable Side side;

  ProbeShape(int dimension, @Nullable Side side) {
    components = new double[dimension + 1];
    this.side = side;
  }

  @Override
  public double value() {
    read |= 1;
    return components[0];
  }

  @Override
  public double derivative(int axis) {
    if (axis + 1 >= components.length) {
      return 0;
    }
    read |= 2 << axis;
    return components[axis + 1];
  }

  @Override
  public double normalDerivative() {
    return side == null ? 0 : (side.isUpper() ? 1 : -1) * derivative(side.axis());
  }
}
