package dev.riesz.cli.internal.sweep;

import static dev.riesz.cli.internal.Invocation.riesz;
import static org.assertj.core.api.Assertions.assertThat;

import dev.riesz.cli.internal.Invocation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BusyOutputTest {
  @TempDir Path folder;

  @Test
  void noOtherRunWritesToTheOutputsOfARunningSweep() throws Exception {
    Path first = folder.resolve("first.csv");
    Path second = folder.resolve("second.csv");
    Path field = folder.resolve("field.vtu");
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), first);
    String small = "sweep advection-1d -p epsilon=0.1,1 -o";
    Process running =
        Invocation.forked(
                List.of(),
                "sweep advection-1d --samples 100000000 --threads 1 -o",
                first,
                "-o",
                second,
                "-o",
                field)
            .start();
    try {
      while (running.isAlive() && second.toFile().length() == 0) {
        Thread.sleep(10);
      }
      for (Path output : List.of(first, second, link, field)) {
        riesz("solve advection-1d -o", output).isRefused("Another run", output.toString());
        riesz(small, output).isRefused("Another run", output.toString());
      }
      riesz(small, Files.createLink(folder.resolve("hard.csv"), first)).exits(0);
      assertThat(running.isAlive()).isTrue();
    } finally {
      running.destroyForcibly().waitFor();
    }
    assertThat(Files.readAllBytes(first)).doesNotContain(0).startsWith(Files.readAllBytes(second));
    // The lock of a killed run stops nobody.
    riesz(small, second).exits(0);
  }
}
