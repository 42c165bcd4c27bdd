package dev.riesz.problems.internal.advectiondiffusion;

import dev.riesz.api.spline.Region;
import dev.riesz.problems.internal.affine.Grid;
import java.util.List;

/** Cells in which one set of formulas holds, and the entries that made it. */
record Material(Region cells, Equation equation, List<RegionEntry> entries, Grid grid) {}
