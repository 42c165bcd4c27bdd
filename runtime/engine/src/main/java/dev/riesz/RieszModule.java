package dev.riesz;

import com.google.inject.AbstractModule;

/**
 * For hosts that use Guice: binds {@link Riesz} as a singleton, and nothing else. Guice closes
 * nothing, so the host closes the runtime. To change the runtime's own bindings, see {@link
 * Riesz.Builder#module}.
 */
public final class RieszModule extends AbstractModule {
  private final Riesz.Builder builder;

  /** Binds a runtime with the defaults. */
  public RieszModule() {
    this(Riesz.builder());
  }

  /** Binds the runtime that this builder makes. */
  public RieszModule(Riesz.Builder builder) {
    this.builder = builder;
  }

  @Override
  protected void configure() {
    com.google.inject.Provider<Riesz> provider = builder::build;
    bind(Riesz.class).toProvider(provider).in(com.google.inject.Scopes.SINGLETON);
  }
}
