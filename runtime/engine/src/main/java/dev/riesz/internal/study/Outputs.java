package dev.riesz.internal.study;

import dev.riesz.Model;
import dev.riesz.Probe;
import dev.riesz.Solution;
import dev.riesz.study.StudyColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The numbers that a study is run for: its probes, and then the problem's quantities. */
final class Outputs {
  private final List<Probe> probes;
  private final double[][] positions;
  private final List<String> quantities;

  Outputs(List<Probe> probes, List<String> quantities) {
    this.probes = probes;
    this.quantities = quantities;
    positions = probes.stream().map(Probe::position).toArray(double[][]::new);
  }

  static Outputs of(Model model, Observables observables) {
    return new Outputs(observables.probes(), List.copyOf(model.problem().quantities().keySet()));
  }

  int size() {
    return probes.size() + quantities.size();
  }

  List<Columns.Heading> headings() {
    List<Columns.Heading> headings = new ArrayList<>();
    for (Probe probe : probes) {
      headings.add(
          new Columns.Heading(
              "probe_" + (headings.size() + 1), probe.toString(), StudyColumn.Kind.PROBE));
    }
    quantities.forEach(
        name -> headings.add(new Columns.Heading(name, name, StudyColumn.Kind.QUANTITY)));
    return headings;
  }

  /** One of the numbers. */
  double read(Solution solution, int index) {
    if (index >= probes.size()) {
      return Objects.requireNonNull(
          solution.quantities().get(quantities.get(index - probes.size())));
    }
    Probe probe = probes.get(index);
    return probe.field().isEmpty()
        ? solution.probe(positions[index])
        : solution.probe(probe.field().get(), positions[index]);
  }

  /** Puts all of them at the start of an array. */
  void read(Solution solution, double[] values) {
    for (int i = 0; i < size(); i++) {
      values[i] = read(solution, i);
    }
  }
}
