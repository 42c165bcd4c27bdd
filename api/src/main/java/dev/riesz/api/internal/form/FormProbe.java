package dev.riesz.api.internal.form;

import dev.riesz.api.BadInputException;
import dev.riesz.api.spline.BilinearForm;
import dev.riesz.api.spline.Shape;
import dev.riesz.api.spline.Site;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the coefficients c of a form Σ c Dᵃu Dᵇv by calling it on unit shapes. Component 0 of a
 * shape is its value, and d + 1 its derivative along axis d. The probe notes which components the
 * form reads, so that the others need no calls.
 */
public final class FormProbe {
  private static final int[][] COMPONENTS =
      IntStream.range(0, 16)
          .mapToObj(read -> IntStream.range(0, 4).filter(k -> (Math.max(1, read) >> k & 1) != 0))
          .map(IntStream::toArray)
          .toArray(int[][]::new);

  private final Unit u;
  private final Unit v;

  /** The normal has an entry for each direction, which the caller keeps up to date. */
  public FormProbe(double[] normal) {
    u = new Unit(normal);
    v = new Unit(normal);
  }

  /** Changes whenever the form reads a component that it had not read before. */
  public int reads() {
    return u.read | v.read << 4;
  }

  /** The components of u that have been read, in an array that must not be changed. */
  public int[] trialComponents() {
    return COMPONENTS[u.read];
  }

  /** The same for v. */
  public int[] testComponents() {
    return COMPONENTS[v.read];
  }

  /** One coefficient, which may be infinite between the quadrature points. */
  public double unchecked(BilinearForm form, Site site, int trial, int test) {
    u.components[trial] = 1;
    v.components[test] = 1;
    double value = form.at(u, v, site);
    u.components[trial] = 0;
    v.components[test] = 0;
    return value;
  }

  /** One coefficient, which is refused unless it is finite. */
  public double coefficient(BilinearForm form, Site site, int trial, int test) {
    double value = unchecked(form, site, trial, test);
    if (!Double.isFinite(value)) {
      throw new BadInputException(
          "A form is %s at %s. Keep its coefficients finite on the whole domain."
              .formatted(value, site));
    }
    return value;
  }

  /** Catches a forgotten or doubled u or v, which would otherwise assemble another PDE. */
  public void checkLinear(BilinearForm form, Site site) {
    double expected = 0;
    double scale = Double.MIN_NORMAL;
    for (int a : trialComponents()) {
      for (int b : testComponents()) {
        double term = coefficient(form, site, a, b) * someTrial(a) * someTest(b);
        expected += term;
        scale += Math.abs(term);
      }
    }
    Arrays.setAll(u.components, FormProbe::someTrial);
    Arrays.setAll(v.components, FormProbe::someTest);
    double found = form.at(u, v, site);
    Arrays.fill(u.components, 0);
    Arrays.fill(v.components, 0);
    if (Math.abs(found - expected) > 1e-6 * scale + 1e-12) {
      throw new BadInputException(
          "A form is not linear in its functions. Give each summand one factor from v and, unless it is a load, one from u.");
    }
  }

  private static double someTrial(int component) {
    return 0.7 - 1.1 * component;
  }

  private static double someTest(int component) {
    return 0.9 * component - 1.3;
  }

  /** A function with a chosen value and gradient. */
  private static final class Unit implements Shape {
    private final double[] components;
    private final double[] normal;

    /** A bit for each component that has been read. */
    private int read;

    Unit(double[] normal) {
      components = new double[normal.length + 1];
      this.normal = normal;
    }

    @Override
    public double value() {
      read |= 1;
      return components[0];
    }

    @Override
    public double derivative(int axis) {
      if (axis >= normal.length) {
        return 0;
      }
      read |= 2 << axis;
      return components[axis + 1];
    }

    @Override
    public double normalDerivative() {
      double sum = 0;
      for (int d = 0; d < normal.length; d++) {
        sum += normal[d] == 0 ? 0 : normal[d] * derivative(d);
      }
      return sum;
    }
  }
}
