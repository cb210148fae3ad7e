package org.texturelab.statistics.internal.stereo;

import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.OfWaveform;
import org.texturelab.statistics.internal.engine.ValueAxis;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/** The cross spectrum of the channels over the root of their powers, every 50 Hz. */
public final class Coherence implements BetweenChannels, OfWaveform {

  @Override
  public String key() {
    return "coherence";
  }

  @Override
  public List<ValueAxis> row(ModelSettings settings) {
    return List.of(
        ValueAxis.of(
            "frequency_hz",
            IntStream.range(0, CrossSpectrum.points(settings))
                .mapToDouble(k -> k * CrossSpectrum.STEP_HZ)
                .toArray()),
        ValueAxis.of("imaginary", 0, 1));
  }

  @Override
  public double[] inMono(ModelSettings settings) {
    return IntStream.range(0, count(settings)).mapToDouble(i -> 1 - i % 2).toArray();
  }

  /** An error matters as much in a wide sound as in a narrow one. */
  @Override
  public double negligible() {
    return 0.5;
  }

  /** That is an error of 0.06, as much as chance leaves in a few seconds of a recording. */
  @Override
  public double aimAboveTarget() {
    return -9;
  }

  @Override
  public ValueRange bounds() {
    return ValueRange.CORRELATION;
  }

  @Override
  public void constrain(double[] values, Measurements all) {
    for (int i = 0; i < values.length; i += 2) {
      double excess = Math.max(1, Math.sqrt(Vectors.dot(values, i, values, i, 2)));
      values[i] /= excess;
      values[i + 1] /= excess;
    }
  }

  @Override
  public Meter meter(WorkArea space) {
    double[] slope = space.newSoundSlope();
    double[] left = space.left().spectrum();
    double seconds = space.grid.seconds();
    return new Meter() {
      private CrossSpectrum sums = new CrossSpectrum(space.grid.settings());

      @Override
      public void measure(int step, double[] values) {
        sums = new CrossSpectrum(space.grid.settings()).add(left, space.sound, seconds, 1);
        System.arraycopy(sums.coherence(), 0, values, 0, values.length);
      }

      @Override
      public void differentiate(int step, double[] values, double[] derivatives) {
        sums.differentiate(left, space.sound, seconds, values, derivatives, slope);
      }
    };
  }
}
