package dev.riesz.api.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riesz.api.BadInputException;
import dev.riesz.api.problem.Points;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A tilde stands for a line end. */
class TableTest {
  private static Table open(String text, String... wanted) throws IOException {
    return Table.open(Bytes.of(text.replace('~', '\n')), "p.csv", List.of(wanted));
  }

  private static List<Double> values(String text, String... wanted) throws IOException {
    List<Double> values = new ArrayList<>();
    try (Table table = open(text, wanted)) {
      for (double[] row = table.next(); row != null; row = table.next()) {
        Arrays.stream(row).forEach(values::add);
      }
    }
    return values;
  }

  private static Points points(String text) throws IOException {
    return Table.readPoints(Bytes.of(text.replace('~', '\n')), "p.csv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "eps,k~0.001,2.5~1.125,-3",
        "K , EPS ~2.5 , 1e-3~ ~-3 , 1.125~,~~",
        "eps;k;~0,001;2,5;~1,125;-3;~;;",
        "eps\tk~0,001\t2,5~1,125\t-3",
        "\"eps\",\"k\"~\"0,001\",\"2,5\"~\"1,125\",\"-3\"",
        "  eps   k~ 0.001  2.5~ 1.125\t-3 ",
        "sep=:~eps:k~0.001:2.5~1.125:-3",
        "A sweep of eps and k~Author: \"me, 2024~~eps,k~0.001,2.5~1.125,-3",
        "eps,0.1~2,3~eps,k~0.001,2.5~1.125,-3",
        "# eps k~1.0e-03 2.5e+00~# a remark~1.125 -3",
        "eps,k~# eps and k are small~0.001,2.5~1.125,-3",
        ",note,eps,k~0,\"a, \"\"b\"\"~c\",0.001,2.5~1,,1.125,-3",
        "eps [m2/s],k (1/m)~0.001,2.5~1.125,−3",
        "eps,k~-,(1/m)~０.００１,\u00a02.5~1.125,-3",
        "id,\"speed~(m/s)\",eps,k,notes~1,0.7,0.001,2.5,~2,0.8,1.125,-3,",
        "\"eps~(m2/s)\";\"a~~\"\"b\"\"~# c\";\"k~\"~0,001;7;2,5~1,125;8;-3",
        "eps, \"a, b\" ,k~0.001, \"c,~~9,9,9~\" ,2.5~1.125,,-3",
        "size,eps,k~5 \"x,0.001,2.5~6\",1.125,-3",
        "eps,k~# see, \"the notes~0.001,2.5~\"1.125\",-3",
        "eps,k,converged,iterations,residual,error_estimate,error_l2,failure,k~0.001,2.5,true,1,2,3,4,,5~1.125,-3,true,1,2,3,4,,5",
        "```csv~eps,k~0.001,2.5~eps,k~1.125,-3~```",
      })
  void findsColumnsByName(String text) throws IOException {
    assertThat(values(text, "eps", "k")).containsExactly(0.001, 2.5, 1.125, -3.0);
  }

  @Test
  void aLabelMayStartLikeAComment() throws IOException {
    String text = "label,eps~A,0.1~% change,0.2~# 3,0.3~# a remark~\"B\",0.4~% rest,none";
    assertThat(values(text, "eps")).containsExactly(0.1, 0.2, 0.3, 0.4);
    assertThat(warnings(text))
        .satisfiesExactly(
            read -> assertThat(read).contains("p.csv, lines 3, 4", "read as data"),
            skipped -> assertThat(skipped).contains("line 7", "skipped"));

    String outOfUse = "id,eps~1,0.1~# 2,0.2~3,0.3";
    assertThat(values(outOfUse, "eps")).containsExactly(0.1, 0.3);
    assertThat(warnings(outOfUse)).singleElement().asString().contains("line 3", "skipped");
  }

  private static List<String> warnings(String text) throws IOException {
    try (Table table = open(text, "eps")) {
      while (table.next() != null) {
        assertThat(table.line()).isPositive();
      }
      return table.warnings();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "residual",
        "converged",
        "failure",
        "=k",
        "-k",
        "a;@b",
        "%k",
        "# k",
        "a,\"b\"",
        "k\tk",
        "k (m)"
      })
  void everyNameThatAStudyWritesIsReadBack(String name) throws IOException {
    String text =
        Csv.header(
                List.of(
                    name,
                    "eps",
                    "converged",
                    "iterations",
                    "residual",
                    "error_estimate",
                    "error_l2",
                    "failure"))
            + "1,2,false,3,4,5,6,Bad eps and other here~";
    assertThat(values(text, name, "eps", "other")).containsExactly(1.0, 2.0);
    assertThat(values(text, "eps", "iterations")).containsExactly(2.0);
  }

