package org.example;

import dev.riesz.api.compression.AdmissibilitySurrogate;
import dev.riesz.api.testing.AdmissibilitySurrogateContract;

class InverseDistanceTest extends AdmissibilitySurrogateContract {
  @Override
  protected AdmissibilitySurrogate plugin() {
    return new InverseDistance();
  }
}
