package dev.riesz.examples.benchmark;

import dev.riesz.Model;
import dev.riesz.api.Parameters;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Large plain solves: their time and memory, and what reading and assembling a mesh costs. */
final class LargePart {
  /** The scales of Gmsh's cells for 100,000 unknowns in 2D and 20,000 in 3D, at the defaults. */
  private static final double SQUARE_SCALE = 0.135 * 128;

  private static final double CUBE_SCALE = 0.71 * 24;
  private static final int REPEATS = 3;

  private LargePart() {}

  static void run(Bench bench) throws IOException {
    int n = bench.options.elements3d;
    Subject ring = Subject.benchmarkCase("ring");
    Subject swirl = Subject.benchmarkCase("swirl");
    List<Subject> subjects = new ArrayList<>(bench.chosen(Subject.cube(n), swirl.on(n, 3)));
    List<List<String>> growth = new ArrayList<>();
    if (bench.hasGmsh()) {
      for (Subject subject : bench.chosen(ring, swirl)) {
        int dimension = subject.equals(ring) ? 2 : 3;
        double scale = dimension == 2 ? SQUARE_SCALE / bench.options.elements : CUBE_SCALE / n;
        Subject large = meshed(bench, subject, dimension, scale);
        // Cells on the boundary of a coarse 3D mesh are smaller than asked for.
        Subject small = meshed(bench, subject, dimension, scale * (dimension == 2 ? 3.2 : 2.3));
        subjects.add(large);
        growth.add(growth(bench, small, large));
      }
    }
    List<List<String>> rows = new ArrayList<>();
    for (Subject subject : subjects) {
      bench.note("Solving " + subject.label());
      Command solve = bench.command(subject.command("solve", "--json"));
      rows.add(
          List.of(
              subject.label(),
              Integer.toString((int) solve.number("trialSize")),
              Integer.toString((int) solve.number("testSize")),
              Spread.figure(solve.seconds()),
              Spread.figure(solve.peakBytes() / 1e9)));
    }
    bench.table(
        "Large solves",
        "Whole `riesz solve` commands with no training, all converged. Memory is the peak of the whole process.",
        List.of("Problem", "Unknowns", "Test functions", "Seconds", "Memory, GB"),
        rows);
    bench.table(
        "Reading and assembly",
        "Reading the mesh and assembling B, G and L, against the rest of a plain solve, in a warm JVM. Growth is from a coarser mesh.",
        List.of(
            "Problem",
            "Cells",
            "Reading and assembly, s",
            "Solve, s",
            "Growth in cells",
            "Growth in reading and assembly"),
        growth);
  }

  private static Subject meshed(Bench bench, Subject subject, int dimension, double scale)
      throws IOException {
    return subject
        .renamed(subject.name() + (dimension == 2 ? " on triangles" : " on tetrahedra"))
        .with("mesh.file=" + bench.mesh(dimension == 2 ? "square" : "cube", dimension, scale));
  }

  private static List<String> growth(Bench bench, Subject small, Subject large) throws IOException {
    bench.note("Assembling " + large.label());
    bench.converged(List.of(assembled(bench, small).solve(Parameters.none())));
    Model[] model = new Model[1];
    Spread fine = bench.clock.series(REPEATS, i -> model[0] = assembled(bench, large));
    Spread coarse = bench.clock.series(REPEATS, i -> assembled(bench, small));
    double solve =
        bench.clock.time(() -> bench.converged(List.of(model[0].solve(Parameters.none()))));
    int cells = cells(model[0]);
    return List.of(
        large.label(),
        Integer.toString(cells),
        fine.toString(),
        Spread.figure(solve),
        Spread.figure((double) cells / cells(assembled(bench, small))),
        Spread.figure(fine.median() / coarse.median()));
  }

  /** A case without parameters has one G, which is assembled along with B. */
  private static Model assembled(Bench bench, Subject subject) {
    Model model = bench.model(subject);
    model.problem().load().at(Parameters.none());
    return model;
  }

  private static int cells(Model model) {
    return model.problem().evaluator().orElseThrow().domain().elementCount();
  }
}