  @Test
  void aQuotedCellMayHaveManyLines() throws IOException {
    assertThat(values("note,eps~\"" + "1,2~".repeat(500) + "\",0.5", "eps")).containsExactly(0.5);
  }

  @Test
  void reportsWhatItFoundAndIgnored() throws IOException {
    try (Table table = open("title~K,epsilom,k~~1,2,3", "k", "epsilon", "K")) {
      assertThat(table.columns()).containsExactly("k", "K");
      assertThat(table.ignored()).containsExactly("epsilom");
      assertThat(table.next()).containsExactly(3, 1);
      assertThat(table.line()).isEqualTo(4);
      assertThat(table.next()).isNull();
    }
    assertThat(values("Values of eps~EPS~0,5~2", "eps")).containsExactly(0.5, 2.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      textBlock =
          """
          ~~: 1: empty
          0.1,2~0.2,3: 1: no header
          eps,eps~1,2: 1: two columns
          eps,k~1,2~1,: 3: cell is empty
          eps,k~1,2~3: 3: cell is empty
          eps,k~#N/A,2: 2: not a number
          eps,k~n/a,n/a~1,2: 2: not a number
          eps,k~1,NaN: 2: not finite
          eps,k~1,10²: 2: not a number
          eps,k~0,5,2,5: 2: semicolons
          eps,k,~0,5,2: 2: semicolons
          eps k note~1 2: 2: do not match
          eps,k~0.5,"1,250": 2: thousands
          eps;k~0,5;1.250: 2: thousands
          eps;k~0,5;1.250,5: 2: thousands
          eps,k~1,"2~3,4: 2: never closed
          run,eps,k~a,1,2~Total,1,2: 3: totals
          """)
  void refusesWithFileAndLine(String text, int line, String cause) {
    assertThatThrownBy(() -> values(text, "eps", "k"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("p.csv, line " + line + ": ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y~0.5,1~2,3.5",
        "0.5,1~2,3.5",
        "0,5;1~2;3,5",
        "0,5 1~2 3,5",
        "0.5\t1\t~2\t3.5\t",
        "Mesh 7~~0.5 1~2 3.5",
        "Points in x and y~0.5,1~2,3.5",
        "id,Y,X,label~1,1,0.5,7~2,3.5,2,8",
        "r,z~0.5,1~2,3.5",
        "node;east;north~1;0,5;1~2;2;3,5",
        "0.5,1,left wall~2,3.5,inlet",
      })
  void readsPointsWithOrWithoutAHeader(String text) throws IOException {
    Points points = points(text);
    assertThat(List.of(points.dimension(), points.size())).containsExactly(2, 2);
    assertThat(List.of(points.get(0, 0), points.get(0, 1), points.get(1, 0), points.get(1, 1)))
        .containsExactly(0.5, 1.0, 2.0, 3.5);
  }

  @Test
  void refusesPointsThatCouldBeReadTwoWays() throws IOException {
    assertThatThrownBy(() -> points("0,5~1,5")).hasMessageContaining("decimal comma");
    assertThatThrownBy(() -> points("1 2 3 4~5 6 7 8")).hasMessageContaining("4 columns");
    assertThatThrownBy(() -> points("0.5,oops~1.5,2~2.5,3")).hasMessageContaining("line 1");
    assertThatThrownBy(() -> points("x,y")).hasMessageContaining("no points");
    assertThat(points("x~0,5~1,5").get(1, 0)).isEqualTo(1.5);
    assertThat(points("a,b~0,5~1,5").get(1, 1)).isEqualTo(5);
  }

  @Test
  void readsOnlyAsFarAsItIsAsked() throws IOException {
    InputStream endless =
        new InputStream() {
          private int position;

          @Override
          public int read() {
            return "7\n".charAt(position++ % 2);
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            buffer[offset] = (byte) read();
            return 1;
          }
        };
    try (Table table =
        Table.open(new SequenceInputStream(Bytes.of("k\n"), endless), "p", List.of("k"))) {
      for (int row = 0; row < 1000; row++) {
        assertThat(table.next()).containsExactly(7);
      }
    }
  }
}
