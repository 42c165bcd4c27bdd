package dev.riesz.report;

/**
 * How a fitted surrogate does on points that it was not fitted to.
 *
 * @param name the surrogate
 * @param agreement the share of the exact admissibility decisions that it makes too
 * @param logError the root mean square error of the decimal logarithms of its singular values
 * @param trueLogs a selection of the true singular values, as decimal logarithms
 * @param predictedLogs its predictions for those
 * @param trainingCurve the loss by epoch, or nothing
 */
public record SurrogateReport(
    String name,
    double agreement,
    double logError,
    double[] trueLogs,
    double[] predictedLogs,
    double[] trainingCurve) {}
