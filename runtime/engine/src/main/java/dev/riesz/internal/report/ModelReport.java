package dev.riesz.internal.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a trained model holds.
 *
 * @param facts labelled lines in reading order: sizes, samples, blocks, warm start, preconditioner
 * @param surrogates each fitted surrogate's accuracy
 * @param bestSurrogate the default one, unless the model holds no blocks
 * @param warnings what went wrong in training without stopping it
 */
public record ModelReport(
    Map<String, String> facts,
    List<SurrogateReport> surrogates,
    Optional<String> bestSurrogate,
    List<String> warnings) {}
