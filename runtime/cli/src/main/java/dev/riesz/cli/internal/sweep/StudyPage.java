package dev.riesz.cli.internal.sweep;

import dev.riesz.api.Parameter;
import dev.riesz.api.Scale;
import dev.riesz.api.text.Numbers;
import dev.riesz.cli.internal.output.ShellWords;
import dev.riesz.internal.study.Row;
import dev.riesz.output.Page;
import dev.riesz.output.picture.Figure;
import dev.riesz.output.picture.Plot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of a study. Its size does not grow with the number of points. */
final class StudyPage {
  private static final int MOST_PLOTTED = 3000;
  private static final int MOST_FAILURES = 200;

  private final StudyReport report;
  private final List<Quantity> parameters = new ArrayList<>();
  private final List<Quantity> results = new ArrayList<>();
  private final Quantity iterations = new Quantity("iterations", false, Row::iterations);
  private final List<Row> plotted = new ArrayList<>();
  private final List<Row> failed = new ArrayList<>();
  private final Random random = new Random(0);
  private long converged;

  private StudyPage(StudyReport report) {
    this.report = report;
    for (Parameter parameter : report.model().parameters().parameters()) {
      int index = parameters.size();
      parameters.add(
          new Quantity(
              parameter.name(), parameter.scale() == Scale.LOG, row -> row.point()[index]));
    }
    if (report.study().observables().loads().size() > 1) {
      parameters.add(new Quantity("load", false, Row::load));
    }
    IntStream.range(0, report.study().observables().probes().size())
        .forEach(
            i -> results.add(new Quantity(report.probeName(i), false, row -> row.probes()[i])));
    results.add(new Quantity("error estimate", true, Row::errorEstimate));
    results.add(new Quantity("relative L² error", true, Row::errorL2));
  }

  /** {@code rows} passes over all rows each time it is called. */
  static Page of(
      StudyReport report,
      Optional<FieldStatistics> field,
      Consumer<Consumer<Row>> rows,
      List<String> arguments) {
    StudyPage study = new StudyPage(report);
    rows.accept(study::measure);
    rows.accept(study::count);
    Page page = new Page(report.title() + ": " + report.pointsInWords());
    report.alert().ifPresent(page::alert);
    page.facts(report.facts());
    field.ifPresent(
        statistics ->
            page.heading("The field")
                .figure(statistics.figure(""), "The mean and the standard deviation of the field"));
    if (study.converged > 0) {
      study.addScatterPlots(page);
      study.addHistograms(page);
    }
    study.addFailures(page);
    if (!report.warnings().isEmpty()) {
      page.heading("Warnings").list(report.warnings());
    }
    return page.heading("To repeat this study")
        .code(
            ShellWords.command(
                arguments.stream().filter(word -> !word.equals("--resume")).toList()))
        .code(report.model().settings().toString());
  }

  private void measure(Row row) {
    if (!row.converged()) {
      if (failed.size() < MOST_FAILURES) {
        failed.add(row);
      }
      return;
    }
    parameters.forEach(quantity -> quantity.measure(row));
    results.forEach(quantity -> quantity.measure(row));
    iterations.measure(row);
    // A reservoir sample, since every k-th row of a grid would show only some of its values.
    long place = random.nextLong(++converged);
    if (plotted.size() < MOST_PLOTTED) {
      plotted.add(row);
    } else if (place < MOST_PLOTTED) {
      plotted.set((int) place, row);
    }
  }

  private void count(Row row) {
    if (row.converged()) {
      results.forEach(quantity -> quantity.count(row));
      iterations.count(row);
    }
  }

  private void addScatterPlots(Page page) {
    List<Quantity> varied = parameters.stream().filter(Quantity::varies).toList();
    if (varied.isEmpty() || results.stream().noneMatch(Quantity::exists)) {
      return;
    }
    page.heading("Against each parameter");
    if (converged > MOST_PLOTTED) {
      page.paragraph(
          "These plots show %s of the %s rows, chosen at random."
              .formatted(MOST_PLOTTED, converged));
    }
    for (Quantity result : results.stream().filter(Quantity::exists).toList()) {
      for (Quantity parameter : varied) {
        String title = result.name() + " against " + parameter.name();
        Plot plot =
            new Plot(title, parameter.axis(), result.axis())
                .points("", parameter.values(plotted), result.values(plotted));
        page.figure(Figure.of("", plot), title);
      }
    }
  }

  private void addHistograms(Page page) {
    page.heading("Histograms");
    Stream.concat(results.stream(), Stream.of(iterations).filter(Quantity::varies))
        .filter(Quantity::exists)
        .forEach(
            quantity ->
                page.figure(Figure.of("", quantity.histogram()), quantity.histogram().title()));
  }

  private void addFailures(Page page) {
    page.heading("Failed points");
    if (failed.isEmpty()) {
      page.paragraph("None.");
      return;
    }
    if (report.summary().failed() > failed.size()) {
      page.list(report.failures())
          .paragraph(
              "The table has the first %s. A .csv output has them all.".formatted(failed.size()));
    }
    page.table(
        Stream.concat(parameters.stream().map(Quantity::name), Stream.of("reason")).toList(),
        failed.stream()
            .map(
                row ->
                    Stream.concat(
                            parameters.stream()
                                .map(parameter -> Numbers.brief(parameter.values(List.of(row))[0])),
                            Stream.of(row.failure()))
                        .toList())
            .toList());
  }
}
