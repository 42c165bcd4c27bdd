package dev.riesz.api.internal.element;

import dev.riesz.api.BadInputException;
import dev.riesz.api.internal.mesh.Locator;
import dev.riesz.api.internal.mesh.Mesh;
import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Field;

/** A function that is given cell by cell, in reference coordinates. */
abstract class CellField implements Field {
  final Mesh mesh;

  CellField(Mesh mesh) {
    this.mesh = mesh;
  }

  abstract double in(int cell, double[] reference);

  @Override
  public double at(double... point) {
    Locator.Location found = locate(mesh, point);
    return in(found.cell(), found.reference());
  }

  /** Refuses a point that lies outside the mesh. */
  static Locator.Location locate(Mesh mesh, double[] point) {
    if (point.length != mesh.dimension()) {
      throw new BadInputException(
          "A point has %s coordinates, but the problem is %sD. Give one for each direction."
              .formatted(point.length, mesh.dimension()));
    }
    return mesh.locator()
        .find(point, Locator.NEARBY)
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s lies outside the domain of %s. Give a point in one of its cells."
                        .formatted(Mesh.describe(point), mesh.name())));
  }

  /** A sum of a space's functions. */
  static CellField of(Numbering numbering, double[] coefficients) {
    return new CellField(numbering.mesh) {
      @Override
      double in(int cell, double[] reference) {
        return combine(numbering.on(cell), numbering.element(cell).values(reference), coefficients);
      }

      @Override
      public double inElement(Domain.Location location, double... point) {
        return in(location.element(), location.reference());
      }
    };
  }

  /** The sum of some local functions' values times their coefficients; −1 stands for none. */
  static double combine(int[] numbers, double[] values, double[] coefficients) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += numbers[i] < 0 ? 0 : values[i] * coefficients[numbers[i]];
    }
    return sum;
  }
}
