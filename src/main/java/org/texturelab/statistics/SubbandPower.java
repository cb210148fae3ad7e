package org.texturelab.statistics;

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
