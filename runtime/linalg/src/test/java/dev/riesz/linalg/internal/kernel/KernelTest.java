package dev.riesz.linalg.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class KernelTest {
  private static final Loops SCALAR = new ScalarLoops();
  static volatile Object escaped;

  private final AtomicInteger calls = new AtomicInteger();

  @Test
  void aShortRunNeverCallsTheVectorForm() {
    Kernel<Loops> kernel = kernel("VectorLoops", 0);
    for (int i = 0; i < 40; i++) {
      assertThat(kernel.form(900)).isSameAs(SCALAR);
    }
    assertThat(calls).hasValue(0);
  }

  @Test
  void theVectorFormTakesOverOnceItStopsAllocating() {
    assumeTrue(VectorSupport.OBSTACLE.isEmpty());
    Kernel<Loops> kernel = kernel("VectorLoops", 500);
    Loops form = SCALAR;
    for (int i = 0; i < 10_000 && form == SCALAR; i++) {
      form = kernel.form(1000);
    }
    assertThat(form).isNotSameAs(SCALAR);
    assertThat(calls).hasValueBetween(500, 600);
  }

  @Test
  void aFormThatIsNeverCompiledOrIsMissingIsGivenUp() {
    for (String name : new String[] {"VectorLoops", "Missing"}) {
      Kernel<Loops> kernel = kernel(name, Integer.MAX_VALUE);
      for (int i = 0; i < 200; i++) {
        assertThat(kernel.form(1_000_000_000)).isSameAs(SCALAR);
      }
      int before = calls.get();
      assertThat(kernel.form(1_000_000_000)).isSameAs(SCALAR);
      assertThat(calls).hasValue(before);
    }
  }

  @Test
  void eachObstacleIsNamed() {
    assertThat(VectorSupport.obstacle(true, "mixed mode, sharing", true, true)).isEmpty();
    assertThat(VectorSupport.obstacle(false, "mixed mode", true, true).orElseThrow())
        .contains("fused");
    assertThat(
            VectorSupport.obstacle(true, "mixed mode, emulated-client", true, true).orElseThrow())
        .contains("optimising compiler");
    assertThat(VectorSupport.obstacle(true, "mixed mode", false, true).orElseThrow())
        .contains("--add-modules jdk.incubator.vector");
  }

  @Test
  void fusedMultiplyAddIsUsedWhenTheJvmHasIt() {
    HotSpotDiagnosticMXBean flags =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    assertThat(Fused.IN_HARDWARE)
        .isEqualTo(Boolean.parseBoolean(flags.getVMOption("UseFMA").getValue()));
  }

  /** Its first so many warm-up calls allocate, as those of a form that is not yet compiled do. */
  private Kernel<Loops> kernel(String vectorClass, int allocatingCalls) {
    return new Kernel<>(
        "a test",
        Loops.class,
        SCALAR,
        vectorClass,
        1000,
        (form, call) -> {
          if (calls.getAndIncrement() < allocatingCalls) {
            escaped = new Object();
          }
        });
  }
}
