package dev.riesz.api.problem;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameter;
import dev.riesz.api.Parameters;
import dev.riesz.api.Plugin;
import dev.riesz.api.Settings;
import java.util.List;
import java.util.Optional;

/** A parametric PDE, chosen by the setting {@code problem}. */
public interface ProblemFamily extends Plugin {
  /** The parameters and their ranges, which a case may change. */
  List<Parameter> parameters();

  /** Whether a case may declare further parameters, for its own formulas to use. */
  default boolean acceptsCaseParameters() {
    return false;
  }

  /**
   * The time steps of a case, or nothing for a steady one. With steps, {@link #build} must give its
   * problem an {@link Evolution}. A family that may be either declares {@link TimeSteps#END} and
   * {@link TimeSteps#STEPS}, and returns {@link TimeSteps#from}.
   */
  default Optional<TimeSteps> time(Settings settings) {
    return Optional.empty();
  }

  /**
   * Refuses, with {@link BadInputException}, a point that makes no sense. Runs before {@link
   * #build}.
   */
  default void check(Parameters mu) {}

  /**
   * Assembles the matrices. The same request must give the same problem: opening a model repeats
   * it.
   */
  Problem build(ProblemRequest request);
}
