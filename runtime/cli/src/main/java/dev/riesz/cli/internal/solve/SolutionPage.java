package dev.riesz.cli.internal.solve;

import dev.riesz.api.text.Numbers;
import dev.riesz.cli.internal.Main;
import dev.riesz.cli.internal.output.Page;
import dev.riesz.cli.internal.output.ShellWords;
import dev.riesz.cli.internal.picture.Axis;
import dev.riesz.cli.internal.picture.BlockTree;
import dev.riesz.cli.internal.picture.Figure;
import dev.riesz.cli.internal.picture.Plot;
import java.util.List;
import java.util.Map;

/** The page of a solve. */
final class SolutionPage {
  private static final int MOST_CURVES = 12;

  private SolutionPage() {}

  static Page of(SolveRun run) {
    Page page = new Page(run.title());
    run.failure().ifPresent(page::alert);
    if (!run.allWarnings().isEmpty()) {
      page.heading("Warnings").list(run.allWarnings());
    }
    Figure solution = SolutionFigure.draw(run, "");
    // The image may be copied out of the page, so it carries the mark too.
    run.failure().ifPresent(solution::alert);
    page.heading("Solution")
        .figure(solution, "The solution of " + run.title())
        .facts(Summary.facts(run));
    if (run.labelled().size() > 1) {
      List<List<String>> table = Summary.table(run);
      page.table(table.get(0), table.subList(1, table.size()));
    }
    run.notes().forEach(page::paragraph);
    addConvergence(run, page);
    run.first()
        .details()
        .layout()
        .ifPresent(
            layout ->
                page.heading("Block tree")
                    .figure(
                        Figure.of("", new BlockTree("The leaves of H", layout.get())),
                        "The leaves of H, coloured by rank"));
    return page.heading("Repeat this run")
        .paragraph("With Riesz " + Main.version() + ":")
        .code(ShellWords.command(run.arguments()))
        .paragraph("The settings, as a case file. All others had their defaults.")
        .code(run.model().settings().toString());
  }

  private static void addConvergence(SolveRun run, Page page) {
    page.heading("Convergence history");
    List<Map.Entry<String, Answer>> iterated =
        run.labelled().stream()
            .filter(entry -> entry.getValue().solution().history().length > 0)
            .limit(MOST_CURVES)
            .toList();
    if (iterated.isEmpty()) {
      page.paragraph(
          "No iteration was made. The first guess has a true residual of %s."
              .formatted(Numbers.rounded(run.first().solution().residual(), 2)));
      return;
    }
    int longest =
        iterated.stream()
            .mapToInt(entry -> entry.getValue().solution().history().length)
            .max()
            .orElseThrow();
    Plot plot =
        new Plot(
            "",
            Axis.linear("iteration").between(0, Math.max(6, 1.04 * longest)),
            Axis.log("relative residual"));
    for (Map.Entry<String, Answer> entry : iterated) {
      plot.line(
          entry.getKey().isEmpty() ? "as the solver saw it" : entry.getKey(),
          entry.getValue().solution().history());
    }
    plot.points(
        "true residual at the end",
        iterated.stream()
            .mapToDouble(entry -> entry.getValue().solution().history().length)
            .toArray(),
        iterated.stream().mapToDouble(entry -> entry.getValue().solution().residual()).toArray());
    page.figure(Figure.of("", plot.sized(520, 280)), "The residual after each iteration");
  }
}
