package dev.riesz.internal.offline;

import dev.riesz.internal.system.CheckedSystem;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * What training adds to a problem.
 *
 * @param files the files that the case names, by the path that it gives
 * @param cells what it adds to each parameter cell
 * @param check refuses a cell's system, given with its index, if it is not the one that was trained
 * @param checksum of the file that this came from, or 0
 */
public record TrainedModel(
    Map<String, byte[]> files,
    List<TrainedParts> cells,
    BiConsumer<Integer, CheckedSystem> check,
    int checksum) {}
