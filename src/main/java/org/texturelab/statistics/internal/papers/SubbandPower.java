package org.texturelab.statistics.internal.papers;

import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Keys;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/** The variance of each subband, unwindowed. */
public final class SubbandPower implements Definition {

  @Override
  public String key() {
    return Keys.POWER;
  }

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
  public double[] blend(Measurements a, Measurements b, double amount) {
    return Measurements.geometric(a.get(this), b.get(this), amount);
  }

  @Override
  public double levelExponent(ModelSettings settings) {
    return 1;
  }

  @Override
  public ValueRange bounds() {
    return ValueRange.NOT_NEGATIVE;
  }

  @Override
  public void constrain(double[] values, Measurements all) {
    ValueRange.clamp(values, 0, Double.MAX_VALUE);
  }

  @Override
  public Meter meter(WorkArea space) {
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
