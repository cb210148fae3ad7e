package org.texturelab.statistics.internal.further;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Keys;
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
 * Spectrotemporal modulation (Chi, Ru and Shamma, 2005), which sees the lines of a spectrogram. Two
 * spectrograms, less each bin's mean, are filtered across frequency by scale and then along time by
 * rate. The values are the mean and the standard deviation of each output's magnitude, in regions
 * of frequency. A line is rare and strong, so it raises the second over the first.
 */
public final class Spectrotemporal extends Definition {

  static final List<Double> WINDOWS = List.of(Magnitudes.SHORT_SECONDS, Magnitudes.LONG_SECONDS);

  /** In cycles a bin. */
  static final List<Double> SCALES = List.of(0.0, 1 / 32.0, 1 / 16.0, 1 / 8.0, 1 / 4.0);

  /**
   * In cycles a window. Lines that fall are at the positive rates, and those that rise opposite.
   */
  static final List<Double> RATES = List.of(-1.0, -0.5, -0.25, -0.125, 0.0, 0.125, 0.25, 0.5, 1.0);

  static final int REGIONS = 8;

  /** The lines of voices and calls lie below this, so a higher sample rate changes nothing here. */
  private static final double HIGHEST_HZ = 10_000;

  public Spectrotemporal() {
    super(
        new Traits(
            Keys.SPECTROTEMPORAL, Input.WAVEFORM, 20, 2, ValueRange.NOT_NEGATIVE, Aspect.values()));
  }

  /** How many of a spectrogram's bins above 0 Hz it looks at, of so many. */
  static int bins(ModelSettings settings, int all) {
    return (int) Math.round(all * Math.min(1, 2 * HIGHEST_HZ / settings.sampleRate()));
  }

  /** The mean and the standard deviation. */
  static final int MOMENTS = 2;

  /** The index of a mean. Its standard deviation comes next. */
  static int index(int window, int region, int scale, int rate) {
    return (((window * REGIONS + region) * SCALES.size() + scale) * RATES.size() + rate) * MOMENTS;
  }

  /**
   * The weights, which add up to 1, of the bins above 0 Hz in a region. The regions overlap, and
   * are evenly spaced in the root of frequency.
   */
  static double[] shares(int region, int bins) {
    double[] shares = new double[bins];
    for (int bin = 0; bin < bins; bin++) {
      double place = REGIONS * Math.sqrt((bin + 1.0) / bins) - 0.5;
      shares[bin] = Math.max(0, 1 - Math.abs(Math.min(REGIONS - 1, Math.max(0, place)) - region));
    }
    return Vectors.scale(shares, 1 / (Vectors.sum(shares) + WorkArea.TINY));
  }

  private static double centre(int region) {
    return (region + 0.5) * (region + 0.5) / (REGIONS * REGIONS);
  }

  @Override
  public List<ValueAxis> row(ModelSettings settings) {
    double top = Math.min(HIGHEST_HZ, settings.sampleRate() / 2.0);
    return List.of(
        new ValueAxis("window_s", WINDOWS),
        ValueAxis.of(
            "region_hz", IntStream.range(0, REGIONS).mapToDouble(i -> top * centre(i)).toArray()),
        new ValueAxis("cycles_per_bin", SCALES),
        new ValueAxis("cycles_per_window", RATES),
        ValueAxis.of("moment", 1, 2));
  }

  /** At a scale of 0 there is no direction, so the negative rates repeat the positive ones. */
  @Override
  public IntPredicate imposed(ModelSettings settings, int band) {
    return index -> index / MOMENTS % (SCALES.size() * RATES.size()) > RATES.size() / 2;
  }

  @Override
  public double[] filtered(Measurements statistics, double[] gains) {
    double[] values = statistics.copy(this);
    double[] byBin = Magnitudes.gains(statistics.settings(), gains);
    for (int region = 0; region < REGIONS; region++) {
      double[] shares = shares(region, bins(statistics.settings(), byBin.length - 1));
      double gain = Vectors.dot(shares, 0, byBin, 1, shares.length);
      for (int window = 0; window < WINDOWS.size(); window++) {
        for (int i = index(window, region, 0, 0); i < index(window, region + 1, 0, 0); i++) {
          values[i] *= gain;
        }
      }
    }
    return values;
  }

  @Override
  public double[] pool(Pool pool) {
    return pool.each(
        this,
        i -> {
          int first = i - i % MOMENTS;
          double mean = pool.average(part -> part.value(this, first));
          ToDoubleFunction<Pool.Part> spread =
              part -> StrictMath.hypot(part.value(this, first) - mean, part.value(this, first + 1));
          return i == first
              ? mean
              : Math.sqrt(pool.average(part -> StrictMath.pow(spread.applyAsDouble(part), 2)));
        });
  }

  @Override
  public Meter meter(WorkArea space) {
    return Meter.ofParts(WINDOWS.size(), window -> new SpectrotemporalMeter(space, window));
  }
}
