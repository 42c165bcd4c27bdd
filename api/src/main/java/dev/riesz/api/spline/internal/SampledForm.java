package dev.riesz.api.spline.internal;

import dev.riesz.api.Work;
import dev.riesz.api.internal.form.FormProbe;
import dev.riesz.api.internal.form.NormForm;
import dev.riesz.api.internal.quadrature.Band;
import dev.riesz.api.internal.quadrature.Tensors;
import dev.riesz.api.spline.BilinearForm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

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
  private final FormProbe probe;
  final ProbeSite site;

  SampledForm(BoxSpace space, BoxIntegral integral, Work work) {
    quadrature = Quadrature.of(space, integral);
    extents = new int[space.dimension()];
    form = integral.form();

    site = new ProbeSite(space, quadrature, integral.side());
    probe = site.newProbe();
    boolean complete = false;
    while (!complete) {
      complete = sample(work);
    }
    Arrays.setAll(site.index, d -> extents[d] / 3);
    probe.checkLinear(form, site);
  }

  /** A band over an axis's points, fitted to whether the parts vary along that axis. */
  Band fit(int axis, Band band) {
    return extents[axis] == band.columnCount() ? band : band.summed();
  }

  /** Multiplies values on the whole quadrature grid by others, and by a part's coefficient. */
  void multiply(Part part, double[] others, double[] values) {
    int[] grid = Arrays.stream(quadrature.axes).mapToInt(axis -> axis.points.length).toArray();
    int[] index = new int[grid.length];
    for (int point = 0; point < values.length; point++) {
      int sample = 0;
      for (int d = 0; d < grid.length; d++) {
        sample = extents[d] == 1 ? sample : sample * grid[d] + index[d];
      }
      values[point] *= others[point] * part.values[sample];
      Tensors.advance(index, grid);
    }
  }

  /** The parts of a load, after adding one for each component of v that was read to no effect. */
  List<Part> withVanishingParts() {
    for (int component : probe.testComponents()) {
      if (parts.stream().noneMatch(part -> part.test == component)) {
        parts.add(new Part(0, component, new double[Tensors.size(extents)]));
      }
    }
    return parts;
  }

  /** Gives up, to be called again, as soon as the form reads something that it had not before. */
  private boolean sample(Work work) {
    int known = reads();
    int[] trial = probe.trialComponents();
    int[] test = probe.testComponents();
    Arrays.setAll(extents, d -> (site.read >> d & 1) == 0 ? 1 : quadrature.axes[d].points.length);
    Arrays.fill(site.index, 0);
    parts.clear();
    int size = Tensors.size(extents);
    Part[] found = new Part[trial.length * test.length];
    for (int point = 0; point < size; point++) {
      if (point % 4096 == 0) {
        work.checkCancelled();
      }
      BilinearForm here = form instanceof NormForm norm ? norm.frozenAt(site) : form;
      int pair = 0;
      for (int a : trial) {
        for (int b : test) {
          double value = probe.coefficient(here, site, a, b);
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

  private int reads() {
    return probe.reads() | site.read << 8;
  }
}
