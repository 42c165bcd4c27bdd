package dev.riesz;

import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Parameters;
import dev.riesz.api.problem.TimeSteps;
import java.util.function.Consumer;

/**
 * The problem d/dt (M x) + B x = L from an initial state, ready to solve. It takes the L-stable,
 * second-order scheme of two implicit stages, each a checked residual minimisation. It is immutable
 * and safe to share between threads. Hosts do not implement this.
 *
 * <pre>{@code
 * TransientModel column = riesz.prepareTransient(Case.read(Path.of("column.toml")));
 * Snapshot end = column.solve(point, now -> System.out.println(now.time() + " " + now.probe(1)));
 * }</pre>
 */
public interface TransientModel {
  /** The parameters and their ranges, without the time. */
  ParameterSpace parameters();

  /** The end time and the number of steps. */
  TimeSteps time();

  /**
   * The steady problem of one stage, which has the name, the settings, the sizes and the domain.
   * Its parameters end with {@code t}, as those of a snapshot do.
   */
  Model stage();

  /** Fills in a point's defaults, and refuses one that makes no sense, without assembling. */
  Parameters check(Parameters point);

  /** This model, with its runs watched and cancelled through a monitor. */
  TransientModel monitoredBy(Monitor monitor);

  /** Runs to the end time. Check {@link Solution#converged()}, which speaks for every stage. */
  default Snapshot solve(Parameters point) {
    return solve(point, snapshot -> {});
  }

  /**
   * The same, and shows the initial state and that after each step to an observer, on the calling
   * thread. The run keeps none of them. Only the snapshot that is returned has error estimates.
   */
  Snapshot solve(Parameters point, Consumer<Snapshot> observer);
}
