package dev.riesz.internal.study;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Counts and statistics over the rows. Figures are taken over the converged rows alone. */
public final class StudySummary implements RowSink {
  private final List<SummaryStatistics> probes;
  private final SummaryStatistics iterations = new SummaryStatistics();
  private final SummaryStatistics seconds = new SummaryStatistics();
  private final MessageTally failures = new MessageTally();
  private final MessageTally warnings = new MessageTally();
  private double largestResidual;
  private long rows;

  /** For rows with so many probes. */
  public StudySummary(int probeCount) {
    probes = Stream.generate(SummaryStatistics::new).limit(probeCount).toList();
  }

  @Override
  public void accept(Row row) {
    rows++;
    row.warnings().forEach(warnings::add);
    if (!row.converged()) {
      failures.add(row.failure());
      return;
    }
    iterations.addValue(row.iterations());
    seconds.addValue(row.seconds());
    largestResidual = Math.max(largestResidual, row.residual());
    for (int i = 0; i < probes.size(); i++) {
      probes.get(i).addValue(row.probes()[i]);
    }
  }

  /** All rows. */
  public long rows() {
    return rows;
  }

  /** The rows with a checked answer. */
  public long converged() {
    return iterations.getN();
  }

  /** The other rows. */
  public long failed() {
    return rows - converged();
  }

  /** The largest true residual. */
  public double largestResidual() {
    return largestResidual;
  }

  /** Krylov iterations. */
  public StatisticalSummary iterations() {
    return iterations.getSummary();
  }

  /** The online time of a row. */
  public StatisticalSummary seconds() {
    return seconds.getSummary();
  }

  /** One probe's values. */
  public StatisticalSummary probe(int index) {
    return probes.get(index).getSummary();
  }

  /** Why rows failed. */
  public List<MessageTally.Kind> failures() {
    return failures.kinds();
  }

  /** What converged rows warned of. */
  public List<MessageTally.Kind> warnings() {
    return warnings.kinds();
  }
}
