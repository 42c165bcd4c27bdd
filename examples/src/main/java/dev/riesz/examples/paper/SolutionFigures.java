package dev.riesz.examples.paper;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.NumericalException;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Evaluator;
import dev.riesz.api.problem.Field;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.text.Numbers;
import dev.riesz.output.picture.Axis;
import dev.riesz.output.picture.ColourScale;
import dev.riesz.output.picture.Figure;
import dev.riesz.output.picture.Panel;
import dev.riesz.output.picture.Panels;
import dev.riesz.output.picture.Plot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The figures of solutions and of block trees. */
record SolutionFigures(Riesz riesz, Report report) {
  private static final double[] LINE =
      IntStream.rangeClosed(0, 1000).mapToDouble(i -> i / 1000.0).toArray();

  void spacesInOneDimension() {
    report.figure(
        "1d-spaces",
        Figure.of(
            "The spaces in one dimension, on four elements",
            basis("Trial: linear", line(4, "optimal")),
            basis("Test: quadratic, continuous", line(4, "galerkin"))));
  }

  void comparisonInOneDimension() {
    List<Panel> panels = new ArrayList<>();
    for (int elements : new int[] {10, 40}) {
      Model galerkin = line(elements, "galerkin");
      Model stabilised = line(elements, "optimal");
      for (double epsilon : new double[] {1e-2, 1e-3, 1e-4}) {
        Parameters mu = Parameters.of("epsilon", epsilon);
        panels.add(
            new Plot(mu + ", " + elements + " elements", Axis.linear("x"), Axis.linear("u"))
                .line("Galerkin", LINE, converged(galerkin, mu).field().orElseThrow().onGrid(LINE))
                .line(
                    "stabilised",
                    LINE,
                    converged(stabilised, mu).field().orElseThrow().onGrid(LINE))
                .reference(
                    "exact", LINE, stabilised.problem().exact(mu).orElseThrow().onGrid(LINE)));
      }
    }
    report.figure(
        "1d-comparison",
        new Figure("Advection in one dimension", panels)
            .note("Galerkin uses the quadratic space; the stabilised method the linear one."));
  }

  void blockTrees(Model model, String parameter, double... values) {
    Model learned = model.with("surrogate.name", "neural");
    List<Panel> panels = new ArrayList<>();
    for (double value : values) {
      Parameters mu = Parameters.of(parameter, value);
      panels.add(Panels.blockTree(mu.toString(), CostTables.layout(learned.solve(mu))));
    }
    report.figure(
        model.name() + "-blocks",
        new Figure("The blocks of H that the network chose, " + model.name(), panels)
            .note(
                "Index ranges halved, r = 16, absolute tolerance 1e-7. The smallest blocks may exceed r."));
  }

  void inflow(Model model, int mode) {
    report.figure(
        "eriksson-johnson-mode-" + mode,
        againstExact(
            "Eriksson-Johnson with inflow mode " + mode, model, "epsilon", 0.1, 1e-2, 1e-6));
  }

  void waves(Model model) {
    Model learned =
        model.with("surrogate.name", "neural").with("compression.compressor", "learned");
    report.figure(
        "helmholtz-solutions",
        againstExact("Helmholtz through the learned factors", learned, "kappa", 1, 2, 4, 8));
  }

  /** A column per value, with the solution above the exact one. */
  private static Figure againstExact(
      String title, Model model, String parameter, double... values) {
    Domain domain = model.problem().evaluator().orElseThrow().domain();
    List<Panel> above = new ArrayList<>();
    List<Panel> below = new ArrayList<>();
    for (double value : values) {
      Parameters mu = Parameters.of(parameter, value);
      Solution solution = model.solve(mu);
      Field computed = solution.field().orElseThrow();
      Field exact = model.problem().exact(mu).orElseThrow();
      ColourScale scale = ColourScale.fitted();
      String verdict =
          solution.converged()
              ? "error " + Numbers.rounded(solution.errorL2().orElseThrow(), 2)
              : "not converged";
      above.addAll(Panels.field(domain, NamedField.of(mu + ", " + verdict, computed), scale));
      below.addAll(Panels.field(domain, NamedField.of(mu + ", exact", exact), scale));
    }
    above.addAll(below);
    return new Figure(title, above).columns(values.length).note("Errors are relative, in L2.");
  }

  private Model line(int elements, String method) {
    return riesz.prepare(
        Case.of("advection-1d").with("mesh.elements", List.of(elements)).with("method", method));
  }

  private static Solution converged(Model model, Parameters mu) {
    Solution solution = model.solve(mu);
    if (!solution.converged()) {
      throw new NumericalException(String.join(" ", solution.warnings()));
    }
    return solution;
  }

  private static Plot basis(String title, Model model) {
    Plot plot = new Plot(title, Axis.linear("x"), Axis.linear(""));
    Evaluator evaluator = model.problem().evaluator().orElseThrow();
    for (int i = 0; i < model.trialSize(); i++) {
      double[] unit = new double[model.trialSize()];
      unit[i] = 1;
      plot.line("", LINE, evaluator.field(Parameters.of("epsilon", 1), unit).onGrid(LINE));
    }
    return plot;
  }
}
