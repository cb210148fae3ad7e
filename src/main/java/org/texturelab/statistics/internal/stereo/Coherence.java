package org.texturelab.statistics.internal.stereo;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.Traits;
import org.texturelab.statistics.internal.engine.Traits.Input;
import org.texturelab.statistics.internal.engine.ValueAxis;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/** The cross spectrum of the channels over the root of their powers, every 50 Hz. */
public final class Coherence extends Definition implements BetweenChannels {

  /** Its aim allows an error of 0.06, as much as chance leaves in a few seconds. */
  public Coherence() {
    super(new Traits("coherence", Input.WAVEFORM, 1, -9, ValueRange.CORRELATION, 0.5, Set.of()));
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

  @Override
  public void constrain(double[] values, Measurements all) {
    ValueRange.clampComplex(values, 1);
  }

  @Override
  public Meter meter(WorkArea space) {
    double[] gradient = space.newSoundGradient();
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
        sums.differentiate(left, space.sound, seconds, values, derivatives, gradient);
      }
    };
  }
}
