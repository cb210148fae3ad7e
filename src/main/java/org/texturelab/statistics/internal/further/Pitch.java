package org.texturelab.statistics.internal.further;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Magnitudes;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.Pool;
import org.texturelab.statistics.internal.engine.Traits;
import org.texturelab.statistics.internal.engine.Traits.Aspect;
import org.texturelab.statistics.internal.engine.Traits.Input;
import org.texturelab.statistics.internal.engine.ValueAxis;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/**
 * How often a frame of the long spectrogram has evenly spaced peaks. Each frame, less the mean
 * spectrum, is correlated with a comb across frequency that peaks at the multiples of a pitch. Its
 * positive and its negative part are each pooled by a 4-norm over the pitches near a centre, and
 * then by norms over time, in two nested ranges of frequency. Harmonics raise the positive part.
 */
public final class Pitch extends Definition {

  /** Each range ends at this bin, and fades out over its upper half. */
  static final List<Integer> RANGES = List.of(64, 192);

  private static final double LOWEST_HZ = 62.5;
  static final int PER_OCTAVE = 2;
  static final int PITCHES = 9;
  static final int SIGNS = 2;

  /** The norms over time are of order 1 and 4: how often there is a pitch, and how strong. */
  static final int ORDERS = 2;

  public Pitch() {
    super(new Traits("pitch", Input.WAVEFORM, 12, 0, ValueRange.NOT_NEGATIVE, Aspect.values()));
  }

  static double binHertz(ModelSettings settings) {
    return (double) settings.sampleRate() / Magnitudes.size(settings, Magnitudes.LONG_SECONDS);
  }

  static double hertz(int pitch) {
    return LOWEST_HZ * StrictMath.pow(2, (double) pitch / PER_OCTAVE);
  }

  @Override
  public List<ValueAxis> row(ModelSettings settings) {
    return List.of(
        new ValueAxis("below_hz", RANGES.stream().map(bin -> bin * binHertz(settings)).toList()),
        ValueAxis.of("sign", 1, -1),
        ValueAxis.of("pitch_hz", IntStream.range(0, PITCHES).mapToDouble(Pitch::hertz).toArray()),
        ValueAxis.of("order", 1, 4));
  }

  @Override
  public double[] filtered(Measurements statistics, double[] gains) {
    double[] values = statistics.copy(this);
    double[] byBin = Magnitudes.gains(statistics.settings(), gains);
    int width = values.length / RANGES.size();
    for (int i = 0; i < values.length; i++) {
      values[i] *=
          Vectors.mean(Arrays.copyOf(byBin, Math.min(byBin.length, RANGES.get(i / width))));
    }
    return values;
  }

  @Override
  public double[] pool(Pool pool) {
    return pool.each(
        this,
        i -> {
          double order = i % ORDERS == 0 ? 1 : 4;
          return StrictMath.pow(
              pool.average(part -> StrictMath.pow(part.value(this, i), order)), 1 / order);
        });
  }

  @Override
  public Meter meter(WorkArea space) {
    return Meter.ofParts(RANGES.size(), range -> new PitchMeter(space, range));
  }
}
