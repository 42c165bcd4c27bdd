package org.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.solver.KrylovRequest;
import dev.riesz.api.solver.KrylovResult;
import dev.riesz.api.solver.KrylovSolver;
import dev.riesz.api.solver.Outcome;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TourTest {
  @Test
  void aSolveCarriesTheInflowAcross() {
    assertThat(Tour.solveOnce()).isCloseTo(1, within(1e-3));
  }

  @Test
  void aSavedModelSweepsOnTheHostsPool(@TempDir Path folder) {
    ExecutorService pool = Executors.newFixedThreadPool(3);
    try (Riesz riesz = Tour.configure(folder, new Unused(), pool)) {
      assertThat(riesz.plugins()).anyMatch(info -> info.plugin() instanceof Unused);
      assertThat(Tour.trainSaveAndSweep(riesz, folder.resolve("ej.riesz")))
          .hasSize(51)
          .allMatch(Solution::converged);
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void aMonitorStopsTraining() {
    AtomicBoolean stop = new AtomicBoolean();
    try (Riesz riesz = Tour.inject()) {
      assertThatThrownBy(() -> Tour.trainWatched(riesz, status -> stop.set(true), stop))
          .isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void aSolutionIsWrittenAndDrawn(@TempDir Path folder) {
    try (Riesz riesz = Riesz.open()) {
      Model model = riesz.prepare(Case.of("eriksson-johnson"));
      Solution solution = model.solve(Parameters.of("epsilon", 0.1));
      Tour.writeFiles(model, solution, folder);
      Tour.draw(model, solution, folder);
    }
    assertThat(folder.resolve("u.html")).content(UTF_8).contains("u(0.5, 0.5)");
    assertThat(folder.resolve("mine.svg")).content(UTF_8).contains("My run", "residual");
  }

  @Test
  void aModuleReplacesASolver() {
    try (Riesz riesz = Tour.replaceGmres(OwnGmres.class)) {
      assertThat(riesz.plugins()).anyMatch(info -> info.plugin() instanceof OwnGmres);
    }
  }

  static final class OwnGmres extends Unused {
    @Override
    public String name() {
      return "gmres";
    }
  }

  static class Unused implements KrylovSolver {
    @Override
    public String name() {
      return "unused";
    }

    @Override
    public KrylovResult solve(KrylovRequest request, double[] x) {
      return new KrylovResult(Outcome.BREAKDOWN, 0, 1);
    }
  }
}
