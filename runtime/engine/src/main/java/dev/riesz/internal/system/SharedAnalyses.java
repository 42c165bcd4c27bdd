package dev.riesz.internal.system;

import dev.riesz.api.Work;
import dev.riesz.api.problem.Points;
import dev.riesz.api.problem.Problem;
import dev.riesz.internal.work.Lazy;
import dev.riesz.linalg.internal.factor.Analysis;
import dev.riesz.linalg.internal.factor.SaddlePoint;
import dev.riesz.linalg.internal.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The symbolic analyses of one problem. They depend only on the patterns of B and G, so parameter
 * cells whose G has one pattern share them.
 */
final class SharedAnalyses {
  private final Problem problem;
  private final SparseMatrix operatorPattern;
  private final List<ForPattern> known = new ArrayList<>();

  private record ForPattern(SparseMatrix gram, Lazy<Analysis> analysis, Lazy<SaddlePoint> saddle) {}

  SharedAnalyses(Problem problem, SparseMatrix operatorPattern) {
    this.problem = problem;
    this.operatorPattern = operatorPattern;
  }

  Analysis ofGram(SparseMatrix gram, Work work) {
    return find(gram).analysis().get(work);
  }

  SaddlePoint ofSaddlePoint(SparseMatrix gram, Work work) {
    return find(gram).saddle().get(work).withGram(gram);
  }

  private synchronized ForPattern find(SparseMatrix gram) {
    for (ForPattern entry : known) {
      if (entry.gram().hasPatternOf(gram)) {
        return entry;
      }
    }
    Lazy<Analysis> analysis = new Lazy<>(work -> Analysis.of(gram, testPoints(), work));
    Lazy<SaddlePoint> saddle =
        new Lazy<>(
            work ->
                SaddlePoint.analyse(
                    gram,
                    analysis.get(work),
                    operatorPattern,
                    testPoints(),
                    problem.trialPoints().orElse(null),
                    work));
    ForPattern entry = new ForPattern(gram, analysis, saddle);
    known.add(entry);
    return entry;
  }

  private @Nullable Points testPoints() {
    return problem.testPoints().orElse(null);
  }
}
