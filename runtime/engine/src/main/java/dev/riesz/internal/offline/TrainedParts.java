package dev.riesz.internal.offline;

import dev.riesz.api.Work;
import dev.riesz.internal.accuracy.Opinions;
import dev.riesz.internal.hierarchical.Hierarchy;
import dev.riesz.internal.online.Subspace;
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
 * @param subspace the warm start
 * @param opinions the second opinions on the error
 * @param facts what training measured, as labelled lines
 * @param warnings what went wrong without stopping it
 * @param hierarchy gives H for the cell's system, if it was trained
 */
public record TrainedParts(
    Fingerprint fingerprint,
    Subspace subspace,
    Opinions opinions,
    Map<String, String> facts,
    List<String> warnings,
    Optional<BiFunction<CheckedSystem, Work, Hierarchy>> hierarchy) {}
