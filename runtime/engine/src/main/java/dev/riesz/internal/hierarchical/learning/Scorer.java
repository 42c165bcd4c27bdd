package dev.riesz.internal.hierarchical.learning;

import dev.riesz.api.Parameters;
import dev.riesz.api.Work;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.internal.hierarchical.bases.Limits;
import dev.riesz.internal.hierarchical.bases.Node;
import dev.riesz.internal.hierarchical.forming.Predictions;
import dev.riesz.internal.hierarchical.forming.TreeAtPoint;
import dev.riesz.report.SurrogateReport;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Compares a surrogate's singular values with the true ones, at values of μ that it was not fitted
 * to, on the blocks that forming H would ask it about.
 */
final class Scorer {
  /** The pairs of true and predicted values kept for a picture. */
  private static final int SHOWN = 1500;

  private final SampleTable truth;
  private final Work work;
  private final Limits limits;
  private final SplittableRandom random = new SplittableRandom(0);
  private final double[] trueLogs = new double[SHOWN];
  private final double[] predictedLogs = new double[SHOWN];
  private long decisions;
  private long agreed;
  private long compared;
  private double squares;

  private Scorer(SampleTable truth, Work work) {
    this.truth = truth;
    this.work = work;
    this.limits = truth.tree().limits();
  }

  static SurrogateReport score(
      String name, AdmissibilitySurrogate.Predictor predictor, SampleTable truth, Work work) {
    Scorer scorer = new Scorer(truth, work);
    for (int sample = 0; sample < truth.points().size(); sample++) {
      Parameters mu = truth.points().get(sample);
      TreeAtPoint blocks = new TreeAtPoint(truth.coefficientsAt(mu), work);
      scorer.visit(truth.tree().root(), sample, predictor.at(mu), blocks);
    }
    int shown = (int) Math.min(SHOWN, scorer.compared);
    return new SurrogateReport(
        name,
        scorer.decisions == 0 ? 1 : (double) scorer.agreed / scorer.decisions,
        Math.sqrt(scorer.squares / Math.max(scorer.compared, 1)),
        Arrays.copyOf(scorer.trueLogs, shown),
        Arrays.copyOf(scorer.predictedLogs, shown),
        Arrays.stream(predictor.trainingCurve()).filter(Double::isFinite).toArray());
  }

  private void visit(
      Node node, int sample, AdmissibilitySurrogate.Prediction prediction, TreeAtPoint blocks) {
    if (node.isAsked()) {
      work.checkCancelled();
      int rank = limits.rank();
      double[] values = prediction.singularValues(blocks.view(node));
      boolean admissible =
          truth.logSingularValue(sample, node.id(), rank) < Math.log10(limits.tolerance());
      decisions++;
      agreed += (Predictions.rank(values, limits) <= rank) == admissible ? 1 : 0;
      for (int i = 0; i <= rank && node.kind() == Node.Kind.BASED; i++) {
        double predicted = Math.log10(Math.min(values[i], Double.MAX_VALUE));
        compare(truth.logSingularValue(sample, node.id(), i), Math.max(predicted, truth.floor()));
      }
      if (admissible) {
        return;
      }
    }
    node.children().forEach(child -> visit(child, sample, prediction, blocks));
  }

  /**
   * Leaves out pairs that are both below the smallest recorded value, whose equality would make the
   * error look smaller.
   */
  private void compare(double actual, double predicted) {
    if (Math.max(actual, predicted) < truth.floor() + 0.01) {
      return;
    }
    squares += (actual - predicted) * (actual - predicted);
    long slot = compared < SHOWN ? compared : random.nextLong(compared + 1);
    compared++;
    if (slot < SHOWN) {
      trueLogs[(int) slot] = actual;
      predictedLogs[(int) slot] = predicted;
    }
  }
}
