package org.example;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Monitor;
import dev.riesz.Riesz;
import dev.riesz.RieszModule;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Plugin;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The embedding API, one idea in each method. */
final class Tour {
  private Tour() {}

  static double solveOnce() {
    try (Riesz riesz = Riesz.open()) {
      Model model = riesz.prepare(Case.of("eriksson-johnson"));
      Solution solution = model.solve(Parameters.of("epsilon", 1e-6));
      if (!solution.converged()) {
        throw new IllegalStateException(String.join(" ", solution.warnings()));
      }
      return solution.probe(0.5, 0.5);
    }
  }

  static List<Solution> trainSaveAndSweep(Riesz riesz, Path file) {
    Case coarse = Case.of("eriksson-johnson").with("mesh.elements", List.of(12, 12));
    riesz.train(coarse).save(file);

    Model model = riesz.load(file).with("solver.tolerance", 1e-8);
    List<Parameters> points =
        IntStream.rangeClosed(0, 50).mapToObj(i -> model.parameters().fromUnit(i / 50.0)).toList();
    return model.sweep(points);
  }

  static Riesz configure(Path jars, Plugin ownPlugin, Executor pool) {
    return Riesz.builder().pluginFolder(jars).plugin(ownPlugin).executor(pool).threads(4).build();
  }

  static Model trainWatched(Riesz riesz, Consumer<String> status, AtomicBoolean stop) {
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(String stage, long done, long total) {
            status.accept(stage + ": " + done + " of " + total);
          }

          @Override
          public boolean cancelled() {
            return stop.get();
          }
        };
    return riesz.train(Case.of("helmholtz"), monitor).monitoredBy(monitor);
  }

  static Riesz inject() {
    Injector injector = Guice.createInjector(new RieszModule(Riesz.builder().threads(2)));
    return injector.getInstance(Riesz.class);
  }
}
