package org.texturelab.statistics.internal.stereo;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/** The correlation of each band's envelope on the left with that on the right, unwindowed. */
public final class ChannelCorrelation implements BetweenChannels {

  @Override
  public String key() {
    return "channel_correlation";
  }

  @Override
  public double[] inMono(ModelSettings settings) {
    return IntStream.range(0, count(settings)).mapToDouble(band -> 1).toArray();
  }

  /** An error matters as much in a wide sound as in a narrow one. */
  @Override
  public double negligible() {
    return 0.5;
  }

  @Override
  public double aimAboveTarget() {
    return -6;
  }

  @Override
  public ValueRange bounds() {
    return ValueRange.CORRELATION;
  }

  @Override
  public void constrain(double[] values, Measurements all) {
    ValueRange.clamp(values, -1, 1);
  }

  /** A new array with an envelope's deviations from its mean, in standard deviations. */
  public static double[] standardized(double[] envelope) {
    double[] centred = Vectors.centre(envelope.clone());
    return Vectors.scale(centred, 1 / (Vectors.rms(centred) + WorkArea.TINY));
  }

  @Override
  public Meter meter(WorkArea space) {
    double[][] left =
        Arrays.stream(space.left().envelopes())
            .map(ChannelCorrelation::standardized)
            .toArray(double[][]::new);
    return new Meter() {
      @Override
      public void measure(int band, double[] values) {
        values[band] =
            Vectors.dot(left[band], space.centred[band])
                / space.frames
                / Math.sqrt(space.variances[band]);
      }

      @Override
      public void differentiate(int band, double[] values, double[] derivatives) {
        double variance = space.variances[band];
        Vectors.addScaled(
            space.timeSlopes[band], derivatives[band] / Math.sqrt(variance), left[band]);
        space.addVarianceSlope(band, -derivatives[band] * values[band] / (2 * variance));
      }
    };
  }
}
