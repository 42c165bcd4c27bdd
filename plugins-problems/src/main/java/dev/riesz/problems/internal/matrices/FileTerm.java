package dev.riesz.problems.internal.matrices;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Entry;
import dev.riesz.api.ParameterSpace;
import dev.riesz.api.Setting;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.problems.internal.formula.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One entry of a list such as {@code [{ file = "B1.mtx", theta = "epsilon" }]}.
 *
 * @param file the path as the case gives it
 * @param theta a number or the text of a formula
 * @param label where the entry stands, for messages
 */
record FileTerm(String file, Object theta, String label) {
  private static final int MAX_TERMS = 1000;
  private static final List<String> KEYS = List.of("file", "theta");

  /** A list of terms. A lone term needs no list, and one without a θ only its file's name. */
  static Setting<List<FileTerm>> setting(String key, String help) {
    return Setting.of(
        key,
        "a list of { file = \"NAME.mtx\", theta = \"FORMULA\" }",
        help,
        value -> list(value, key));
  }

  /** The terms that a value lists. The key names it in messages. */
  static List<FileTerm> list(Object value, String key) {
    List<?> entries = value instanceof List<?> list ? list : List.of(value);
    if (entries.isEmpty()) {
      throw new IllegalArgumentException();
    } else if (entries.size() > MAX_TERMS) {
      throw new BadInputException(
          "%s has %s terms, and the limit is %s. Sum those that share a theta."
              .formatted(key, entries.size(), MAX_TERMS));
    }
    return IntStream.range(0, entries.size())
        .mapToObj(i -> of(entries.get(i), "term %s of %s".formatted(i + 1, key)))
        .toList();
  }

  private static FileTerm of(Object entry, String label) {
    Entry fields =
        Entry.of(entry instanceof Map<?, ?> table ? table : Map.of("file", entry), label, KEYS);
    if (fields.find("file").orElse("") instanceof String file && !file.isBlank()) {
      return new FileTerm(file, fields.find("theta").orElse(1), label);
    }
    throw new BadInputException(
        "In %s, no file is named. Add file = \"NAME.mtx\".".formatted(label));
  }

  /** The terms with their formulas parsed and their files still unread. */
  static AffineSum<String> parse(List<FileTerm> terms, ParameterSpace space) {
    List<AffineSum.Term<String>> parsed = new ArrayList<>();
    for (FileTerm term : terms) {
      Formula theta = Formula.of(term.theta, space.names(), "The theta in " + term.label);
      parsed.add(new AffineSum.Term<>(theta.toCoefficient(), term.file));
    }
    return new AffineSum<>(parsed);
  }
}
