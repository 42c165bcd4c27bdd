package dev.riesz.output;

import dev.riesz.api.Scale;
import dev.riesz.api.text.Numbers;
import dev.riesz.output.picture.Axis;
import dev.riesz.output.picture.Figure;
import dev.riesz.output.picture.Histogram;
import dev.riesz.output.picture.Plot;
import dev.riesz.study.StudyColumn;
import dev.riesz.study.StudyResult;
import dev.riesz.study.StudyRow;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The page of a study. Its size does not grow with the number of points. */
final class StudyPage {
  /** Gradients multiply the columns by the parameters, and their plots would do so again. */
  private static final int MOST_PLOTS = 60;

  private final StudyReport report;
  private final StudyResult result;
  private final Page page;
  private final List<StudyColumn> inputs;
  private final List<StudyColumn> results = new ArrayList<>();

  StudyPage(StudyReport report, StudyResult result) {
    this.report = report;
    this.result = result;
    page = new Page(report.title());
    inputs =
        result.columns().stream()
            .filter(column -> column.kind() == StudyColumn.Kind.INPUT)
            .toList();
    results.addAll(report.outputs());
    StudyColumn estimate = report.figure("relative_error_estimate");
    results.add(estimate.count() > 0 ? estimate : report.figure("error_estimate"));
    results.add(report.figure("error_l2"));
    results.removeIf(column -> column.count() == 0);
  }

  Page page() {
    report.alerts().forEach(page::alert);
    page.facts(report.facts());
    result.notes().forEach(page::paragraph);
    if (!result.fields().isEmpty()) {
      page.heading("The field")
          .figure(
              new StudyFields(result).figure(""),
              "The mean and the standard deviation of the field");
    }
    if (result.converged() > 0) {
      addScatterPlots();
      addHistograms();
    }
    addFailures();
    if (!result.warnings().isEmpty()) {
      page.heading("Warnings").list(result.warnings());
    }
    return page;
  }

  private void addScatterPlots() {
    List<StudyColumn> varied = inputs.stream().filter(StudyPage::varies).toList();
    if (varied.isEmpty() || results.isEmpty()) {
      return;
    }
    page.heading("Against each parameter");
    List<StudyRow> rows = result.someRows();
    if (result.converged() > rows.size()) {
      page.paragraph(
          "These plots show %s of the %s rows, chosen at random."
              .formatted(rows.size(), result.converged()));
    }
    boolean withGradients = results.size() * varied.size() <= MOST_PLOTS;
    for (StudyColumn column : results) {
      if (withGradients || column.kind() != StudyColumn.Kind.GRADIENT) {
        for (StudyColumn input : varied) {
          String title = column.label() + " against " + input.label();
          Plot plot =
              new Plot(title, axis(input), axis(column))
                  .points("", values(rows, input), values(rows, column));
          page.figure(Figure.of("", plot), title);
        }
      }
    }
  }

  private void addHistograms() {
    page.heading("Histograms");
    Stream.concat(
            results.stream(), Stream.of(report.figure("iterations")).filter(StudyPage::varies))
        .forEach(
            column -> {
              StudyColumn.Bins bins = column.bins(isLog(column) ? Scale.LOG : Scale.LINEAR);
              String title = "Histogram of " + column.label();
              page.figure(
                  Figure.of("", new Histogram(title, axis(column), bins.edges(), bins.counts())),
                  title);
            });
  }

  private void addFailures() {
    page.heading("Failed points");
    List<StudyRow> failed = result.failedRows();
    if (failed.isEmpty()) {
      page.paragraph("None.");
      return;
    }
    if (result.failed() > failed.size()) {
      page.list(result.failures())
          .paragraph(
              "The table has the first %s. A .csv output has them all.".formatted(failed.size()));
    }
    page.table(
        Stream.concat(inputs.stream().map(StudyColumn::label), Stream.of("reason")).toList(),
        failed.stream()
            .map(
                row ->
                    Stream.concat(
                            inputs.stream().map(input -> Numbers.brief(row.value(input))),
                            Stream.of(row.failure()))
                        .toList())
            .toList());
  }

  private Axis axis(StudyColumn column) {
    return isLog(column) ? Axis.log(column.label()) : Axis.linear(column.label());
  }

  /** Errors and parameters with a log scale get a log axis, if every value is positive. */
  private boolean isLog(StudyColumn column) {
    boolean wanted =
        column.kind() == StudyColumn.Kind.INPUT
            ? result.model().parameters().parameters().stream()
                .anyMatch(one -> one.name().equals(column.name()) && one.scale() == Scale.LOG)
            : column.kind() == StudyColumn.Kind.FIGURE && column.name().contains("error");
    return wanted && varies(column) && column.min() > 0;
  }

  private static boolean varies(StudyColumn column) {
    return column.max() > column.min();
  }

  private static double[] values(List<StudyRow> rows, StudyColumn column) {
    return rows.stream().mapToDouble(row -> row.value(column)).toArray();
  }
}
