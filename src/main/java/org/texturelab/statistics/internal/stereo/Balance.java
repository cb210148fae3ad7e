package org.texturelab.statistics.internal.stereo;

import java.util.Set;
import java.util.stream.IntStream;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.Traits;
import org.texturelab.statistics.internal.engine.Traits.Input;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/** How many dB louder each band is on the left than on the right. */
public final class Balance extends Definition implements BetweenChannels {

  /** Its aim allows an error of 0.6 dB. */
  public Balance() {
    super(new Traits("balance", Input.SUBBANDS, 0.3, -6, ValueRange.ANY, 10, Set.of()));
  }

  /** The balance of channels with these subband powers at the model's RMS, and a gap in level. */
  public static double[] of(double[] left, double[] right, double decibels) {
    return IntStream.range(0, left.length)
        .mapToDouble(band -> of(left[band], right[band]) + decibels)
        .toArray();
  }

  private static double of(double left, double right) {
    return Decibels.ofPower((left + WorkArea.TINY) / (right + WorkArea.TINY));
  }

  @Override
  public double[] inMono(ModelSettings settings) {
    return new double[count(settings)];
  }

  @Override
  public Meter meter(WorkArea space) {
    double[] left = space.grid.bandPowers(space.left().spectrum());
    double[] right = new double[left.length];
    return new Meter() {
      @Override
      public void measure(int band, double[] values) {
        right[band] = space.grid.filter(band).power(space.subbands[band]);
        values[band] = of(left[band], right[band]) + space.left().decibels();
      }

      @Override
      public void differentiate(int band, double[] values, double[] derivatives) {
        double byPower =
            -10 / StrictMath.log(10) * derivatives[band] / (right[band] + WorkArea.TINY);
        Vectors.addScaled(space.subbandGradients[band], 2 * byPower, space.subbands[band]);
      }
    };
  }
}
