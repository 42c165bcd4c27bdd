package org.example;

import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.testing.ProblemFamilyContract;

class DecayChainTest extends ProblemFamilyContract {
  @Override
  protected ProblemFamily plugin() {
    return new DecayChain();
  }
}
