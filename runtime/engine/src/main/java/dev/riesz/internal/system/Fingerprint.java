package dev.riesz.internal.system;

import dev.riesz.api.Parameters;
import dev.riesz.api.text.Numbers;
import dev.riesz.internal.algebra.Vectors;
import dev.riesz.internal.storage.SectionReader;
import dev.riesz.internal.storage.SectionWriter;
import dev.riesz.linalg.internal.kernel.Dense;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A few random projections of a problem's matrices, coefficients and load. Unlike a hash, it
 * survives the rounding differences between machines.
 *
 * @param marks by the name of each part: a value, and the scale that its rounding is relative to
 */
public record Fingerprint(Map<String, double[]> marks) {
  private static final double TOLERANCE = 1e-9;

  /** An interpolated term is far more sensitive to rounding than the sum of all terms. */
  private static final double SINGLE_TERM_SLACK = 1e5;

  private static final double[] SAMPLES = {0.21, 0.58, 0.93};

  public static Fingerprint of(CheckedSystem system) {
    return of(system, true);
  }

  private static Fingerprint of(CheckedSystem system, boolean withGram) {
    Map<String, double[]> marks = new LinkedHashMap<>();
    marks.put("the trial size", new double[] {system.trialSize(), 0});
    marks.put("the test size", new double[] {system.testSize(), 0});
    marks.put("the number of terms", new double[] {system.terms().size(), 0});
    double[] left = Vectors.random(system.testSize(), 2);
    double[] right = Vectors.random(system.testSize(), 3);
    double[] product = new double[system.testSize()];
    if (withGram) {
      system.gram().multiplyTransposed(left, product);
      marks.put("G", mark(product, right));
    }
    product = new double[system.trialSize()];
    double[] projections = new double[system.terms().size()];
    double[] sizes = new double[system.terms().size()];
    for (int k = 0; k < projections.length; k++) {
      system.terms().get(k).multiplyTransposed(left, product);
      double[] mark = mark(product, right);
      projections[k] = mark[0];
      sizes[k] = mark[1];
      marks.put("term B" + k, new double[] {mark[0], SINGLE_TERM_SLACK * mark[1]});
    }
    for (int s = 0; s < SAMPLES.length; s++) {
      double[] unit = new double[system.space().dimension()];
      for (int d = 0; d < unit.length; d++) {
        unit[d] = (SAMPLES[s] + 0.381966 * d) % 1;
      }
      Parameters mu = system.space().fromUnit(unit);
      double[] thetas = system.problem().operator().thetas(mu);
      double size =
          IntStream.range(0, thetas.length).mapToDouble(k -> Math.abs(thetas[k]) * sizes[k]).sum();
      marks.put("B at sample " + s, new double[] {Dense.dot(thetas, projections), size});
      marks.put("the load at sample " + s, mark(system.problem().load().at(mu), left));
    }
    return new Fingerprint(marks);
  }

  public static Fingerprint read(SectionReader in) {
    Map<String, double[]> marks = new LinkedHashMap<>();
    for (int left = in.readCount(); left > 0; left--) {
      marks.put(in.readString(), new double[] {in.readDouble(), in.readDouble()});
    }
    return new Fingerprint(marks);
  }

  public void write(SectionWriter out) {
    out.writeInt(marks.size());
    marks.forEach(
        (name, mark) -> {
          out.writeString(name);
          out.writeDouble(mark[0]);
          out.writeDouble(mark[1]);
        });
  }

  /** The first part in which another problem differs from this one. */
  public Optional<String> difference(Fingerprint other) {
    return marks.entrySet().stream()
        .filter(entry -> !agree(entry.getValue(), other.marks.get(entry.getKey())))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** Whether a problem has these B and L, which can be told without assembling its G. */
  public boolean agreesApartFromGram(CheckedSystem system) {
    return of(system, false).marks.entrySet().stream()
        .allMatch(
            found -> {
              double[] stored = marks.get(found.getKey());
              return stored != null && agree(stored, found.getValue());
            });
  }

  /** The values as text, to hash. */
  public String digest() {
    return marks.values().stream()
        .map(mark -> Numbers.rounded(mark[0], 8))
        .collect(Collectors.joining(" "));
  }

  private static boolean agree(double[] stored, double @Nullable [] found) {
    return found != null
        && (Double.compare(stored[0], found[0]) == 0
            || Math.abs(stored[0] - found[0]) <= TOLERANCE * stored[1]);
  }

  private static double[] mark(double[] values, double[] weights) {
    return new double[] {
      Dense.dot(Math.min(values.length, weights.length), values, 0, weights, 0), Dense.norm(values)
    };
  }
}
