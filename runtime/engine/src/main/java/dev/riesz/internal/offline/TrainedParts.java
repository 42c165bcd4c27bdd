package dev.riesz.internal.offline;

import dev.riesz.api.Work;
import dev.riesz.internal.accuracy.EstimatorTables;
import dev.riesz.internal.accuracy.Opinions;
import dev.riesz.internal.hierarchical.Hierarchy;
import dev.riesz.internal.reduced.Patches;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.system.Fingerprint;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * What training adds to one parameter cell.
 *
 * @param fingerprint of the matrices that it was trained on
 * @param patches the local subspaces
 * @param estimator what the error estimate needs of G
 * @param outlook how it did at unseen points; empty in format 1
 * @param opinions the second opinions on the error
 * @param facts what training measured, as labelled lines
 * @param warnings what went wrong without stopping it
 * @param hierarchy gives H for the cell's system, if it was trained
 */
public record TrainedParts(
    Fingerprint fingerprint,
    Patches patches,
    EstimatorTables estimator,
    Optional<Outlook> outlook,
    Opinions opinions,
    Map<String, String> facts,
    List<String> warnings,
    Optional<BiFunction<CheckedSystem, Work, Hierarchy>> hierarchy) {}
