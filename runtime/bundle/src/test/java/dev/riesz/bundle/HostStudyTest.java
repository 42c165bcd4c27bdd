package dev.riesz.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Monitor;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.Tessellation;
import dev.riesz.study.FieldStatistics;
import dev.riesz.study.Sampling;
import dev.riesz.study.Study;
import dev.riesz.study.StudyPoints;
import dev.riesz.study.StudyResult;
import dev.riesz.study.StudyRow;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The study API, against single solves of an untrained model. */
class HostStudyTest {
  private static final Case FLOW =
      Case.of("advection-diffusion")
          .with("parameters", Map.of("k", Map.of("min", 1e-3, "max", 1, "scale", "log")))
          .with("equation.diffusion", "k")
          .with("equation.wind", List.of(1, 0.5))
          .with("equation.source", 1)
          .with("boundary", List.of(Map.of("sides", List.of("left", "bottom"), "value", "k")))
          .with(
              "quantity",
              List.of(Map.of("name", "outflow", "kind", "flux", "sides", List.of("right"))));
  private static final Case ON_BOX = FLOW.with("mesh.elements", List.of(6, 6));

  @TempDir Path folder;

  static Stream<Case> cases() {
    return Stream.of(
        ON_BOX,
        FLOW.with("mesh.file", "square.msh")
            .with("trial.degree", 1)
            .withFiles(
                path ->
                    Objects.requireNonNull(
                        HostStudyTest.class.getResourceAsStream("/meshes/" + path))),
        Case.of("eriksson-johnson")
            .with("mesh.elements", List.of(6, 4))
            .with("equation.boundary", "strong"),
        Case.of("helmholtz").with("mesh.elements", List.of(6, 6)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void rowsAndFieldsOfATrainedStudyAreThoseOfPlainSolves(Case source) {
    try (Riesz riesz = Riesz.open()) {
      Model plain = riesz.prepare(source);
      Path file = folder.resolve("model.riesz");
      riesz.train(source.with("training.hierarchy", false)).save(file);
      List<StudyRow> rows = new ArrayList<>();
      StudyResult result =
          Study.of(riesz.load(file), StudyPoints.sampled(16))
              .probe(0.7, 0.4)
              .withFields()
              .onRow(rows::add)
              .run();
      assertThat(result.converged()).isEqualTo(16);
      Tessellation cells = plain.problem().evaluator().orElseThrow().tessellation();
      List<double[]> samples = new ArrayList<>();
      for (StudyRow row : rows) {
        Solution single = plain.solve(row.parameters());
        assertThat(row.value("probe_1")).isCloseTo(single.probe(0.7, 0.4), within(1e-6));
        single
            .quantities()
            .forEach((name, value) -> assertThat(row.value(name)).isCloseTo(value, within(1e-6)));
        samples.add(cells.sample(single.field().orElseThrow()));
      }
      if (plain.name().equals("advection-diffusion")) {
        assertThat(
                rows.stream()
                    .map(row -> plain.problem().cells().indexAt(row.parameters()))
                    .distinct())
            .hasSizeGreaterThan(1);
      }
      FieldStatistics field = result.fields().get(0);
      for (int node = 0; node < samples.get(0).length; node++) {
        int i = node;
        double mean = samples.stream().mapToDouble(u -> u[i]).sum() / 16;
        double squares = samples.stream().mapToDouble(u -> (u[i] - mean) * (u[i] - mean)).sum();
        assertThat(field.mean().get(0)[i]).isCloseTo(mean, within(1e-6));
        assertThat(field.standardDeviation().get(0)[i])
            .isCloseTo(Math.sqrt(squares / 15), within(1e-6));
      }
    }
  }

  @Test
  void aBadPointIsARowAndStaysOutOfTheStatistics() {
    try (Riesz riesz = Riesz.open()) {
      Model model = riesz.prepare(Case.of("advection-1d"));
      List<Parameters> points =
          DoubleStream.of(0.5, -1, 0.1).mapToObj(value -> Parameters.of("epsilon", value)).toList();
      StudyResult result = Study.of(model, StudyPoints.of(points)).probe(0.5).run();
      assertThat(result.failedRows())
          .singleElement()
          .matches(row -> row.parameters().equals(points.get(1)));
      double one = model.solve(points.get(0)).probe(0.5);
      double other = model.solve(points.get(2)).probe(0.5);
      assertThat(result.column("u(0.5)").mean()).isCloseTo((one + other) / 2, within(1e-12));
      assertThat(result.column("probe_1").standardDeviation())
          .isCloseTo(Math.abs(one - other) / Math.sqrt(2), within(1e-12));
      assertThatThrownBy(() -> result.column("prob_1")).hasMessageContaining("probe_1");
    }
  }

  @Test
  void aCancelledStudyResumesToTheSameResult() {
    try (Riesz riesz = Riesz.builder().threads(1).build()) {
      Model model = riesz.prepare(ON_BOX);
      StudyPoints points =
          StudyPoints.sampled(30, Sampling.LHS, 4).within(Parameter.log("k", 0.01, 0.1));
      AtomicInteger seen = new AtomicInteger();
      Monitor impatient =
          new Monitor() {
            @Override
            public boolean cancelled() {
              return seen.get() >= 5;
            }
          };
      Path rows = folder.resolve("runs.csv");
      assertThatThrownBy(
              () ->
                  Study.of(model, points)
                      .csv(rows)
                      .onRow(row -> seen.incrementAndGet())
                      .monitoredBy(impatient)
                      .run())
          .isInstanceOf(CancellationException.class);
      StudyResult resumed = Study.of(model, points).csv(rows).resume().run();
      assertThat(resumed.resumedPoints()).isBetween(5L, 29L);
      assertThat(resumed.column("outflow"))
          .hasToString(Study.of(model, points).run().column("outflow").toString());
      assertThat(resumed.sampling())
          .containsExactly("30 Latin hypercube samples (seed 4) of k from 0.01 to 0.1 (log)");
    }
  }
}
