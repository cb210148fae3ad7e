package org.texturelab.statistics.internal.stereo;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.Traits;
import org.texturelab.statistics.internal.engine.Traits.Input;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/** The correlation of each band's envelope on the left with that on the right, unwindowed. */
public final class ChannelCorrelation extends Definition implements BetweenChannels {

  /** An error matters as much in a wide sound as in a narrow one. */
  public ChannelCorrelation() {
    super(
        new Traits(
            "channel_correlation", Input.MOVEMENT, 1, -6, ValueRange.CORRELATION, 0.5, Set.of()));
  }

  @Override
  public double[] inMono(ModelSettings settings) {
    return IntStream.range(0, count(settings)).mapToDouble(band -> 1).toArray();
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
            space.timeGradients[band], derivatives[band] / Math.sqrt(variance), left[band]);
        space.addVarianceGradient(band, -derivatives[band] * values[band] / (2 * variance));
      }
    };
  }
}
