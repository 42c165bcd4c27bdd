package dev.riesz.api.problem;

import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Plugin;
import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What a family builds its problem from.
 *
 * @param settings the case's settings
 * @param parameters the parameter box, after the case's changes
 * @param method with {@link Method#GALERKIN}, test with the trial space
 * @param files the only way to read files, so that a model can carry them
 * @param work threads, progress and cancellation
 */
public record ProblemRequest(
    Settings settings, ParameterSpace parameters, Method method, CaseFiles files, Work work) {
  private static final String GENERATION = "api-generation";

  /** A request for tests: the family's own ranges, and files from the working directory. */
  public static ProblemRequest of(ProblemFamily family, Settings settings) {
    return new ProblemRequest(
        settings,
        new ParameterSpace(family.parameters()),
        Method.OPTIMAL,
        path -> Files.newInputStream(Path.of(path)),
        Work.SERIAL);
  }

  /**
   * The API generation whose results the problem must reproduce: the one that trained a model that
   * is being opened, or else {@link Plugin#API_VERSION}. A family that changes a default keeps its
   * saved models valid by building them the earlier way.
   */
  public int generation() {
    return settings.asMap().get(GENERATION) instanceof Number given
        ? given.intValue()
        : Plugin.API_VERSION;
  }

  /** This request for another generation. It travels in the settings, so copies of them keep it. */
  public ProblemRequest withGeneration(int generation) {
    return generation == generation()
        ? this
        : new ProblemRequest(
            settings.with(GENERATION, generation), parameters, method, files, work);
  }
}
