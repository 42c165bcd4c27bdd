package dev.riesz.examples.paper;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.text.Numbers;
import dev.riesz.report.BlockLayout;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tables 1 to 4: our counted flops and iterations, beside the paper's. */
record CostTables(Riesz riesz, Report report) {
  /** The total is the paper's: forming H with the network, and two products per iteration. */
  void stabilised(int number, Model model, String compressor, Published paper) {
    Model learned =
        model.with("surrogate.name", "neural").with("compression.compressor", compressor);
    Model exact = model.with("surrogate.name", "exact-svd");
    List<List<String>> rows = new ArrayList<>();
    for (Published.Row row : paper.rows()) {
      Parameters mu = Parameters.of(paper.parameter(), row.value());
      Solution solution = learned.solve(mu);
      BlockLayout layout = layout(solution);
      long sparse = sparseProductFlops(model);
      long iterations = solution.details().firstPassIterations();
      List<Long> ours =
          List.of(
              layout.formingFlops(),
              layout(exact.solve(mu)).formingFlops(),
              layout.productFlops(),
              sparse,
              iterations,
              layout.formingFlops() + iterations * (layout.productFlops() + sparse));
      addPair(rows, row.value(), row.stabilised(), ours, solution);
    }
    report.table(
        number,
        paper.title() + ", stabilised (flops)",
        header(
            paper, "form H (network)", "form H (SVD)", "H x", "B^T (H x)", "iterations", "total"),
        rows);
  }

  void galerkin(int number, Case problem, Published paper) {
    Model model = riesz.prepare(Cases.galerkin(problem));
    List<List<String>> rows = new ArrayList<>();
    for (Published.Row row : paper.rows()) {
      Solution solution = model.solve(Parameters.of(paper.parameter(), row.value()));
      long iterations = solution.details().firstPassIterations();
      long product = sparseProductFlops(model);
      addPair(
          rows,
          row.value(),
          row.galerkin(),
          List.of(iterations, product, iterations * product),
          solution);
    }
    report.table(
        number,
        paper.title() + ", Galerkin (flops)",
        header(paper, "iterations", "per iteration", "total"),
        rows);
  }

  static BlockLayout layout(Solution solution) {
    return solution.details().layout().orElseThrow().get();
  }

  /** A multiplication and an addition per entry of B(μ). */
  private static long sparseProductFlops(Model model) {
    Set<Long> pattern = new HashSet<>();
    for (var term : model.problem().operator().terms()) {
      term.value()
          .createCoordinateIterator()
          .forEachRemaining(entry -> pattern.add((long) entry.row * model.trialSize() + entry.col));
    }
    return 2L * pattern.size();
  }

  private static List<String> header(Published paper, String... costs) {
    List<String> header = new ArrayList<>(List.of(paper.parameter(), "source"));
    header.addAll(List.of(costs));
    header.addAll(List.of("L2 error", "converged"));
    return header;
  }

  private static void addPair(
      List<List<String>> rows,
      double value,
      List<Integer> theirs,
      List<Long> ours,
      Solution solution) {
    if (!theirs.isEmpty()) {
      rows.add(row(value, "paper", theirs, "", ""));
    }
    String error = Numbers.rounded(solution.errorL2().orElseThrow(), 2);
    rows.add(row(value, "Riesz", ours, error, solution.converged() ? "yes" : "no"));
  }

  private static List<String> row(
      double value, String source, List<? extends Number> counts, String error, String converged) {
    List<String> row = new ArrayList<>(List.of(Numbers.brief(value), source));
    counts.forEach(count -> row.add(count.toString()));
    row.addAll(List.of(error, converged));
    return row;
  }
}
