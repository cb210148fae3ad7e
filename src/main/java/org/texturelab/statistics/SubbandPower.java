package org.texturelab.statistics;

import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;

/** The variance of each subband, unwindowed. */
final class SubbandPower implements Definition {
  @Override
  public double weight() {
    return 4;
  }

  @Override
  public boolean needsMovement() {
    return false;
  }

  @Override
  public boolean isOfEnvelopes() {
    return false;
  }

  @Override
  public double[] blend(Statistics a, Statistics b, double amount, Statistic self) {
    return Edits.geometric(a.raw(self), b.raw(self), amount);
  }

  @Override
  public double levelExponent(ModelSettings settings) {
    return 1;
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
        values[band] = space.grid.filter(band).power(space.subbands[band]);
      }

      @Override
      public void differentiate(int band, double[] values, double[] derivatives) {
        Vectors.addScaled(space.subbandSlopes[band], 2 * derivatives[band], space.subbands[band]);
      }
    };
  }
}
