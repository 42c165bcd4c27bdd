package dev.riesz.api.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.riesz.api.BadInputException;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.MatrixFeatures_DSCC;
import org.ejml.sparse.csc.NormOps_DSCC;
import org.ejml.sparse.csc.RandomMatrices_DSCC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixMarketTest {
  private static final String BANNER = "%%MatrixMarket matrix ";

  /** A bar stands for a line end. */
  private static DMatrixSparseCSC read(String text) throws IOException {
    return MatrixMarket.readSparse(Bytes.of(text.replace('|', '\n')), "A.mtx");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      textBlock =
          """
          coordinate real general|2 2 4|2 2 1.5D0|1 2 2|2 2 2.5|1 1 1: 1 2 0 4
          COORDINATE Integer Symmetric|% note||2 2 2||2 1 3|% note|2 2 4 % note||: 0 3 3 4
          coordinate real symmetric|2 2 1|1 2 3: 0 3 3 0
          coordinate real skew-symmetric|2 2 1|2 1 3: 0 -3 3 0
          coordinate pattern general|2 2 2|1 2|2 1: 0 1 1 0
          array real general|2 2|1|2|3|4: 1 3 2 4
          array real symmetric|2 2|1|2|3: 1 2 2 3
          array integer skew-symmetric|2 2|5: 0 -5 5 0
          array real general|3 1|1 2 3: 1 2 3
          coordinate real general;;|2;2;2|;;|1;1;0,5|2;2;-1,25e1: 0.5 0 0 -12.5
          coordinate real general|2 2 1|1 2 0,5: 0 0.5 0 0
          coordinate real general,,|2,2,1|1,2,0.5: 0 0.5 0 0
          coordinate real general|1 1 0: 0
          """)
  void readsEveryKind(String text, String byRows) throws IOException {
    DMatrixSparseCSC matrix = read("A title|" + BANNER + text);
    assertThat(CommonOps_DSCC.checkStructure(matrix)).isTrue();
    assertThat(new DMatrixRMaj(matrix).data)
        .containsExactly(Stream.of(byRows.split(" ")).mapToDouble(Double::parseDouble).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      textBlock =
          """
          coordinate complex general|1 1 1|1 1 1 1: 1: complex
          coordinate real: 1: incomplete
          sparse real general|1 1 0: 1: coordinate or array
          array pattern general|1 1: 1: cannot be a pattern
          coordinate real general: 1: truncated
          coordinate real general|2 2|1 1 1: 2: number of entries is missing
          array real general|1 1 1|1: 2: too many numbers
          coordinate real general|-2 2 0: 2: not negative
          coordinate real symmetric|2 3 0: 2: cannot be symmetric
          coordinate real general|2 2 1|1 1 NaN: 3: not finite
          coordinate real general|2 2 1|1 1 1e400: 3: not finite
          coordinate real general|2 2 2|1 1 1e308|1 1 1e308: 4: not finite
          coordinate real general|2 2 1|1 1 1.0f: 3: not a number
          coordinate real general|2 2 1|0 1 1: 3: counts from 1
          coordinate real general|2 2 1|1 3 1: 3: outside
          coordinate real general|2 2 1|1.5 1 1: 3: whole number
          coordinate real general|2 2 1|1 1: 3: value is missing
          coordinate real general|2 2 1|1 1 1 1: 3: more than two indices
          coordinate real general|2,2,1|1,1,0,5: 3: more than two indices
          coordinate real general|2 2 2|1 1 1|: 3: after 1 of the 2
          coordinate real general|2 2 1|1 1 1||2 2 1: 5: more than the 1
          coordinate integer general|2 2 1|1 1 1.5: 3: not an integer
          coordinate real skew-symmetric|2 2 1|1 1 1: 3: diagonal
          coordinate real symmetric|2 2 2|2 1 1|1 2 1: 4: both sides
          array real general|2 2|1 2|3 4: 3: ambiguous
          array real general|2 1|1: 3: after 1 of the 2
          """)
  void refusesWithFileAndLine(String text, int line, String cause) {
    assertThatThrownBy(() -> read(BANNER + text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("A.mtx, line " + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void allocatesNothingOnTheHeadersWord() {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (String size :
        List.of(
            "coordinate real general|9 9 2000000000",
            "coordinate real general|2000000000 2000000000 1|1 1 1",
            "coordinate real general|9000000 9000000 400000000|1 1 1",
            "array real general|20000 20000|1")) {
      assertThatThrownBy(() -> read(BANNER + size)).isInstanceOf(BadInputException.class);
      long before = threads.getCurrentThreadAllocatedBytes();
      assertThatThrownBy(() -> read(BANNER + size)).isInstanceOf(BadInputException.class);
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1 << 20);
    }
    assertThatThrownBy(
            () ->
                MatrixMarket.readColumns(
                    Bytes.of(BANNER + "coordinate real general\n90000 90000 0"), "L"))
        .hasMessageContaining("too large to hold as vectors");
  }

  @Test
  void readsBackTheBitsThatItWrote() throws IOException {
    Random random = new Random(1);
    DMatrixSparseCSC matrix = RandomMatrices_DSCC.rectangle(90, 70, 4000, random);
    StringWriter sparse = new StringWriter();
    MatrixMarket.write(matrix, sparse);
    assertThat(MatrixFeatures_DSCC.isEqualsSort(read(sparse.toString()), matrix, 0)).isTrue();
    List<double[]> columns = List.of(random.doubles(3).toArray(), new double[] {0, 1e-310, -1e300});
    StringWriter dense = new StringWriter();
    MatrixMarket.writeColumns(columns, dense);
    assertThat(MatrixMarket.readColumns(Bytes.of(dense.toString()), "L"))
        .containsExactlyElementsOf(columns);
  }

  @Test
  void readsPublicFilesAsSciPyDoes() throws IOException {
    Path folder = Path.of(System.getProperty("riesz.shared", "absent"), "matrix-market");
    assumeTrue(Files.isDirectory(folder));
    List<String> rows = Files.readAllLines(folder.resolve("expected.tsv"));
    assertThat(rows).hasSizeGreaterThan(1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      String text = Files.readString(folder.resolve(cells[0]));
      if (cells[7].endsWith("j") || cells[7].equals("nan")) {
        assertThatThrownBy(() -> read(text))
            .hasMessageContaining(cells[7].endsWith("j") ? "complex" : "not finite");
        continue;
      }
      DMatrixSparseCSC matrix = read(text);
      assertThat(matrix.numRows + " " + matrix.numCols).isEqualTo(cells[4] + " " + cells[5]);
      assertThat(NormOps_DSCC.normF(matrix))
          .as(row)
          .isCloseTo(Double.parseDouble(cells[6]), within(1e-8));
      assertThat(CommonOps_DSCC.elementSum(matrix))
          .as(row)
          .isCloseTo(Double.parseDouble(cells[7]), within(1e-8));
    }
  }
}
