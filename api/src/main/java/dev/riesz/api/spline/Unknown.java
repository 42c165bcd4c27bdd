package dev.riesz.api.spline;

import dev.riesz.api.BadInputException;
import dev.riesz.api.internal.form.Component;
import dev.riesz.api.internal.form.Smoothness;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * One named field of a PDE that has several, such as a velocity or a pressure. Declare them with
 * {@link SplineSettings#withUnknowns}, and write their forms through {@link WeakForm#block} and
 * {@link WeakForm#on}.
 */
public final class Unknown {
  private final String name;
  private final boolean vector;
  private final int degreeOffset;
  private final boolean zeroMean;
  private final OptionalInt component;

  private Unknown(
      String name, boolean vector, int degreeOffset, boolean zeroMean, OptionalInt component) {
    if (!name.matches("[A-Za-z][A-Za-z0-9_-]*")) {
      throw new BadInputException(
          "'%s' cannot name a field. Start with a letter, and go on with letters, digits, - and _."
              .formatted(name));
    }
    this.name = name;
    this.vector = vector;
    this.degreeOffset = degreeOffset;
    this.zeroMean = zeroMean;
    this.component = component;
  }

  /** A field with one value at each point. */
  public static Unknown scalar(String name) {
    return new Unknown(name, false, 0, false, OptionalInt.empty());
  }

  /** A field with a component for each direction. */
  public static Unknown vector(String name) {
    return new Unknown(name, true, 0, false, OptionalInt.empty());
  }

  /** This field with a degree that differs from {@code trial.degree} by so much, such as −1. */
  public Unknown withDegreeOffset(int offset) {
    return new Unknown(name, vector, offset, zeroMean, component);
  }

  /**
   * This field for a PDE that determines it only up to a constant, as it does the pressure of an
   * enclosed flow. The solution is then the one whose mean is zero.
   */
  public Unknown withZeroMean() {
    return new Unknown(name, vector, degreeOffset, true, component);
  }

  /** One component of this vector, as a scalar that can take values and sources of its own. */
  public Unknown component(int axis) {
    if (!vector || axis < 0 || axis > 2) {
      throw new BadInputException(
          "Field '%s' has no component %s. Ask a vector for component 0, 1 or 2."
              .formatted(name, axis));
    }
    return new Unknown(name, vector, degreeOffset, zeroMean, OptionalInt.of(axis));
  }

  /** What settings, files and pictures call it. */
  public String name() {
    return name;
  }

  /** The name of this field, or of its chosen component. */
  String selectedName() {
    return component.isEmpty() ? name : Component.name(name, component.getAsInt());
  }

  List<Component> components(int dimension, Smoothness trial, Smoothness test) {
    return (vector ? IntStream.range(0, dimension) : IntStream.of(-1))
        .mapToObj(
            axis ->
                new Component(
                    name, axis, trial.raised(degreeOffset), test.raised(degreeOffset), zeroMean))
        .toList();
  }

  @Override
  public String toString() {
    return name;
  }
}
