package dev.riesz.internal.study;

import com.google.common.primitives.Doubles;
import dev.riesz.Model;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.NamedField;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.Tessellation;
import dev.riesz.internal.online.ReducedSolution;
import dev.riesz.internal.reduced.Coordinates;
import dev.riesz.internal.reduced.ReducedOutputs;
import dev.riesz.study.FieldStatistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Turns a solution into the vector whose statistics a study gathers: each component of each field
 * at the nodes of the problem's tessellation, or for a problem without fields its coefficients.
 */
final class FieldSampler {
  private static final Bases NO_BASES = basis -> Optional.empty();

  private final Optional<Tessellation> cells;
  private final List<NamedField> fields;
  private final int size;

  private final Bases bases;

  /** Finds the subspaces of the model that solves. */
  interface Bases {
    Optional<ReducedOutputs> find(Coordinates.Basis basis);
  }

  private FieldSampler(
      Optional<Tessellation> cells, List<NamedField> fields, int size, Bases bases) {
    this.bases = bases;
    this.cells = cells;
    this.fields = fields;
    this.size = size;
  }

  static FieldSampler ofCoefficients(int count) {
    return new FieldSampler(Optional.empty(), List.of(), count, NO_BASES);
  }

  /** If the fields are not wanted, no mesh is cut up for them. */
  static FieldSampler of(Model model, boolean wanted) {
    Problem problem = model.problem();
    if (!wanted || problem.evaluator().isEmpty()) {
      return new FieldSampler(
          Optional.empty(), List.of(), wanted ? model.trialSize() : 0, NO_BASES);
    }
    Tessellation cells = problem.evaluator().get().tessellation();
    List<NamedField> fields = problem.fields(model.parameters().complete(Parameters.none()));
    int components = fields.stream().mapToInt(field -> field.components().size()).sum();
    return new FieldSampler(
        Optional.of(cells), fields, components * cells.nodes().size(), NO_BASES);
  }

  /** One that can turn the moments of coordinates into {@link #statistics}. */
  FieldSampler expandingBy(Bases known) {
    return new FieldSampler(cells, fields, size, known);
  }

  /** False for moments in a subspace that was since trained again, and came out differently. */
  boolean canExpand(Moments moments) {
    return moments.bases().stream().allMatch(basis -> bases.find(basis).isPresent());
  }

  /** The length of a sample. */
  int size() {
    return size;
  }

  /** The nodes' coordinates along each direction, if they form a tensor grid. */
  List<double[]> axes() {
    return cells.map(Tessellation::axes).orElse(List.of());
  }

  /** The moments of one solution. One from a subspace is not sampled, so it needs no mesh. */
  Moments moments(Solution solution) {
    return ReducedSolution.behind(solution)
        .flatMap(ReducedSolution::coordinates)
        .map(Moments::of)
        .orElseGet(
            () ->
                Moments.of(cells.isEmpty() ? solution.coefficients() : sample(solution.fields())));
  }

  private List<double[]> sampleBasis(Coordinates.Basis basis) {
    ReducedOutputs outputs = bases.find(basis).orElseThrow();
    return cells.isEmpty()
        ? outputs.subspace().vectors()
        : outputs.basisFields().stream().map(this::sample).toList();
  }

  private double[] sample(List<NamedField> solved) {
    return Doubles.concat(
        solved.stream()
            .flatMap(field -> field.components().stream())
            .map(cells.orElseThrow()::sample)
            .toArray(double[][]::new));
  }

  /** The moments of the samples, field by field. */
  List<FieldStatistics> statistics(Moments gathered) {
    Moments moments = gathered.expanded(this::sampleBasis);
    if (moments.count() == 0) {
      return List.of();
    }
    double[] mean = moments.mean();
    double[] deviation = moments.standardDeviation();
    if (cells.isEmpty()) {
      return List.of(new FieldStatistics(NamedField.SOLUTION, List.of(mean), List.of(deviation)));
    }
    int nodes = cells.get().nodes().size();
    List<FieldStatistics> statistics = new ArrayList<>();
    int first = 0;
    for (NamedField field : fields) {
      int end = first + field.components().size();
      statistics.add(
          new FieldStatistics(
              field.name(), parts(mean, first, end, nodes), parts(deviation, first, end, nodes)));
      first = end;
    }
    return statistics;
  }

  private static List<double[]> parts(double[] values, int first, int end, int length) {
    return IntStream.range(first, end)
        .mapToObj(i -> Arrays.copyOfRange(values, i * length, (i + 1) * length))
        .toList();
  }
}
