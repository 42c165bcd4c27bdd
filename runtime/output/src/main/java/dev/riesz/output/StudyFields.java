package dev.riesz.output;

import dev.riesz.api.BadInputException;
import dev.riesz.api.problem.Evaluator;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.Tessellation;
import dev.riesz.output.picture.Figure;
import dev.riesz.output.picture.Panel;
import dev.riesz.output.picture.Panels;
import dev.riesz.study.FieldStatistics;
import dev.riesz.study.StudyResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The mean and the standard deviation of a study's fields, as a picture and for ParaView. */
final class StudyFields {
  private final StudyResult result;
  private final Problem problem;
  private final Optional<Tessellation> cells;

  StudyFields(StudyResult result) {
    if (result.fields().isEmpty()) {
      throw new BadInputException(
          result.converged() == 0
              ? "No point converged, so the field has no statistics. Mend the failures first."
              : "The study gathered no fields. Run it withFields(), or name this file as its output.");
    }
    this.result = result;
    problem = result.model().problem();
    cells = problem.evaluator().map(Evaluator::tessellation);
  }

  Vtu vtu() {
    Vtu vtu = cells.map(Vtu::of).orElseGet(() -> Vtu.of(problem.trialPoints().orElseThrow()));
    for (FieldStatistics field : result.fields()) {
      String prefix = isUnnamed(field) ? "" : field.name() + "_";
      vtu.pointData(prefix + "mean", field.mean().toArray(double[][]::new))
          .pointData(prefix + "std_deviation", field.standardDeviation().toArray(double[][]::new));
    }
    return vtu.fact("solutions", (double) result.converged());
  }

  Figure figure(String title) {
    List<Panel> panels = new ArrayList<>();
    for (FieldStatistics field : result.fields()) {
      for (int d = 0; d < field.mean().size(); d++) {
        String of =
            isUnnamed(field)
                ? ""
                : " of " + field.name() + (field.mean().size() > 1 ? "." + "xyz".charAt(d) : "");
        panels.addAll(panels("Mean" + of, field.mean().get(d)));
        panels.addAll(panels("Standard deviation" + of, field.standardDeviation().get(d)));
      }
    }
    // A row holds a mean and its deviation, or in 3D the three cuts of one of them.
    int scalars = result.fields().stream().mapToInt(field -> field.mean().size()).sum();
    return new Figure(title, panels).columns(panels.size() > 2 * scalars ? 3 : 2);
  }

  private static boolean isUnnamed(FieldStatistics field) {
    return field.name().equals(NamedField.SOLUTION) && field.mean().size() == 1;
  }

  private List<Panel> panels(String title, double[] values) {
    if (cells.isPresent()) {
      return Panels.field(title, cells.get().domain(), cells.get().interpolate(values));
    }
    return problem
        .trialPoints()
        .map(points -> Panels.atPoints(title, points, values))
        .orElseGet(() -> Panels.byIndex(title, values));
  }
}
