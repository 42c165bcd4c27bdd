package dev.riesz.cli.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TerminalTest {
  @Test
  void aLineHasTheRateAndTheTimeLeftAndFitsTheScreen() {
    assertThat(ProgressDisplay.line("Solving", 500, 1000, 4))
        .isEqualTo("Solving [#######-------] 500/1000, 4/s, 2 min 5 s left");
    assertThat(ProgressDisplay.line("x".repeat(200), 1, 1000, 0.01))
        .hasSize(79)
        .endsWith("27 h 45 min left");
  }

  @Test
  @Timeout(60)
  void progressShowsOnlyOnATerminalAndIsErased() throws InterruptedException {
    StringWriter out = new StringWriter();
    StringWriter screen = new StringWriter();
    StringWriter pipe = new StringWriter();
    try (ProgressDisplay hidden = new Terminal(out, pipe, false).progress();
        ProgressDisplay shown = new Terminal(out, screen, true).progress()) {
      hidden.progress("Sampling", 1, 4);
      shown.progress("Sampling", 1, 4);
      while (!screen.toString().contains("Sampling")) {
        Thread.sleep(20);
      }
    }
    assertThat(screen.toString()).contains("1/4").matches("(?s).*\r +\r");
    assertThat(out.toString() + pipe).isEmpty();
  }

  @Test
  void textCannotSendCommandsToTheTerminal() {
    StringWriter out = new StringWriter();
    new Terminal(out, out, false).print("a\u001b[2Jb");
    assertThat(out.toString()).isEqualTo("a?[2Jb\n");
  }
}
