package dev.riesz.internal.offline;

import dev.riesz.internal.online.Subspace;
import java.util.List;
import java.util.Map;

/**
 * What training adds to a problem, apart from H.
 *
 * @param files the files that the case names, by the path that it gives
 * @param subspace the warm start
 * @param facts what training measured, as labelled lines
 * @param warnings what went wrong without stopping it
 * @param hasHierarchy whether H was trained
 * @param checksum of the file that these came from, or 0
 */
public record TrainedParts(
    Map<String, byte[]> files,
    Subspace subspace,
    Map<String, String> facts,
    List<String> warnings,
    boolean hasHierarchy,
    int checksum) {}
