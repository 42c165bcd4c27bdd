package dev.riesz.output;

import dev.riesz.api.text.Numbers;
import dev.riesz.output.picture.Axis;
import dev.riesz.output.picture.Figure;
import dev.riesz.output.picture.Panels;
import dev.riesz.output.picture.Plot;
import java.util.List;

/** The page of a solve. */
final class SolutionPage {
  private static final int MOST_CURVES = 12;

  private SolutionPage() {}

  static Page of(SolveReport report) {
    Page page = new Page(report.title());
    report.failure().ifPresent(page::alert);
    if (!report.warnings().isEmpty()) {
      page.heading("Warnings").list(report.warnings());
    }
    report.recorded().ifPresent(run -> run.film().addSlider(page.heading("In time")));
    Figure solution = SolutionFigure.draw(report, "");
    // The image may be copied out of the page, so it carries the mark too.
    report.failure().ifPresent(solution::alert);
    page.heading("Solution")
        .figure(solution, "The solution of " + report.title())
        .facts(Summary.facts(report));
    report
        .recorded()
        .map(run -> run.history().panels())
        .filter(curves -> !curves.isEmpty() && !report.comparisons().isEmpty())
        .ifPresent(
            curves ->
                page.figure(new Figure(report.first().label(), curves), "Values against time"));
    List<List<String>> table = report.table();
    if (!table.isEmpty()) {
      page.table(table.get(0), table.subList(1, table.size()));
    }
    report.notes().forEach(page::paragraph);
    if (!SolutionFigure.isAdapted(report.first().model())) {
      report
          .first()
          .domain()
          .filter(domain -> domain.dimension() > 1)
          .ifPresent(
              domain ->
                  page.heading("Mesh")
                      .figure(
                          new Figure("", Panels.elements(domain.toString(), domain)),
                          "The outlines of the elements"));
    }
    addConvergence(report, page);
    report
        .first()
        .solution()
        .details()
        .layout()
        .ifPresent(
            layout ->
                page.heading("Block tree")
                    .figure(
                        Figure.of(
                            "",
                            Panels.blockTree(
                                "The leaves of H, the compressed test functions", layout.get())),
                        "The leaves of H, coloured by rank"));
    return page.heading("Settings")
        .paragraph("As a case file. All others had their defaults.")
        .code(report.first().model().settings().toString());
  }

  private static void addConvergence(SolveReport report, Page page) {
    page.heading("Convergence history" + (report.recorded().isEmpty() ? "" : " of the last stage"));
    List<Answer> iterated =
        report.all().stream()
            .filter(answer -> answer.solution().history().length > 0)
            .limit(MOST_CURVES)
            .toList();
    if (iterated.isEmpty()) {
      page.paragraph(
          "No iteration was made. The first guess has a true residual of %s."
              .formatted(Numbers.rounded(report.first().solution().residual(), 2)));
      return;
    }
    int longest =
        iterated.stream()
            .mapToInt(answer -> answer.solution().history().length)
            .max()
            .orElseThrow();
    if (longest == 1) {
      iterated.forEach(answer -> page.paragraph(answer.prefix() + "True " + answer.effort() + "."));
      return;
    }
    Plot plot =
        new Plot(
            "",
            Axis.linear("iteration").between(0, Math.max(6, 1.04 * longest)),
            Axis.log("relative residual"));
    for (Answer answer : iterated) {
      plot.line(
          answer.label().isEmpty() ? "as the solver saw it" : answer.label(),
          answer.solution().history());
    }
    plot.points(
        "true residual at the end",
        iterated.stream().mapToDouble(answer -> answer.solution().history().length).toArray(),
        iterated.stream().mapToDouble(answer -> answer.solution().residual()).toArray());
    page.figure(Figure.of("", plot.sized(520, 280)), "The residual after each iteration");
  }
}
