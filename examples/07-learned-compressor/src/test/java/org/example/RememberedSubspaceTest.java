package org.example;

import dev.riesz.api.compression.BlockCompressor;
import dev.riesz.api.testing.BlockCompressorContract;

class RememberedSubspaceTest extends BlockCompressorContract {
  @Override
  protected BlockCompressor plugin() {
    return new RememberedSubspace();
  }
}
