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
 * Samples a sum of integrals, one cell or facet at a time. At each point it becomes a small matrix
 * whose entry [a][b] multiplies component a of u and component b of v, where component 0 is the
 * value and r + 1 the derivative along reference axis r. The quadrature weight is included.
 */
final class CellForms {
  /** Receives the matrices at a rule's points, in arrays that are then used again. */
  interface Visitor {
    void visit(int cell, Rule rule, double[][][] coefficients);
  }

  private final class Term {
    final Integral integral;
    final FormProbe probe = new FormProbe(site.normal);
    boolean checked;

    Term(Integral integral) {
      this.integral = integral;
    }
  }

  private final MeshSite site;
  private final int components;
  private final double[][] own;
  private final double[] scratch;

  CellForms(MeshSite site) {
    this.site = site;
    components = site.normal.length + 1;
    own = new double[components][components];
    scratch = new double[components];
  }

  void sweep(List<Integral> integrals, Work work, Visitor visitor) {
    for (boolean facets : new boolean[] {false, true}) {
      List<Term> terms =
          integrals.stream().filter(it -> it.part().isBoundary() == facets).map(Term::new).toList();
      Part union =
          terms.stream().map(term -> term.integral.part()).reduce(Part.none(facets), Part::plus);
      double[][][] coefficients = new double[0][][];
      List<Term> active = new ArrayList<>();
      for (int member : union.members().toArray()) {
        work.checkCancelled();
        Rule rule = site.moveTo(facets, member);
        if (coefficients.length != rule.size()) {
          coefficients = new double[rule.size()][components][components];
        }
        active.clear();
        terms.stream().filter(term -> term.integral.part().contains(member)).forEach(active::add);
        if (sample(active, coefficients)) {
          visitor.visit(site.cell(), rule, coefficients);
        }
      }
    }
  }

  /** Tells whether anything is not zero. */
  private boolean sample(List<Term> terms, double[][][] coefficients) {
    boolean any = false;
    for (int q = 0; q < coefficients.length; q++) {
      site.at(q);
      for (double[] row : coefficients[q]) {
        Arrays.fill(row, 0);
      }
      for (Term term : terms) {
        any |= add(term, coefficients[q]);
      }
      toReference(coefficients[q]);
    }
    return any;
  }

  private boolean add(Term term, double[][] sum) {
    BilinearForm form = term.integral.form();
    BilinearForm here = form instanceof NormForm norm ? norm.frozenAt(site) : form;
    FormProbe probe = term.probe;
    for (int known = -1; known != probe.reads(); ) {
      known = probe.reads();
      for (int a : probe.trialComponents()) {
        for (int b : probe.testComponents()) {
          own[a][b] = probe.coefficient(here, site, a, b);
        }
      }
    }
    boolean any = false;
    for (int a : probe.trialComponents()) {
      for (int b : probe.testComponents()) {
        sum[a][b] += site.weight() * own[a][b];
        any |= own[a][b] != 0;
      }
    }
    if (any && !term.checked) {
      probe.checkLinear(here, site);
      term.checked = true;
    }
    return any;
  }

  private void toReference(double[][] matrix) {
    for (int pass = 0; pass < 2; pass++) {
      for (double[] row : matrix) {
        site.toReference(row, scratch);
      }
      for (int a = 0; a < components; a++) {
        for (int b = 0; b < a; b++) {
          double kept = matrix[a][b];
          matrix[a][b] = matrix[b][a];
          matrix[b][a] = kept;
        }
      }
    }
  }
}
