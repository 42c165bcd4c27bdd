package dev.riesz.internal.online;

import dev.riesz.internal.hierarchical.Hierarchy;
import dev.riesz.internal.precondition.Preconditioners;
import dev.riesz.internal.reduced.DefectScale;
import dev.riesz.internal.reduced.NormalLoads;
import dev.riesz.internal.reduced.Patches;
import dev.riesz.internal.system.CheckedSystem;
import dev.riesz.internal.work.Lazy;
import dev.riesz.internal.work.OfflineClock;
import java.util.Optional;

/**
 * What the offline stage hands to the online stage.
 *
 * @param system the matrices
 * @param preconditioners set up on first use
 * @param patches the trained subspaces
 * @param defectScale weighs the defect of a guess
 * @param normalLoads save a guess one solve with G
 * @param former present with the hierarchical operator
 * @param clock counts the offline work that a solve waits for
 */
public record OnlineParts(
    CheckedSystem system,
    Preconditioners preconditioners,
    Patches patches,
    Lazy<DefectScale> defectScale,
    Lazy<Optional<NormalLoads>> normalLoads,
    Optional<Lazy<Hierarchy.Former>> former,
    OfflineClock clock) {}
