package org.texturelab.statistics;

/** The mean μ of each envelope (McDermott and Simoncelli's M1). */
final class Mean implements Definition {
  @Override
  public double weight() {
    return 20;
  }

  @Override
  public boolean needsMovement() {
    return false;
  }

  @Override
  public Meter meter(Workspace space) {
    return new Meter() {
      @Override
      public void measure(int band, double[] values) {
        values[band] = space.means[band];
      }

      @Override
      public void differentiate(int band, double[] values, double[] derivatives) {
        space.spectrumSlopes[band][0] += derivatives[band];
      }
    };
  }
}
