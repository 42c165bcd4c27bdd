package dev.riesz.internal.online;

import dev.riesz.internal.system.Defect;

/**
 * An approximation to the solution.
 *
 * @param x its coefficients
 * @param defect what it leaves over
 * @param residual its true relative residual
 */
record Iterate(double[] x, Defect defect, double residual) {}
