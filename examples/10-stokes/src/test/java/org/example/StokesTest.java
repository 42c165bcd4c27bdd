package org.example;

import dev.riesz.api.Settings;
import dev.riesz.api.problem.ProblemFamily;
import dev.riesz.api.testing.ProblemFamilyContract;

class StokesTest extends ProblemFamilyContract {
  @Override
  protected ProblemFamily plugin() {
    return new Stokes();
  }

  @Override
  protected Settings settings() {
    return Settings.none().with("mesh.elements", 6);
  }
}
