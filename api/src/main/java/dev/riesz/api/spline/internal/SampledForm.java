package dev.riesz.api.spline.internal;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Work;
import dev.riesz.api.spline.BilinearForm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A form written as Σ c(x) Dᵃu Dᵇv, with each c found on the quadrature grid by calling the form on
 * unit shapes. Only the components and axes that the form reads are sampled, so a constant
 * coefficient costs a few calls on any mesh.
 */
final class SampledForm {
  /** One c, for components 0 (the value) or d + 1 (the derivative along d) of u and v. */
  static final class Part {
    final int trial;
    final int test;
    final double[] values;

    Part(int trial, int test, double[] values) {
      this.trial = trial;
      this.test = test;
      this.values = values;
    }
  }

  final Quadrature quadrature;

  /** The grid on which the parts are given: 1 along an axis on which they do not depend. */
  final int[] extents;

  final List<Part> parts = new ArrayList<>();

  private final BilinearForm form;
  private final ProbeShape u;
  private final ProbeShape v;
  final ProbeSite site;

  SampledForm(Spaces spaces, Integral integral, Work work) {
    quadrature = Quadrature.of(spaces, integral);
    extents = new int[spaces.dimension()];
    form = integral.form();
    u = new ProbeShape(extents.length, integral.side());
    v = new ProbeShape(extents.length, integral.side());
    site = new ProbeSite(spaces.trial(), quadrature, integral.side());
    boolean complete = false;
    while (!complete) {
      complete = sample(work);
    }
    checkLinear();
  }

  /** A band over an axis's points, fitted to whether the parts vary along that axis. */
  Band fit(int axis, Band band) {
    return extents[axis] == band.columnCount() ? band : band.summed();
  }

  /** The parts of a load, after adding one for each component of v that was read to no effect. */
  List<Part> withVanishingParts() {
    for (int component : components(v.read)) {
      if (parts.stream().noneMatch(part -> part.test == component)) {
        parts.add(new Part(0, component, new double[Tensors.size(extents)]));
      }
    }
    return parts;
  }

  /** Gives up, to be called again, as soon as the form reads something that it had not before. */
  private boolean sample(Work work) {
    int known = reads();
    int[] trial = components(u.read);
    int[] test = components(v.read);
    Arrays.setAll(extents, d -> (site.read >> d & 1) == 0 ? 1 : quadrature.axes[d].points.length);
    Arrays.fill(site.index, 0);
    parts.clear();
    int size = Tensors.size(extents);
    Part[] found = new Part[trial.length * test.length];
    for (int point = 0; point < size; point++) {
      if (point % 4096 == 0) {
        work.checkCancelled();
      }
      BilinearForm here = form instanceof NormForm norm ? norm.frozen().apply(site) : form;
      int pair = 0;
      for (int a : trial) {
        for (int b : test) {
          double value = coefficient(here, a, b);
          if (value != 0) {
            if (found[pair] == null) {
              found[pair] = new Part(a, b, new double[size]);
              parts.add(found[pair]);
            }
            found[pair].values[point] = value;
          }
          pair++;
        }
      }
      if (reads() != known) {
        return false;
      }
      Tensors.advance(site.index, extents);
    }
    return true;
  }

  private double coefficient(BilinearForm here, int trial, int test) {
    u.components[trial] = 1;
    v.components[test] = 1;
    double value = here.at(u, v, site);
    u.components[trial] = 0;
    v.components[test] = 0;
    if (!Double.isFinite(value)) {
      throw new BadInputException(
          "A form is %s at %s. Keep its coefficients finite on the whole box."
              .formatted(value, site));
    }
    return value;
  }

  /** Catches a forgotten or doubled u or v, which would otherwise assemble another PDE. */
  private void checkLinear() {
    int point = 0;
    for (int d = 0; d < extents.length; d++) {
      site.index[d] = extents[d] / 3;
      point = point * extents[d] + site.index[d];
    }
    Arrays.setAll(u.components, a -> 0.7 - 1.1 * a);
    Arrays.setAll(v.components, b -> 0.9 * b - 1.3);
    double expected = 0;
    double scale = Double.MIN_NORMAL;
    for (Part part : parts) {
      double term = part.values[point] * u.components[part.trial] * v.components[part.test];
      expected += term;
      scale += Math.abs(term);
    }
    if (Math.abs(form.at(u, v, site) - expected) > 1e-6 * scale + 1e-12) {
      throw new BadInputException(
          "A form is not linear in its functions. Give each summand one factor from v and, unless it is a load, one from u.");
    }
  }

  private int reads() {
    return u.read | v.read << 4 | site.read << 8;
  }

  private static int[] components(int read) {
    return read == 0
        ? new int[] {0}
        : IntStream.range(0, 4).filter(k -> (read >> k & 1) != 0).toArray();
  }
}
