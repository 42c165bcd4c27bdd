package dev.riesz.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a trained model holds. Hosts do not construct this.
 *
 * @param facts labelled lines in reading order: sizes, samples, blocks, warm start, preconditioner
 * @param surrogates each fitted surrogate's accuracy
 * @param bestSurrogate the one that a solve through H takes unless another is named; none if H was
 *     not trained
 * @param warnings what went wrong in training without stopping it
 */
public record ModelReport(
    Map<String, String> facts,
    List<SurrogateReport> surrogates,
    Optional<String> bestSurrogate,
    List<String> warnings) {}
