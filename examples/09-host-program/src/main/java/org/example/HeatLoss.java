package org.example;

import dev.riesz.Case;
import dev.riesz.Model;
import dev.riesz.Riesz;
import dev.riesz.output.StudyReport;
import dev.riesz.study.Study;
import dev.riesz.study.StudyColumn;
import dev.riesz.study.StudyPoints;
import dev.riesz.study.StudyResult;
import java.nio.file.Path;
import java.util.Locale;

/** How much of a source's heat leaves through the cooled wall, when the flow is uncertain? */
public final class HeatLoss {
  private HeatLoss() {}

  /** Takes the case file, and the folder for the results. */
  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[1]);
    try (Riesz riesz = Riesz.open()) {
      Model model = riesz.train(Case.read(Path.of(arguments[0])));
      StudyResult result =
          Study.of(model, StudyPoints.sampled(10_000))
              .csv(folder.resolve("runs.csv"))
              .output(folder.resolve("mean.vtu"), StudyReport::write)
              .resume()
              .run();
      StudyColumn loss = result.column("loss");
      System.out.printf(Locale.ROOT, "loss: %.4f ± %.4f%n", loss.mean(), loss.standardDeviation());
      System.out.println(result.doubtful() + " doubtful, " + result.failed() + " failed");
    }
  }
}
