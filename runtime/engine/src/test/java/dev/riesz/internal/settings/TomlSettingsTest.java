package dev.riesz.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Settings;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

class TomlSettingsTest {
  private static final String CASE =
      """
      problem = "p" # a comment
      [parameters]
      zeta = { min = 1e-4, max = 1 }
      "<b>a.b</b>" = { min = 0, max = 2.5 }
      [mesh]
      box = [[-1, 1], [0, 2.0]]
      [[boundary]]
      sides = ["left"]
      value = "y < \\"0.25\\" \\u00e9"
      """;

  @Test
  void keysAreDottedAndKeepTheirOrder() {
    assertThat(TomlSettings.parse(CASE, "case").asMap().keySet())
        .containsExactly(
            "problem",
            "parameters.zeta.min",
            "parameters.zeta.max",
            "parameters.<b>a.b</b>.min",
            "parameters.<b>a.b</b>.max",
            "mesh.box",
            "boundary");
  }

  @Test
  void printedSettingsReadBack() {
    Settings settings = TomlSettings.parse(CASE, "case");
    assertThat(TomlSettings.parse(settings.toString(), "again")).isEqualTo(settings);
  }

  @Test
  void anAssignmentIsTomlOrElseABareWord() {
    Map<String, Object> expected =
        Map.of(
            "3",
            3L,
            ".5",
            0.5,
            "1e-7",
            1e-7,
            "True",
            true,
            "exact-svd",
            "exact-svd",
            "\"3\"",
            "3",
            "x == 1",
            "x == 1",
            "[4, 5]",
            List.of(4L, 5L),
            "[halving,uniform]",
            List.of("halving", "uniform"));
    expected.forEach(
        (text, value) ->
            assertThat(TomlSettings.assignment("a.b=" + text).asMap())
                .isEqualTo(Map.of("a.b", value)));
    assertThatThrownBy(() -> TomlSettings.assignment("a=[1, 2"))
        .hasMessageContaining("Close every bracket");
    assertThatThrownBy(() -> TomlSettings.assignment("a")).hasMessageContaining("key=value");
  }

  @Test
  void aSyntaxErrorNamesItsLineAndItsLikelyCause() {
    assertThatThrownBy(() -> TomlSettings.parse("a = 1\nb = 0,5\n", "case.toml"))
        .hasMessageContainingAll("case.toml, line 2", "decimal point");
    assertThatThrownBy(() -> TomlSettings.parse("a = " + "[".repeat(50_000), "case.toml"))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void runsOfCommentsAndEmptyLinesNeverReachTheParser() {
    String gap = "# it's \"a\" remark\n\n  \n".repeat(20_000);
    String text = gap + "a = [1," + gap + "2]\n" + gap + "b = 3 # c\n" + gap;
    assertThat(BareToml.of(text).text()).isEqualTo("a = [1,\n2]\nb = 3 \n");
    assertThat(TomlSettings.parse(text, "case").asMap())
        .isEqualTo(Map.of("a", List.of(1L, 2L), "b", 3L));
    assertThatThrownBy(() -> TomlSettings.parse(gap + "a = 1\n" + gap + "a = 2\n", "case"))
        .hasMessageContainingAll("case, line 120002", "line 60001");
  }

  @Property(tries = 2000, seed = "5")
  void strippingCommentsChangesNoValue(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> quotes = List.of("\"", "'", "\"\"\"", "'''");
    List<String> pieces = List.of("#", "\n", "\n\n", "\"", "'", "\\\\", "\\\"", " ", "x", "\\\n");
    String quote = quotes.get(random.nextInt(quotes.size()));
    StringBuilder text = new StringBuilder("a = " + quote);
    random.ints(random.nextInt(6), 0, pieces.size()).forEach(i -> text.append(pieces.get(i)));
    text.append(quote).append(" # it's\n\n'b#' = \"#\" # \"\n");
    TomlParseResult whole = Toml.parse(text.toString());
    if (!whole.hasErrors()) {
      assertThat(Toml.parse(BareToml.of(text.toString()).text()).toMap()).isEqualTo(whole.toMap());
    }
  }

  @Property(tries = 300, seed = "11")
  void damagedTextGivesSettingsOrOurOwnError(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(CASE);
    String alphabet = "[]{}=\"'\\.,#\n -+e019u\0";
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(
          at,
          at + random.nextInt(3),
          String.valueOf(alphabet.charAt(random.nextInt(alphabet.length()))));
    }
    assertThat(catchThrowable(() -> TomlSettings.parse(text.toString(), "case")))
        .matches(thrown -> thrown == null || thrown instanceof BadInputException);
  }
}
