package dev.riesz.cli.internal.sweep;

import static dev.riesz.cli.internal.Invocation.riesz;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riesz.cli.internal.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepInTimeTest {
  @TempDir Path folder;

  /** A chain x₁ → x₂ → nothing with the rates a and 1, so x₂ = a (e⁻ᵗ − e⁻ᵃᵗ) / (a − 1). */
  private Path chain() throws IOException {
    String header = "%%MatrixMarket matrix array real general\n";
    Map<String, String> files =
        Map.of(
            "A",
            "2 2\n1\n-1\n0\n0\n",
            "B",
            "2 2\n0\n0\n0\n1\n",
            "M",
            "2 2\n1\n0\n0\n1\n",
            "L",
            "2 1\n0\n0\n",
            "first",
            "2 1\n1\n0\n",
            "second",
            "2 1\n0\n1\n");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey() + ".mtx"), header + file.getValue());
    }
    return Files.writeString(
        folder.resolve("case.toml"),
        """
        problem = "matrices"
        parameters.a = { min = 2, max = 5 }
        time = { end = 2, steps = 400 }
        [matrices]
        operator = [{ file = "A.mtx", theta = "a" }, { file = "B.mtx" }]
        load = [{ file = "L.mtx" }]
        mass = "M.mtx"
        initial = "first.mtx"
        [[quantity]]
        name = "daughter"
        vector = [{ file = "second.mtx" }]
        """);
  }

  @Test
  void aRowHasTheFinalValueThePeakAndItsTime() throws IOException {
    Path rows = folder.resolve("runs.csv");
    Invocation run = riesz("sweep -p a=2,5", chain(), "-o", rows).exits(0);
    assertThat(run.out()).contains("time of the peak of daughter", "t = 2");
    String csv = Files.readString(rows);
    for (int i = 0; i < 2; i++) {
      double a = Rows.numbers(csv, "a")[i];
      DoubleUnaryOperator exact = t -> a * (Math.exp(-t) - Math.exp(-a * t)) / (a - 1);
      double when = Math.log(a) / (a - 1);
      assertThat(Rows.numbers(csv, "daughter")[i]).isCloseTo(exact.applyAsDouble(2), within(1e-5));
      assertThat(Rows.numbers(csv, "daughter_peak")[i])
          .isCloseTo(exact.applyAsDouble(when), within(1e-4));
      assertThat(Rows.numbers(csv, "daughter_peak_time")[i]).isCloseTo(when, within(0.003));
    }
    assertThat(riesz("sweep -p a=2,5,3 --resume", chain(), "-o", rows).exits(0).err())
        .contains("Resuming after 2 of 3");
    assertThat(Files.readString(rows)).startsWith(csv).hasLineCount(4);
  }

  @Test
  void whatDoesNotApplyIsRefusedWithItsReason() throws IOException {
    Path target = chain();
    riesz("sweep -p a=2,5 --master local[2]", target).isRefused("time-dependent", "trained");
    riesz("sweep -p a=2,5", target, "--load", folder.resolve("L.mtx"))
        .isRefused("time-dependent", "--load");
    riesz("sweep -p a=2,5 --gradient", target).isRefused("time-dependent", "--gradient");
    riesz("sweep -p t=1,2", target).isRefused("'t'");
  }
}
