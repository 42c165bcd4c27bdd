package dev.riesz.study;

import java.util.List;

/**
 * The statistics of one field over the converged rows, at the nodes of the problem's {@link
 * dev.riesz.api.problem.Evaluator#tessellation}. A problem that has only matrices has those of its
 * coefficients. Hosts do not construct this.
 *
 * @param name the field's name
 * @param mean an array for each of its components
 * @param standardDeviation likewise; it divides by one less than the number of rows
 */
public record FieldStatistics(String name, List<double[]> mean, List<double[]> standardDeviation) {}
