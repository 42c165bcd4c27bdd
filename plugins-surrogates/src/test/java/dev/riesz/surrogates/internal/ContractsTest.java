package dev.riesz.surrogates.internal;

import dev.riesz.api.Settings;
import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.compression.BlockCompressor;
import dev.riesz.api.testing.AdmissibilitySurrogateContract;
import dev.riesz.api.testing.BlockCompressorContract;
import dev.riesz.surrogates.internal.compress.PivotedCompressor;
import dev.riesz.surrogates.internal.compress.SvdCompressor;
import dev.riesz.surrogates.internal.exact.ExactSvdSurrogate;
import dev.riesz.surrogates.internal.factors.LearnedCompressor;
import dev.riesz.surrogates.internal.lookup.LookupSurrogate;
import dev.riesz.surrogates.internal.neural.NeuralSurrogate;
import dev.riesz.surrogates.internal.tribuo.TribuoSurrogate;
import org.junit.jupiter.api.Nested;

/** Every built-in plugin against the contract that outside plugins get. */
class ContractsTest {
  @Nested
  class ExactSvd extends AdmissibilitySurrogateContract {
    @Override
    protected AdmissibilitySurrogate plugin() {
      return new ExactSvdSurrogate();
    }
  }

  @Nested
  class Lookup extends AdmissibilitySurrogateContract {
    @Override
    protected AdmissibilitySurrogate plugin() {
      return new LookupSurrogate();
    }
  }

  @Nested
  class Tribuo extends AdmissibilitySurrogateContract {
    @Override
    protected AdmissibilitySurrogate plugin() {
      return new TribuoSurrogate();
    }
  }

  @Nested
  class Neural extends AdmissibilitySurrogateContract {
    @Override
    protected AdmissibilitySurrogate plugin() {
      return new NeuralSurrogate();
    }

    @Override
    protected Settings settings() {
      return Settings.none().with("surrogate.epochs", 100);
    }
  }

  @Nested
  class Svd extends BlockCompressorContract {
    @Override
    protected BlockCompressor plugin() {
      return new SvdCompressor();
    }
  }

  @Nested
  class Pivoted extends BlockCompressorContract {
    @Override
    protected BlockCompressor plugin() {
      return new PivotedCompressor();
    }
  }

  @Nested
  class Learned extends BlockCompressorContract {
    @Override
    protected BlockCompressor plugin() {
      return new LearnedCompressor();
    }
  }
}
