package dev.riesz.internal.work;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.name.Names;
import com.google.inject.util.Providers;
import dev.riesz.api.BadInputException;
import java.util.Optional;
import java.util.concurrent.Executor;

/** Binds the runtime's threads: how many, and whose. */
public final class WorkModule extends AbstractModule {
  private static final Key<Integer> THREADS = Key.get(Integer.class, Names.named("riesz.threads"));

  private final Optional<Executor> executor;
  private final int threads;

  public WorkModule(Optional<Executor> executor, int threads) {
    this.executor = executor;
    this.threads = threads;
  }

  /** Refuses a count that no runtime can have. */
  public static int checked(int threads) {
    if (threads < 1) {
      throw new BadInputException("The thread count is %s. Give 1 or more.".formatted(threads));
    }
    return threads;
  }

  @Override
  protected void configure() {
    bind(THREADS).toProvider(Providers.of(threads));
    executor.ifPresent(given -> bind(Executor.class).toProvider(Providers.of(given)));
    Provider<Injector> injector = getProvider(Injector.class);
    Provider<Workers> workers = () -> workers(injector.get());
    bind(Workers.class).toProvider(workers).in(Scopes.SINGLETON);
  }

  /** Where nobody binds an executor, the workers start threads of their own. */
  private static Workers workers(Injector injector) {
    return new Workers(
        Optional.ofNullable(injector.getExistingBinding(Key.get(Executor.class)))
            .map(binding -> binding.getProvider().get()),
        checked(injector.getInstance(THREADS)));
  }
}
