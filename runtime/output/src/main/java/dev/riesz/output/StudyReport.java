package dev.riesz.output;

import dev.riesz.Model;
import dev.riesz.api.BadInputException;
import dev.riesz.api.text.Numbers;
import dev.riesz.output.internal.FileNames;
import dev.riesz.output.picture.Figure;
import dev.riesz.study.StudyColumn;
import dev.riesz.study.StudyResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a study found, as a summary, a picture, a page or a file for ParaView.
 *
 * <pre>{@code
 * Study.of(model, points).output(Path.of("mean.vtu"), StudyReport::write).run();
 * }</pre>
 */
public final class StudyReport {
  /** What {@link #write} takes. */
  public static final List<String> EXTENSIONS = List.of(".vtu", ".png", ".svg", ".html");

  private final StudyResult result;

  private StudyReport(StudyResult result) {
    this.result = result;
  }

  /** For the result of a study. */
  public static StudyReport of(StudyResult result) {
    return new StudyReport(result);
  }

  /** Refuses a file that a study of this model cannot fill. Call it before a long study. */
  public static void check(Model model, Path file) {
    if (!FileNames.extension(file, EXTENSIONS).equals(".vtu")) {
      Figure.checkDrawable();
    } else if (model.problem().evaluator().isEmpty() && model.problem().trialPoints().isEmpty()) {
      throw new BadInputException(
          "'%s' needs coordinates, and problem '%s' has none. Add them to the case, or write a .png."
              .formatted(file, model.name()));
    }
  }

  /**
   * Writes the page, or the fields' mean and standard deviation, as the extension says. Only the
   * page can be written of a study in which nothing converged.
   */
  public static void write(StudyResult result, Path file) {
    check(result.model(), file);
    StudyReport report = of(result);
    switch (FileNames.extension(file, EXTENSIONS)) {
      case ".html" -> report.page().write(file);
      case ".vtu" -> new StudyFields(result).vtu().write(file);
      default -> report.figure().write(file);
    }
  }

  /** The case's title or else the problem's name, with the number of points. */
  public String title() {
    Model model = result.model();
    String name = String.valueOf(model.settings().asMap().getOrDefault("title", ""));
    long loads = result.rows() / result.points();
    return "%s: %s%s"
        .formatted(
            name.isBlank() ? model.name() : name,
            count(result.points(), "point"),
            loads > 1 ? " × " + loads + " loads" : "");
  }

  /** What a reader must see first: how many answers are doubtful, and how many solves failed. */
  public List<String> alerts() {
    List<String> alerts = new ArrayList<>();
    if (result.doubtful() > 0) {
      alerts.add(
          "%s of %s %s doubtful. The statistics include them."
              .formatted(
                  result.doubtful(),
                  count(result.converged(), "answer"),
                  result.doubtful() == 1 ? "is" : "are"));
    }
    if (result.failed() > 0) {
      alerts.add(
          "%s of %s failed. The statistics leave them out."
              .formatted(result.failed(), count(result.rows(), "solve")));
    }
    return alerts;
  }

  /** The summary's labelled lines. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    StudyColumn estimate = figure("relative_error_estimate");
    if (estimate.count() > 0) {
      facts.put(
          "doubtful",
          "%s of %s; the largest estimated error is %s%%"
              .formatted(
                  result.doubtful(), result.converged(), Numbers.rounded(100 * estimate.max(), 2)));
    }
    facts.put("converged", result.converged() + " of " + result.rows());
    if (!result.sampling().isEmpty()) {
      facts.put("points", String.join(" × ", result.sampling()));
    }
    if (!result.heldFixed().isEmpty()) {
      facts.put("held fixed", String.join(", ", result.heldFixed()));
    }
    facts.put("mesh", SolutionFigure.mesh(result.model()));
    if (result.converged() > 0) {
      StudyColumn iterations = figure("iterations");
      facts.put("residual", "at most " + Numbers.rounded(figure("residual").max(), 2));
      facts.put(
          "iterations",
          "mean %s, at most %s"
              .formatted(Numbers.rounded(iterations.mean(), 3), Numbers.brief(iterations.max())));
      facts.put("one solve", Numbers.rounded(1e3 * figure("seconds").mean(), 3) + " ms on average");
      for (StudyColumn output : outputs()) {
        facts.put(
            facts.containsKey(output.label()) ? output.name() + " " : output.label(),
            output.toString());
      }
    }
    return facts;
  }

  /** The fields' mean and standard deviation, with the points and the mesh that they come from. */
  public Figure figure() {
    Figure figure = new StudyFields(result).figure(title());
    result.sampling().forEach(figure::note);
    if (!result.heldFixed().isEmpty()) {
      figure.note(String.join(", ", result.heldFixed()));
    }
    figure.note(SolutionFigure.mesh(result.model()));
    return alerts().isEmpty() ? figure : figure.alert(String.join(" ", alerts()));
  }

  /** The summary, the fields, plots against each parameter, histograms and the failed points. */
  public Page page() {
    return new StudyPage(this, result).page();
  }

  /** The probes, the quantities and what follows from them. */
  List<StudyColumn> outputs() {
    return result.columns().stream()
        .filter(
            column ->
                column.kind() != StudyColumn.Kind.INPUT && column.kind() != StudyColumn.Kind.FIGURE)
        .toList();
  }

  /** Not by {@link StudyResult#column}, since a parameter or a quantity may have the same name. */
  StudyColumn figure(String name) {
    return result.columns().stream()
        .filter(column -> column.kind() == StudyColumn.Kind.FIGURE && column.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
