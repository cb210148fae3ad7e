package org.texturelab.statistics.internal.papers;

import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Keys;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.Traits;
import org.texturelab.statistics.internal.engine.Traits.Input;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/** The variance of each subband, unwindowed. */
public final class SubbandPower extends Definition {

  public SubbandPower() {
    super(new Traits(Keys.POWER, Input.SUBBANDS, 6, 0, ValueRange.NOT_NEGATIVE));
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
  public Meter meter(WorkArea space) {
    return new Meter() {
      @Override
      public void measure(int band, double[] values) {
        values[band] = space.grid.filter(band).power(space.subbands[band]);
      }

      @Override
      public void differentiate(int band, double[] values, double[] derivatives) {
        Vectors.addScaled(
            space.subbandGradients[band], 2 * derivatives[band], space.subbands[band]);
      }
    };
  }
}
