package dev.riesz.output;

import dev.riesz.Model;
import dev.riesz.Snapshot;
import dev.riesz.Solution;
import dev.riesz.api.problem.Domain;
import dev.riesz.api.problem.Evaluator;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Range;
import dev.riesz.api.problem.Tessellation;
import dev.riesz.api.text.Numbers;
import dev.riesz.output.internal.FieldValues;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One solution in a {@link SolveReport}, with the model that gave it. */
public final class Answer {
  private final String label;
  private final Model model;
  private final Solution solution;
  private final Supplier<Optional<Tessellation>> cells;
  private double @Nullable [] values;

  Answer(String label, Model model, Solution solution, Supplier<Optional<Tessellation>> cells) {
    this.label = label;
    this.model = model;
    this.solution = solution;
    this.cells = cells;
  }

  /** What tells it from the report's other answers; empty if there are none. */
  public String label() {
    return label;
  }

  /** The model that was solved. */
  public Model model() {
    return model;
  }

  /** What the solve returned. */
  public Solution solution() {
    return solution;
  }

  /** The least value at the nodes of the VTU file; for matrices, the least coefficient. */
  public double min() {
    return Range.of(values()).min();
  }

  /** The greatest value, as for {@link #min}. */
  public double max() {
    return Range.of(values()).max();
  }

  /**
   * The range of each field by name, and for a vector that of its length. It is empty unless the
   * problem names its fields.
   */
  public Map<String, Range> ranges() {
    Map<String, Range> ranges = new LinkedHashMap<>();
    if (hasNamedFields()) {
      solution
          .fields()
          .forEach(
              field -> ranges.put(field.name(), Range.of(FieldValues.magnitude(sample(field)))));
    }
    if (domain().isEmpty()) {
      model
          .problem()
          .fieldRanges()
          .forEach(part -> ranges.put(part.name(), Range.of(part.select(solution.coefficients()))));
    }
    return ranges;
  }

  Answer labelled(String text) {
    return new Answer(text, model, solution, cells);
  }

  /** Empty for a problem that has only matrices. */
  Optional<Domain> domain() {
    return model.problem().evaluator().map(Evaluator::domain);
  }

  Optional<Tessellation> cells() {
    return cells.get();
  }

  /** The exact solution of a field, unless none is known or the load was replaced. */
  Optional<NamedField> exact(NamedField field) {
    return solution instanceof Snapshot || solution.errorsL2().containsKey(field.name())
        ? model.problem().exactFields(solution.parameters()).stream()
            .filter(known -> known.name().equals(field.name()))
            .findFirst()
        : Optional.empty();
  }

  /** Each component of a field, at the nodes of the cells. */
  double[][] sample(NamedField field) {
    return field.components().stream().map(cells().orElseThrow()::sample).toArray(double[][]::new);
  }

  /** The first field at the nodes of its cells, or else the coefficients. */
  double[] values() {
    if (values == null) {
      values =
          cells()
              .flatMap(parts -> solution.field().map(parts::sample))
              .orElseGet(solution::coefficients);
    }
    return values;
  }

  /** Whether the problem names its fields, or has several. */
  boolean hasNamedFields() {
    return solution.fields().stream()
        .anyMatch(
            field -> !field.name().equals(NamedField.SOLUTION) || field.components().size() > 1);
  }

  /** The residual and the iterations, in words. */
  String effort() {
    int count = solution.iterations();
    return "residual %s after %s iteration%s"
        .formatted(Numbers.rounded(solution.residual(), 2), count, count == 1 ? "" : "s");
  }

  /** The label, to put before a remark about this answer. */
  String prefix() {
    return label.isEmpty() ? "" : "(" + label + ") ";
  }
}
