package org.example;

import static com.google.inject.name.Names.named;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Monitor;
import dev.riesz.Probe;
import dev.riesz.Riesz;
import dev.riesz.RieszModule;
import dev.riesz.Solution;
import dev.riesz.api.Parameters;
import dev.riesz.api.Plugin;
import dev.riesz.api.problem.Domain;
import dev.riesz.api.solver.KrylovSolver;
import dev.riesz.output.SolveReport;
import dev.riesz.output.picture.Axis;
import dev.riesz.output.picture.Figure;
import dev.riesz.output.picture.Panel;
import dev.riesz.output.picture.Panels;
import dev.riesz.output.picture.Plot;
import java.nio.file.Path;
import java.util.ArrayList;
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

  static void writeFiles(Model model, Solution solution, Path folder) {
    SolveReport report = SolveReport.of(model, solution).probe(Probe.at(0.5, 0.5));
    for (String name : List.of("u.png", "u.svg", "u.html", "u.vtu")) {
      report.write(folder.resolve(name));
    }
  }

  static void draw(Model model, Solution solution, Path folder) {
    Domain domain = model.problem().evaluator().orElseThrow().domain();
    List<Panel> panels = new ArrayList<>(Panels.field(domain, solution.fields().get(0)));
    panels.add(
        new Plot("", Axis.linear("step"), Axis.log("residual")).line("", solution.history()));
    new Figure("My run", panels).write(folder.resolve("mine.svg"));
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

  static Riesz replaceGmres(Class<? extends KrylovSolver> own) {
    return Riesz.builder()
        .module(binder -> binder.bind(KrylovSolver.class).annotatedWith(named("gmres")).to(own))
        .build();
  }

  static Riesz inject() {
    Injector injector = Guice.createInjector(new RieszModule(Riesz.builder().threads(2)));
    return injector.getInstance(Riesz.class);
  }
}
