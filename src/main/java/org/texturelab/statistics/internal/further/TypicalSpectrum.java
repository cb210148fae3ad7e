package org.texturelab.statistics.internal.further;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.internal.fast.Lanes;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.spectrum.SpectrumBlend;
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
 * The root of each bin's mean compressed magnitude, |STFT|^0.3, over Hann frames of 50 ms. Loud
 * moments rule a mean power spectrum; this one shows what lies between tones the rest of the time.
 * With the root, a squared error is a gap in dB weighted by loudness.
 */
public final class TypicalSpectrum extends Definition {
  private static final double COMPRESSION = Magnitudes.COMPRESSION;

  public TypicalSpectrum() {
    super(
        new Traits(
            Keys.TYPICAL_SPECTRUM,
            Input.WAVEFORM,
            200,
            6,
            ValueRange.NOT_NEGATIVE,
            Aspect.ENVELOPES,
            Aspect.RESIDUAL));
  }

  /** The level in dB that a value stands for. */
  public static double decibels(double value) {
    return Decibels.ofAmplitude(value) * 2 / COMPRESSION;
  }

  private static int size(ModelSettings settings) {
    return Magnitudes.size(settings, Magnitudes.LONG_SECONDS);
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
    double[] byBin = Magnitudes.gains(statistics.settings(), gains);
    Arrays.setAll(values, bin -> values[bin] * Math.sqrt(byBin[bin]));
    return values;
  }

  @Override
  public double[] pool(Pool pool) {
    return pool.each(
        this,
        bin -> Math.sqrt(pool.average(part -> part.value(this, bin) * part.value(this, bin))));
  }

  @Override
  public Meter meter(WorkArea space) {
    Magnitudes spectrogram = space.spectrogram(Magnitudes.LONG_SECONDS);
    float[] gradients = new float[spectrogram.means.length];
    spectrogram.add((bin, gradient) -> Lanes.add(gradient, gradients[bin], gradient.length));
    return new Meter() {
      @Override
      public void measure(int step, double[] values) {
        Arrays.setAll(values, bin -> Math.sqrt(spectrogram.means[bin]));
      }

      @Override
      public void differentiate(int step, double[] values, double[] derivatives) {
        for (int bin = 0; bin < gradients.length; bin++) {
          gradients[bin] = (float) (derivatives[bin] / (2 * values[bin] * spectrogram.frames()));
        }
        spectrogram.gradientIsReady();
      }
    };
  }
}
