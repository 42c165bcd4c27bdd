package dev.riesz.api.internal.form;

import dev.riesz.api.BadInputException;
import dev.riesz.api.spline.Shape;
import dev.riesz.api.text.Names;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The components that a form's u or v stands for: one for a scalar, or those of a vector.
 *
 * @param first the number of the first among all the problem's components
 */
public record Selection(String name, int first, int count) {
  /** The components of a field, or the one of a name such as "velocity.x". */
  public static Selection of(List<Component> components, String name) {
    int[] found =
        IntStream.range(0, components.size())
            .filter(
                c ->
                    components.get(c).field().equals(name) || components.get(c).name().equals(name))
            .toArray();
    if (found.length == 0) {
      throw new BadInputException(
          Names.unknown(
              "field",
              name,
              components.stream()
                  .flatMap(c -> Stream.of(c.field(), c.name()))
                  .distinct()
                  .toList()));
    }
    return new Selection(name, found[0], found.length);
  }

  public IntStream components() {
    return IntStream.range(first, first + count);
  }

  /** The one component of a scalar. A vector is refused. */
  public int scalar() {
    if (count > 1) {
      throw notScalar();
    }
    return first;
  }

  /** The function that is a given scalar in one of these components, and zero in the others. */
  Shape shape(int component, Shape scalar) {
    return count == 1 ? scalar : new Vector(this, component, scalar);
  }

  private BadInputException notScalar() {
    return new BadInputException(
        "Field '%s' is a vector, and is used as a scalar. Take a component of it, such as '%s.x'."
            .formatted(name, name));
  }

  /** A function with the same value everywhere. */
  record Constant(double value) implements Shape {
    static final Shape ZERO = new Constant(0);
    static final Shape ONE = new Constant(1);

    @Override
    public double derivative(int axis) {
      return 0;
    }

    @Override
    public double normalDerivative() {
      return 0;
    }
  }

  private record Vector(Selection field, int active, Shape scalar) implements Shape {
    @Override
    public int components() {
      return field.count;
    }

    @Override
    public Shape component(int axis) {
      return axis == active ? scalar : Constant.ZERO;
    }

    @Override
    public double value() {
      throw field.notScalar();
    }

    @Override
    public double derivative(int axis) {
      throw field.notScalar();
    }

    @Override
    public double normalDerivative() {
      throw field.notScalar();
    }

    @Override
    public double dot(Shape other) {
      Shape same = matching(other);
      return same == Constant.ZERO ? 0 : scalar.dot(same);
    }

    @Override
    public double gradDot(Shape other) {
      Shape same = matching(other);
      return same == Constant.ZERO ? 0 : scalar.gradDot(same);
    }

    private Shape matching(Shape other) {
      if (other.components() != field.count) {
        throw field.notScalar();
      }
      return other.component(active);
    }
  }
}
