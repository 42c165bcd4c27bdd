package dev.riesz.internal.hierarchical.forming;

import dev.riesz.internal.hierarchical.bases.Limits;
import dev.riesz.internal.hierarchical.bases.Node;
import dev.riesz.linalg.internal.kernel.Dense;
import dev.riesz.linalg.internal.lowrank.PivotedQr;
import dev.riesz.linalg.internal.lowrank.Slab;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;

/**
 * Follows the surrogate and the compressor where they are right, and overrules them where they are
 * not. Its checks work on the small cores alone, and need no SVD.
 */
final class Guard {
  /** A leaf's factors may differ from its core by this multiple of δ, in the Frobenius norm. */
  private static final double SLACK = 3;

  /**
   * A prediction is plausible if the 2-norm of its singular values is within this share of the
   * core's Frobenius norm.
   */
  private static final double PLAUSIBLE = 0.2;

  private final Limits limits;
  private final CheckedPlugins plugins;
  private final Function<Node, List<Node>> refine;
  private final LongAdder repaired = new LongAdder();

  /** {@code refine} splits a block that has no stored children, unless it has the smallest size. */
  Guard(Limits limits, CheckedPlugins plugins, Function<Node, List<Node>> refine) {
    this.refine = refine;
    this.limits = limits;
    this.plugins = plugins;
  }

  int repaired() {
    return repaired.intValue();
  }

  Verdict decide(TreeAtPoint.View block) {
    Node node = block.node();
    // Plugins know nothing of the blocks that were made for this point alone.
    boolean known = node.id() >= 0;
    return switch (node.kind()) {
      case ZERO -> Verdict.LowRank.ZERO;
      case DENSE -> new Verdict.Full(block.matrix());
      case SPLIT, UNASKED -> {
        if (known && plugins.ask(block).filter(answer -> answer.rank() > limits.rank()).isEmpty()) {
          repaired.increment();
        }
        yield new Verdict.Split(node.children());
      }
      case BASED -> {
        if (!known) {
          yield settle(block, factor(block));
        }
        CheckedPlugins.Answer answer = plugins.ask(block).orElse(null);
        if (answer == null) {
          repaired.increment();
          yield settle(block, factor(block));
        }
        yield answer.rank() <= limits.rank()
            ? checkYes(block, answer.rank())
            : checkNo(block, answer.norm());
      }
    };
  }

  private Verdict checkYes(TreeAtPoint.View block, int rank) {
    Slab core = block.matrix();
    if (rank == 0 && core.norm() <= allowedError(core, 0)) {
      return Verdict.LowRank.ZERO;
    }
    if (!block.node().extent().savesAt(rank)) {
      return new Verdict.Full(core);
    }
    Verdict.LowRank offered = plugins.compress(block, Math.max(rank, 1));
    boolean accurate =
        offered != null && error(block, offered) <= allowedError(core, offered.rank());
    if (offered != null && accurate && offered.rank() <= limits.rank()) {
      return settle(block, offered);
    }
    // Accurate factors of too high a rank count as a repair only if ours need too high a rank too.
    Verdict.LowRank own = factor(block);
    if (!accurate || own.rank() > limits.rank()) {
      repaired.increment();
    }
    return settle(block, own);
  }

  /**
   * Checks a prediction that the block is not admissible. A needless split costs memory and no
   * accuracy, so a plausible prediction is followed untested where training expected a split.
   */
  private Verdict checkNo(TreeAtPoint.View block, double predictedNorm) {
    double norm = block.matrix().norm();
    boolean expected =
        !block.node().children().isEmpty() || !block.node().extent().savesAt(limits.rank());
    if (expected && Math.abs(predictedNorm - norm) < PLAUSIBLE * norm) {
      return split(block);
    }
    PivotedQr qr = PivotedQr.of(block.matrix().copy(), limits.tolerance(), limits.rank());
    block.countFlops(qr.flops());
    if (qr.converged()) {
      repaired.increment();
      return settle(block, new Verdict.LowRank(qr.q().transpose(), qr.r().transpose()));
    }
    return split(block);
  }

  private Verdict settle(TreeAtPoint.View block, Verdict.LowRank factors) {
    if (factors.rank() > limits.rank()) {
      return split(block);
    }
    return block.node().extent().savesAt(factors.rank())
        ? factors
        : new Verdict.Full(block.matrix());
  }

  private Verdict split(TreeAtPoint.View block) {
    Node node = block.node();

    List<Node> quarters = node.children().isEmpty() ? refine.apply(node) : node.children();
    return quarters.isEmpty() ? new Verdict.Full(block.matrix()) : new Verdict.Split(quarters);
  }

  /** Pivoted QR from both sides, which comes close to the rank of a truncated SVD. */
  private Verdict.LowRank factor(TreeAtPoint.View block) {
    double tolerance = limits.tolerance();
    PivotedQr columns = PivotedQr.of(block.matrix().copy(), tolerance / 2);
    PivotedQr rows = PivotedQr.of(columns.r().transpose(), (SLACK - 0.5) * tolerance);
    block.countFlops(columns.flops() + rows.flops());
    return new Verdict.LowRank(rows.r().timesTransposed(columns.q()), rows.q());
  }

  private static double error(TreeAtPoint.View block, Verdict.LowRank factors) {
    Slab core = block.matrix();
    Slab difference = core.copy();
    int m = core.rows();
    int n = core.columns();
    int rank = factors.rank();
    if (rank > 0) {
      double[] left = factors.leftTransposed().values();
      Dense.gemm(
          true,
          true,
          m,
          n,
          rank,
          -1,
          left,
          0,
          rank,
          factors.right().values(),
          0,
          n,
          1,
          difference.values(),
          0,
          m);
    }
    block.countFlops(2L * m * n * (rank + 1));
    return difference.norm();
  }

  /** A truncated SVD always passes, since each value that it drops is below δ. */
  private double allowedError(Slab core, int rank) {
    int dropped = Math.max(0, Math.min(core.rows(), core.columns()) - rank);
    return Math.max(limits.tolerance() * Math.max(SLACK, Math.sqrt(dropped)), 1e-13 * core.norm());
  }
}
