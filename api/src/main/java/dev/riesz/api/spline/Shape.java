package dev.riesz.api.spline;

import dev.riesz.api.BadInputException;

/**
 * A trial or test function at one point. A vector has values and derivatives only through its
 * {@link #component}s. The toolkit implements it; do not keep one.
 */
public interface Shape {
  /** The function's value. */
  double value();

  /** The derivative along axis 0, 1 or 2, which is zero beyond the domain's dimension. */
  double derivative(int axis);

  /** The derivative along the outer normal, which is zero inside the domain. */
  double normalDerivative();

  /** The derivative in x. */
  default double dx() {
    return derivative(0);
  }

  /** The derivative in y. */
  default double dy() {
    return derivative(1);
  }

  /** The derivative in z. */
  default double dz() {
    return derivative(2);
  }

  /** The dot product of the two gradients; for vectors, ∇u:∇v. */
  default double gradDot(Shape other) {
    return dx() * other.dx() + dy() * other.dy() + dz() * other.dz();
  }

  /** 1 for a scalar, and for a vector the number of directions. */
  default int components() {
    return 1;
  }

  /** One component of a vector. A scalar is its own component 0. */
  default Shape component(int axis) {
    if (axis != 0) {
      throw new BadInputException(
          "A form asks a scalar for component %s. Write it through on(field) or block(trial, test), for a vector field."
              .formatted(axis));
    }
    return this;
  }

  /** The product of two scalars, or the dot product of two vectors. */
  default double dot(Shape other) {
    return value() * other.value();
  }

  /** The divergence of a vector. */
  default double divergence() {
    double sum = 0;
    for (int d = 0; d < components(); d++) {
      sum += component(d).derivative(d);
    }
    return sum;
  }
}
