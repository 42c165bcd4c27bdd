package dev.riesz.internal;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import dev.riesz.internal.hierarchical.HierarchyBuilder;
import dev.riesz.internal.hierarchical.blocks.BlockHierarchyBuilder;
import dev.riesz.internal.plugins.PluginCatalog;

/** Binds how the matrix of optimal test functions is compressed: in a tree of low-rank blocks. */
final class HierarchyModule extends AbstractModule {
  @Override
  protected void configure() {
    Provider<PluginCatalog> plugins = getProvider(PluginCatalog.class);
    Provider<HierarchyBuilder> builder = () -> new BlockHierarchyBuilder(plugins.get());
    bind(HierarchyBuilder.class).toProvider(builder).in(Scopes.SINGLETON);
  }
}
