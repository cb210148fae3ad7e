package org.texturelab.statistics.internal.further;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Erb;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.LoopFrames;
import org.texturelab.dsp.PowerTable;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.spectrum.SpectrumBlend;
import org.texturelab.statistics.internal.engine.Keys;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.OfWaveform;
import org.texturelab.statistics.internal.engine.Pool;
import org.texturelab.statistics.internal.engine.ValueAxis;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/**
 * The root of each bin's mean compressed magnitude, |STFT|^0.3, over Hann frames of 50 ms. Loud
 * moments rule a mean power spectrum; this one shows what lies between tones the rest of the time.
 * With the root, a squared error is a gap in dB weighted by loudness.
 */
public final class TypicalSpectrum implements OfWaveform {
  private static final double FRAME_SECONDS = 0.05;
  private static final double COMPRESSION = 0.3;
  private static final PowerTable POWER = new PowerTable(COMPRESSION / 2 - 1);

  /** A frame's bins have a power near 0.04. This one, 100 dB down, rounds the cusp at zero. */
  private static final double FLOOR = 4e-12;

  /** The spectra of rain or applause stray under 1 dB from their own median over an ERB. */
  private static final double RIPPLE_DB = 1.5;

  /** Past this σ²/μ² the typical frame is silence, on whose cusp descent would stall. */
  private static final double MOSTLY_SILENT = 1;

  /** The level in dB that a value stands for. */
  public static double decibels(double value) {
    return Decibels.ofAmplitude(value) * 2 / COMPRESSION;
  }

  private static int size(ModelSettings settings) {
    return Fft.fastSize((int) Math.round(FRAME_SECONDS * settings.sampleRate()), 2);
  }

  @Override
  public String key() {
    return Keys.TYPICAL_SPECTRUM;
  }

  @Override
  public List<ValueAxis> row(ModelSettings settings) {
    int size = size(settings);
    return List.of(
        ValueAxis.of(
            "frequency_hz",
            IntStream.rangeClosed(0, size / 2)
                .mapToDouble(bin -> (double) bin * settings.sampleRate() / size)
                .toArray()));
  }

  @Override
  public IntPredicate imposed(ModelSettings settings, int band) {
    int last = size(settings) / 2;
    return bin -> bin > 0 && bin < last;
  }

  /** Whether there is detail that is narrower than a band. */
  @Override
  public boolean matters(Measurements statistics) {
    if (statistics.has(Keys.VARIANCE)
        && Vectors.mean(statistics.get(Keys.VARIANCE)) > MOSTLY_SILENT) {
      return false;
    }
    double[] values = statistics.get(Keys.TYPICAL_SPECTRUM);
    double step = statistics.settings().sampleRate() / 2.0 / (values.length - 1);
    double ripple = 0;
    for (int bin = 1; bin < values.length - 1; bin++) {
      int reach =
          Math.min(
              Math.min(bin - 1, values.length - 2 - bin),
              Math.max(3, (int) (Erb.bandwidth(bin * step) / step)));
      double[] near = Arrays.copyOfRange(values, bin - reach, bin + reach + 1);
      Arrays.sort(near);
      double gap = values[bin] - near[reach]; // a median follows a slope or an edge exactly
      ripple += gap * gap;
    }
    double relative = Math.sqrt(ripple / Vectors.dot(values, values));
    return 2 / COMPRESSION * Decibels.ofAmplitude(1 + relative) > RIPPLE_DB;
  }

  @Override
  public double weight() {
    return 6;
  }

  @Override
  public double aimAboveTarget() {
    return 6;
  }

  @Override
  public double[] blend(Measurements a, Measurements b, double amount) {
    double[] density = SpectrumBlend.between(asSpectrum(a), asSpectrum(b), amount).density();
    return Arrays.stream(density).map(power -> StrictMath.pow(power, COMPRESSION / 4)).toArray();
  }

  private static Spectrum asSpectrum(Measurements statistics) {
    double[] values = statistics.get(Keys.TYPICAL_SPECTRUM);
    return Spectrum.of(
        Arrays.stream(values).map(v -> StrictMath.pow(v, 4 / COMPRESSION)).toArray(),
        statistics.settings().sampleRate());
  }

  @Override
  public double[] filtered(Measurements statistics, double[] gains) {
    double[] values = statistics.copy(this);
    double[] byBin = CochlearBank.of(statistics.settings()).spread(gains, values.length);
    Arrays.setAll(values, bin -> values[bin] * StrictMath.pow(byBin[bin], COMPRESSION / 4));
    return values;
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
  public double[] pool(Pool pool) {
    return pool.each(
        this,
        bin -> Math.sqrt(pool.average(part -> part.value(this, bin) * part.value(this, bin))));
  }

  @Override
  public Meter meter(WorkArea space) {
    int length = space.grid.length();
    var frames = new LoopFrames(length, Windows.hann(size(space.grid.settings())));
    double[] work = space.newSoundSlope();
    double[] factors = new double[frames.bins()];
    return new Meter() {
      @Override
      public void measure(int band, double[] values) {
        System.arraycopy(space.sound, 0, work, 0, work.length);
        space.precision.realBackward(work, length);
        Arrays.fill(values, 0);
        for (int index = 0; index < frames.count(); index++) {
          compress(frames.analyze(index, work), values);
        }
        Arrays.setAll(values, bin -> Math.sqrt(values[bin] / frames.count()));
      }

      /** Adds |X|^p to the sums, and leaves |X|^(p − 2) · X in the frame. */
      private void compress(double[] frame, double[] sums) {
        for (int bin = 0; bin < sums.length; bin++) {
          double squared =
              frame[2 * bin] * frame[2 * bin] + frame[2 * bin + 1] * frame[2 * bin + 1] + FLOOR;
          double factor = POWER.apply(squared);
          sums[bin] += factor * squared;
          frame[2 * bin] *= factor;
          frame[2 * bin + 1] *= factor;
        }
      }

      @Override
      public void differentiate(int band, double[] values, double[] derivatives) {
        // One half is the root's, and one takes out the mirror image that inverting adds.
        Arrays.setAll(
            factors, bin -> derivatives[bin] * COMPRESSION / (4 * values[bin] * frames.count()));
        for (int index = 0; index < frames.count(); index++) {
          double[] frame = frames.frame(index);
          for (int i = 0; i < frame.length; i++) {
            frame[i] *= factors[i >> 1];
          }
          frames.invert(index);
        }
        frames.overlapAdd(work);
        space.precision.realForward(work, length);
      }
    };
  }
}
