package dev.riesz.api.internal.element;

import dev.riesz.api.Work;
import dev.riesz.api.internal.form.FormProbe;
import dev.riesz.api.internal.form.Integral;
import dev.riesz.api.internal.form.NormForm;
import dev.riesz.api.internal.form.Part;
import dev.riesz.api.spline.BilinearForm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Samples a sum of integrals, one cell or facet at a time. It becomes a small matrix of
 * coefficients whose entry [a][b] multiplies component a of u and component b of v, where component
 * 0 is the value and r + 1 the derivative along reference axis r.
 */
final class CellForms {
  interface Visitor {
    /**
     * Receives one cell's coefficients, in arrays that are then used again.
     *
     * @param coefficients [a][b][point], with the quadrature weight
     * @param uniform whether they are only given at the first point, and differ elsewhere only by
     *     the rule's weights
     */
    void visit(int cell, Rule rule, double[][][] coefficients, boolean uniform);
  }

  private final class Term {
    final Integral integral;
    final FormProbe probe = new FormProbe(site.normal);
    final double[][] sampled = new double[components][components];
    boolean checked;
    boolean varies;

    Term(Integral integral) {
      this.integral = integral;
    }
  }

  private final MeshSite site;
  private final int components;
  private final double[][] sum;
  private final double[] column;
  private final double[] scratch;

  /** Whether a term was not zero somewhere in the current cell. */
  private boolean any;

  CellForms(MeshSite site) {
    this.site = site;
    components = site.normal.length + 1;
    sum = new double[components][components];
    column = new double[components];
    scratch = new double[components];
  }

  void sweep(List<Integral> integrals, Work work, Visitor visitor) {
    for (boolean facets : new boolean[] {false, true}) {
      List<Term> terms =
          integrals.stream().filter(it -> it.part().isBoundary() == facets).map(Term::new).toList();
      Part union =
          terms.stream().map(term -> term.integral.part()).reduce(Part.none(facets), Part::plus);
      double[][][] coefficients = new double[components][components][0];
      List<Term> active = new ArrayList<>();
      for (int member : union.members().toArray()) {
        work.checkCancelled();
        Rule rule = site.moveTo(facets, member);
        if (coefficients[0][0].length != rule.size()) {
          coefficients = new double[components][components][rule.size()];
        }
        active.clear();
        for (Term term : terms) {
          if (term.integral.part().contains(member)) {
            active.add(term);
          }
        }
        any = false;
        boolean varies = sample(active, 0, coefficients);
        for (int q = 1; varies && q < rule.size(); q++) {
          sample(active, q, coefficients);
        }
        if (any) {
          visitor.visit(site.cell(), rule, coefficients, !varies);
        }
      }
    }
  }

  /** Tells whether the other points must be sampled too. */
  private boolean sample(List<Term> terms, int q, double[][][] coefficients) {
    site.at(q);
    for (double[] row : sum) {
      Arrays.fill(row, 0);
    }
    boolean varies = false;
    for (Term term : terms) {
      if (q == 0 || term.varies) {
        sample(term);
      }
      varies |= term.varies;
      for (int a : term.probe.trialComponents()) {
        for (int b : term.probe.testComponents()) {
          sum[a][b] += term.sampled[a][b];
        }
      }
    }
    for (double[] row : sum) {
      site.toReference(row, scratch);
    }
    for (int b = 0; b < components; b++) {
      for (int a = 0; a < components; a++) {
        column[a] = site.weight() * sum[a][b];
      }
      site.toReference(column, scratch);
      for (int a = 0; a < components; a++) {
        coefficients[a][b][q] = column[a];
      }
    }
    return varies;
  }

  /** On an affine cell, a form that does not ask where it is has one value throughout. */
  private void sample(Term term) {
    site.readsPosition = false;
    site.readsTable = false;
    BilinearForm form = term.integral.form();
    BilinearForm here = form instanceof NormForm norm ? norm.frozenAt(site) : form;
    FormProbe probe = term.probe;
    boolean nonzero = false;
    for (int known = -1; known != probe.reads(); ) {
      known = probe.reads();
      for (int a : probe.trialComponents()) {
        for (int b : probe.testComponents()) {
          term.sampled[a][b] = probe.coefficient(here, site, a, b);
          nonzero |= term.sampled[a][b] != 0;
        }
      }
    }
    if (nonzero && !term.checked) {
      probe.checkLinear(here, site);
      term.checked = true;
    }
    any |= nonzero;
    term.varies = site.readsPosition || site.readsTable || !site.map.isAffine();
  }
}
