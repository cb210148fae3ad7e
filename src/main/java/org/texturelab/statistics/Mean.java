package org.texturelab.statistics;

import org.texturelab.cochlea.ModelSettings;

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
  public double[] blend(Statistics a, Statistics b, double amount, Statistic self) {
    return Edits.geometric(a.raw(self), b.raw(self), amount);
  }

  @Override
  public double levelExponent(ModelSettings settings) {
    return settings.compression() / 2;
  }

  @Override
  public Bounds bounds() {
    return Bounds.NOT_NEGATIVE;
  }

  @Override
  public void constrain(double[] values, Statistics all) {
    Edits.clamp(values, 0, Double.MAX_VALUE);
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
