package org.texturelab.statistics.internal.papers;

import org.texturelab.cochlea.ModelSettings;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Keys;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.Traits;
import org.texturelab.statistics.internal.engine.Traits.Input;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/** The mean μ of each envelope (McDermott and Simoncelli's M1). */
public final class Mean extends Definition {

  public Mean() {
    super(new Traits(Keys.MEAN, Input.ENVELOPES, 20, 0, ValueRange.NOT_NEGATIVE));
  }

  @Override
  public double[] blend(Measurements a, Measurements b, double amount) {
    return Measurements.geometric(a.get(this), b.get(this), amount);
  }

  @Override
  public double levelExponent(ModelSettings settings) {
    return settings.compression() / 2;
  }

  @Override
  public Meter meter(WorkArea space) {
    return new Meter() {
      @Override
      public void measure(int band, double[] values) {
        values[band] = space.means[band];
      }

      @Override
      public void differentiate(int band, double[] values, double[] derivatives) {
        space.spectrumGradients[band][0] += derivatives[band];
      }
    };
  }
}
