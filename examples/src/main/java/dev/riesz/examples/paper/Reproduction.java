package dev.riesz.examples.paper;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.api.BadInputException;
import dev.riesz.api.RieszException;
import dev.riesz.output.picture.Figure;
import java.io.PrintWriter;
import java.nio.file.Path;

/** Recomputes the paper's tables and figures, and writes them to a folder. */
public final class Reproduction {
  private Reproduction() {}

  /** Takes the folder to write, which is {@code paper} by default. */
  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    try {
      if (args.length > 1 || (args.length == 1 && args[0].startsWith("-"))) {
        throw new BadInputException("Usage: examples/run paper [FOLDER]");
      }
      run(Cases.PAPER, Path.of(args.length == 0 ? "paper" : args[0]), out);
    } catch (RieszException e) {
      System.err.println(e.getMessage());
      System.exit(e instanceof BadInputException ? 2 : 1);
    }
  }

  static void run(Cases cases, Path folder, PrintWriter out) {
    Figure.checkDrawable();
    Report report = new Report(folder, out);
    Recorder recorder = new Recorder();
    try (Riesz riesz = Riesz.builder().plugin(recorder).build()) {
      CostTables tables = new CostTables(riesz, report);
      SolutionFigures solutions = new SolutionFigures(riesz, report);
      TrainingFigures training = new TrainingFigures(recorder, cases.network(), report);

      solutions.spacesInOneDimension();
      solutions.comparisonInOneDimension();

      Model layer = riesz.train(cases.cubicTests());
      tables.stabilised(1, layer, "svd", Published.ERIKSSON_JOHNSON);
      tables.galerkin(2, cases.erikssonJohnson(), Published.ERIKSSON_JOHNSON);
      training.byLevel(layer);
      solutions.blockTrees(layer, "epsilon", 0.1, 1e-6);
      solutions.inflow(layer, 1);
      solutions.inflow(riesz.prepare(cases.cubicTests().with("equation.mode", 2)), 2);

      Model coarse = riesz.train(cases.stabilised(cases.tabulatedHelmholtz()));
      tables.stabilised(3, coarse, "learned", Published.HELMHOLTZ);
      tables.galerkin(4, cases.tabulatedHelmholtz(), Published.HELMHOLTZ);

      Model waves = riesz.train(cases.stabilised(cases.picturedHelmholtz()));
      // With index ranges halved, every block that has a core has constant U and V.
      training.factorsOfOneBlock(riesz.prepare(cases.picturedHelmholtz()));
      solutions.blockTrees(waves, "kappa", 1, 10);
      solutions.waves(waves);
    }
    report.finish();
  }
}
