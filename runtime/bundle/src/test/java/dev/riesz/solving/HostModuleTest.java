package dev.riesz.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Inject;
import com.google.inject.name.Named;
import com.google.inject.name.Names;
import dev.riesz.Case;
import dev.riesz.Riesz;
import dev.riesz.api.BadInputException;
import dev.riesz.api.Parameters;
import dev.riesz.api.solver.KrylovRequest;
import dev.riesz.api.solver.KrylovResult;
import dev.riesz.api.solver.KrylovSolver;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A host's Guice module, through the runtime's builder. */
class HostModuleTest {
  private static final Case LINE = Case.of("advection-1d");

  /** Counts its calls, and hands them to the built-in GMRES. */
  static class Counting implements KrylovSolver {
    final AtomicInteger calls = new AtomicInteger();
    private final KrylovSolver gmres;
    private final String name;

    @Inject
    Counting(@Named("gmres") KrylovSolver gmres, @Named("name") String name) {
      this.gmres = gmres;
      this.name = name;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public String description() {
      return "GMRES, counted.";
    }

    @Override
    public KrylovResult solve(KrylovRequest request, double[] x) {
      calls.incrementAndGet();
      return gmres.solve(request, x);
    }
  }

  private static Riesz withCounting(String boundAs, String name) {
    return Riesz.builder()
        .module(
            binder -> {
              binder.bindConstant().annotatedWith(Names.named("name")).to(name);
              binder
                  .bind(KrylovSolver.class)
                  .annotatedWith(Names.named(boundAs))
                  .to(Counting.class);
            })
        .build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"counting", "bicgstab"})
  void addsOrReplacesAPluginThatIsInjectedWithAnother(String name) {
    try (Riesz riesz = withCounting(name, name)) {
      assertThat(riesz.prepare(LINE.with("solver.name", name)).solve(Parameters.none()).converged())
          .isTrue();
      assertThat(riesz.plugins())
          .filteredOn(info -> info.plugin().name().equals(name))
          .singleElement()
          .satisfies(info -> assertThat(((Counting) info.plugin()).calls).hasPositiveValue());
    }
  }

  @Test
  void refusesWhatCannotBeWired() {
    assertThatThrownBy(() -> withCounting("one", "another"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("bound as 'one' calls itself 'another'");
    assertThatThrownBy(() -> Riesz.builder().module(binder -> binder.bind(Runnable.class)).build())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Runnable");
  }

  @Test
  void replacesTheThreads() {
    AtomicInteger tasks = new AtomicInteger();
    Executor counting =
        task -> {
          tasks.incrementAndGet();
          task.run();
        };
    try (Riesz riesz =
        Riesz.builder()
            .threads(1)
            .module(
                binder -> {
                  binder.bind(Executor.class).toInstance(counting);
                  binder.bindConstant().annotatedWith(Names.named("riesz.threads")).to(3);
                })
            .build()) {
      riesz.prepare(LINE).sweep(List.of(Parameters.none(), Parameters.none()));
      assertThat(tasks).hasPositiveValue();
    }
  }
}
