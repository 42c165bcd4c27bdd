package dev.riesz.api.spline;

/** A trial or test function at one point. The toolkit implements it; do not keep one. */
public interface Shape {
  /** The function's value. */
  double value();

  /** The derivative along axis 0, 1 or 2, which is zero beyond the box's dimension. */
  double derivative(int axis);

  /** The derivative along the outer normal, which is zero inside the box. */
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

  /** The dot product of the two gradients. */
  default double gradDot(Shape other) {
    return dx() * other.dx() + dy() * other.dy() + dz() * other.dz();
  }
}
