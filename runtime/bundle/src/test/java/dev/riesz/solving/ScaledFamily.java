package dev.riesz.solving;

import com.google.common.primitives.Doubles;
import dev.riesz.api.Parameter;
import dev.riesz.api.problem.AffineSum;
import dev.riesz.api.problem.Coefficient;
import dev.riesz.api.problem.Load;
import dev.riesz.api.problem.Problem;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.problem.ProblemRequest;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A random affine family: a chain of two materials with a wind, made hard by scaling, penalties and
 * zero diagonals. B = B₀ + k B₁, and L = L₀ + k L₁.
 */
final class ScaledFamily implements ProblemFamily {
  private static final MathContext DIGITS = new MathContext(300);

  /** The natural size of each unknown. */
  final double[] units;

  /** Whether scaling B and G alike gives a well conditioned system. */
  final boolean wellConditioned;

  private final int m;
  private final int n;
  private final double leastK;
  private final double[][][] terms;
  private final double[][] loads;
  private final double[][] gram;

  ScaledFamily(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    n = 6 + random.nextInt(12);
    m = n + (random.nextBoolean() ? 0 : 1 + random.nextInt(6));
    leastK = Math.pow(10, -1 - random.nextInt(8));
    terms = new double[2][m][n];
    loads = new double[2][m];
    gram = new double[m][m];
    units = new double[n];
    chain(random);
    double[] rowScales = scales(m, random);
    boolean penalty = random.nextInt(3) == 0;
    if (penalty) {
      terms[0][0][0] = 1e30;
      loads[0][0] = 1e30 * random.nextInt(2);
    }
    if (random.nextInt(3) == 0) {
      constrainByLastUnknown();
    }
    boolean gramFollowsRows = random.nextInt(4) > 0;
    wellConditioned = m == n || gramFollowsRows;
    double[] columnScales = scales(n, random);
    Arrays.setAll(units, j -> 1 / columnScales[j]);
    scale(rowScales, columnScales, gramFollowsRows);
    if (random.nextInt(3) == 0) {
      // Shifting the columns leaves zeros on the diagonal.
      for (double[][] term : terms) {
        Arrays.stream(term).forEach(row -> Collections.rotate(Doubles.asList(row), 3));
      }
      Collections.rotate(Doubles.asList(units), 3);
    }
  }

  private void chain(Random random) {
    for (int link = 0; link <= n; link++) {
      double[][] term = terms[link > n / 2 ? 1 : 0];
      double conductance = random.nextDouble(0.5, 2);
      double wind = random.nextDouble(0, 0.5);
      for (int i = Math.max(0, link - 1); i <= Math.min(link, n - 1); i++) {
        for (int j = Math.max(0, link - 1); j <= Math.min(link, n - 1); j++) {
          term[i][j] += (i == j ? 1 : -1) * (conductance + (i == link ? wind : 0));
        }
      }
    }
    for (int i = 0; i < m; i++) {
      int material = (i < n ? i > n / 2 : random.nextBoolean()) ? 1 : 0;
      for (int entry = 0; i >= n && entry < 3; entry++) {
        terms[material][i][random.nextInt(n)] += random.nextGaussian();
      }
      loads[material][i] = random.nextDouble(-1, 2);
      gram[i][i] = 3;
      if (i > 0) {
        gram[i][i - 1] = -1;
        gram[i - 1][i] = -1;
      }
    }
  }

  /** Makes the last unknown a Lagrange multiplier, whose diagonal entry is zero. */
  private void constrainByLastUnknown() {
    terms[1][n - 1][n - 1] = 0;
  }

  private static double[] scales(int count, Random random) {
    double decades = new double[] {0, 3, 15}[random.nextInt(3)];
    return random.doubles(count, -1, 1).map(share -> Math.pow(10, decades * share)).toArray();
  }

  private void scale(double[] rows, double[] columns, boolean gramToo) {
    for (int i = 0; i < m; i++) {
      for (int k = 0; k < 2; k++) {
        loads[k][i] *= rows[i];
        for (int j = 0; j < n; j++) {
          terms[k][i][j] *= rows[i] * columns[j];
        }
      }
      for (int j = 0; j < m && gramToo; j++) {
        gram[i][j] *= rows[i] * rows[j];
      }
    }
  }

  @Override
  public String name() {
    return "scaled";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.log("k", leastK, 1));
  }

  @Override
  public Problem build(ProblemRequest request) {
    Coefficient k = Coefficient.parameter("k");
    return Problem.builder(
            TinyFamily.sparse(gram),
            AffineSum.of(Coefficient.ONE, TinyFamily.sparse(terms[0]))
                .plus(k, TinyFamily.sparse(terms[1])),
            Load.of(AffineSum.of(Coefficient.ONE, loads[0]).plus(k, loads[1])))
        .build();
  }

  /** About the load's norm in G⁻¹, whose rounding is the least residual that can be told. */
  double loadSize() {
    return IntStream.range(0, m)
        .mapToDouble(i -> Math.hypot(loads[0][i], loads[1][i]) / Math.sqrt(gram[i][i]))
        .sum();
  }

  /** The x of the saddle-point system, by Gaussian elimination with 300 digits. */
  double[] exact(double k) {
    int size = m + n;
    BigDecimal[][] a = new BigDecimal[size][size + 1];
    Arrays.stream(a).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < m; j++) {
        a[i][j] = new BigDecimal(gram[i][j]);
      }
      for (int j = 0; j < n; j++) {
        a[i][m + j] = affine(terms[0][i][j], k, terms[1][i][j]);
        a[m + j][i] = a[i][m + j];
      }
      a[i][size] = affine(loads[0][i], k, loads[1][i]);
    }
    // G and the Schur complement are definite, so no pivot is zero.
    for (int p = 0; p < size; p++) {
      for (int i = p + 1; i < size; i++) {
        BigDecimal factor = a[i][p].divide(a[p][p], DIGITS);
        for (int j = p; j <= size && factor.signum() != 0; j++) {
          a[i][j] = a[i][j].subtract(factor.multiply(a[p][j]), DIGITS);
        }
      }
    }
    double[] x = new double[n];
    for (int p = size - 1; p >= m; p--) {
      BigDecimal value = a[p][size].divide(a[p][p], DIGITS);
      x[p - m] = value.doubleValue();
      for (int i = m; i < p; i++) {
        a[i][size] = a[i][size].subtract(value.multiply(a[i][p]), DIGITS);
      }
    }
    return x;
  }

  private static BigDecimal affine(double fixed, double k, double varying) {
    return new BigDecimal(fixed).add(new BigDecimal(k).multiply(new BigDecimal(varying)));
  }
}
