package dev.riesz.api.internal.element;

import dev.riesz.api.Work;
import dev.riesz.api.internal.form.FormProbe;
import dev.riesz.api.internal.quadrature.NarrowData;
import dev.riesz.api.internal.quadrature.Tensors;
import dev.riesz.api.problem.Field;
import dev.riesz.api.spline.BilinearForm;
import java.util.Arrays;

/** Integrates one linear form against a space's functions, over a strip of cells or facets. */
final class MeshLoad {
  private final Strip strip;
  private final MeshSite site;
  private final Numbering test;

  /** The factor of v, and of each of its derivatives, at every point; empty where there is none. */
  private final double[][] samples;

  private double[] local = new double[0];
  private double[][][] table = new double[0][][];

  MeshLoad(Strip strip, Numbering test) {
    this.strip = strip;
    this.test = test;
    site = strip.site;
    samples = new double[test.mesh.dimension() + 1][0];
  }

  double[] integrate(Field f, NarrowData narrow) {
    samples[0] = strip.sample(f);
    strip.correct(f, samples[0], narrow);
    return sum();
  }

  double[] integrate(BilinearForm linear, NarrowData narrow, Work work) {
    FormProbe probe = new FormProbe(site.normal);
    strip.forEachPoint(
        (rule, q, point) -> {
          for (int known = -1; known != probe.reads(); ) {
            known = probe.reads();
            for (int b : probe.testComponents()) {
              samples[b] = samples[b].length == 0 ? new double[strip.size()] : samples[b];
              samples[b][point] = probe.coefficient(linear, site, 0, b);
            }
          }
          if (q == 0) {
            work.checkCancelled();
            probe.checkLinear(linear, site);
          }
        });
    site.unresolved().ifPresent(narrow::doubt);
    if (site.readsPosition && !site.readsTable && narrow.isAdaptive()) {
      for (int b : probe.testComponents()) {
        samples[b] = samples[b].length == 0 ? new double[strip.size()] : samples[b];
        strip.correct(() -> probe.unchecked(linear, site, 0, b), samples[b], narrow);
      }
    }
    return sum();
  }

  private double[] sum() {
    double[] load = new double[test.size];
    double[] factors = new double[samples.length];
    double[] scratch = new double[samples.length];
    strip.forEachPoint(
        (rule, q, point) -> {
          if (q == 0) {
            table = test.element(site.cell()).table(rule);
            local = new double[table[0][0].length];
          }
          Arrays.setAll(
              factors, b -> samples[b].length == 0 ? 0 : site.weight() * samples[b][point]);
          site.toReference(factors, scratch);
          for (int b = 0; b < factors.length; b++) {
            if (factors[b] != 0) {
              Tensors.addScaled(factors[b], table[q][b], local);
            }
          }
          if (q == rule.size() - 1) {
            test.add(site.cell(), local, load);
          }
        });
    return load;
  }
}
