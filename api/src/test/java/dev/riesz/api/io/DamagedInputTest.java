package dev.riesz.api.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.api.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Whatever the damage, a reader gives a sound result or its own one-line error. */
@Timeout(60)
class DamagedInputTest {
  private static final int TRIALS = 1500;
  private static final List<String> SPLINTERS =
      List.of(
          "\n",
          "\r",
          " ",
          ",",
          ";",
          "\t",
          "\"",
          "%",
          "#",
          "-",
          ".",
          "e",
          "0",
          "99999",
          "2000000000",
          "nan",
          "sep=",
          "[",
          ")",
          "x",
          "\0",
          "é");

  private interface Check {
    void on(InputStream in) throws IOException;
  }

  @Test
  void matrices() throws IOException {
    damage(
        in -> {
          DMatrixSparseCSC matrix = MatrixMarket.readSparse(in, "file");
          assertThat(CommonOps_DSCC.checkStructure(matrix)).isTrue();
          assertThat(Arrays.stream(matrix.nz_values).allMatch(Double::isFinite)).isTrue();
        },
        "%%MatrixMarket matrix coordinate real symmetric\n% note\n3 3 4\n1 1 1.5\n2 1 -2e-3\n3 2 1D2\n3 3 4\n",
        "%%MatrixMarket matrix array real skew-symmetric\n3 3\n1.25\n-2.5\n3.75\n");
  }

  @Test
  void tables() throws IOException {
    damage(
        in -> {
          try (Table table = Table.open(in, "file", List.of("a", "b"))) {
            for (double[] row = table.next(); row != null; row = table.next()) {
              assertThat(row).hasSameSizeAs(table.columns());
              assertThat(Arrays.stream(row).allMatch(Double::isFinite)).isTrue();
            }
          }
        },
        "title\na [m],note,B\n1.5,\"x, y\",2\n\n3e-2,z,4\n",
        "sep=;\na;b\n(m);(s)\n1,5;2\n3;4,25\n");
  }

  @Test
  void points() throws IOException {
    damage(
        in -> assertThat(Table.readPoints(in, "file").size()).isNotNegative(),
        "# x y z\n0.5 1 2\n3 4.5 5\n",
        "id,p,q\n1,0.5,1\n2,3,4.5\n",
        "0,5;1\n2;3,5\n");
  }

  private static void damage(Check check, String... samples) throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      try {
        check.on(new ByteArrayInputStream(damaged(samples[trial % samples.length], random)));
      } catch (BadInputException e) {
        assertThat(e.getMessage()).startsWith("file").hasLineCount(1);
        refused++;
      }
    }
    assertThat(refused).isBetween(TRIALS / 20, TRIALS - TRIALS / 50);
  }

  private static byte[] damaged(String sample, Random random) throws IOException {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(4), SPLINTERS.get(random.nextInt(SPLINTERS.size())));
    }
    byte[] bytes =
        text.toString().getBytes(random.nextInt(4) == 0 ? StandardCharsets.UTF_16 : UTF_8);
    bytes = random.nextInt(4) == 0 ? Bytes.gzip(bytes) : bytes;
    if (random.nextInt(3) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return random.nextInt(5) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }
}
