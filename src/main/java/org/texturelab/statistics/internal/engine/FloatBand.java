package org.texturelab.statistics.internal.engine;

import java.util.Arrays;
import org.texturelab.cochlea.Filter;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Exponential;
import org.texturelab.dsp.internal.fast.FloatFft;
import org.texturelab.dsp.internal.fast.FloatPower;
import org.texturelab.dsp.internal.fast.Lanes;
import org.texturelab.dsp.internal.fast.RealFft;
import org.texturelab.dsp.internal.fast.Scratch;

/**
 * A {@link HilbertBand} in single precision. Its even and its odd samples are made apart, each by a
 * transform of half the size, and that is also the form in which the real transform takes them.
 */
final class FloatBand implements BandEnvelope {
  /** Keeps the power of a silent band finite: 200 dB below the model's RMS. */
  private static final float TINY = 1e-24f;

  private final Filter filter;
  private final int frames;
  private final double compression;
  private final FloatPower power;
  private final FloatFft fft;
  private final int half;

  // The analytic signal; after forward, times |a|^(p − 2), which is what the gradient needs.
  private final float[][] even;
  private final float[][] odd;

  /** A band of at least this many points, and twice as many as it has bins or frames. */
  FloatBand(Grid grid, int band, double points, FloatPower power) {
    filter = grid.filter(band);
    frames = grid.frames();
    compression = grid.settings().compression();
    this.power = power;
    half =
        FloatFft.quickSize(Math.max((int) Math.ceil(points / 2), Math.max(filter.width(), frames)));
    fft = FloatFft.of(half);
    even = new float[2][half];
    odd = new float[2][half];
  }

  @Override
  public int size() {
    return 2 * half;
  }

  @Override
  public void forward(double[] slice, double[] envelopeSpectrum) {
    toAnalytic(slice);
    float[][] envelope = Scratch.get().pair(Scratch.User.CALLER, half);
    compress(even[0], even[1], envelope[0]);
    compress(odd[0], odd[1], envelope[1]);
    RealFft.forward(fft, envelope[0], envelope[1], 0.5 / half, envelopeSpectrum, frames / 2);
    envelopeSpectrum[frames] = 0;
    envelopeSpectrum[frames + 1] = 0;
  }

  private void compress(float[] re, float[] im, float[] envelope) {
    float[] factors = Scratch.get().pair(Scratch.User.PASSES, half)[0];
    Lanes.square(re, im, TINY, factors, half);
    power.apply(factors, envelope, half);
    Lanes.divide(envelope, factors, half);
    Lanes.scale(re, im, factors, half);
  }

  @Override
  public void backward(double[] envelopeGradient, double[] sliceGradient) {
    toBins(upsampled(envelopeGradient));
    addBins(compression / (2 * half), even[0], even[1], sliceGradient);
  }

  @Override
  public void amplify(double[] slice, double[] logGainSpectrum) {
    toAnalytic(slice);
    float[][] gains = upsampled(logGainSpectrum);
    exponentiate(gains[0]);
    exponentiate(gains[1]);
    toBins(gains);
    Arrays.fill(slice, 0);
    addBins(0.25 / half, even[0], even[1], slice);
  }

  private void exponentiate(float[] logs) {
    for (int t = 0; t < half; t++) {
      logs[t] = (float) Exponential.of(logs[t]);
    }
  }

  /** Every bin counts twice: a synthesis has nothing at 0 Hz or at Nyquist. */
  private void toAnalytic(double[] slice) {
    int width = filter.width();
    takeBins(slice, even[0], even[1], width);
    for (int part = 0; part < 2; part++) {
      Arrays.fill(even[part], width, half, 0);
      System.arraycopy(even[part], 0, odd[part], 0, half);
    }
    // With the parts swapped, this multiplies by the conjugates: half a sample ahead.
    Lanes.multiply(odd[1], odd[0], fft.halfTurns()[0], fft.halfTurns()[1], width);
    fft.backward(even[0], even[1]);
    fft.backward(odd[0], odd[1]);
  }

  private static void takeBins(double[] slice, float[] re, float[] im, int width) {
    for (int i = 0; i < width; i++) {
      re[i] = (float) (2 * slice[2 * i]);
      im[i] = (float) (2 * slice[2 * i + 1]);
    }
  }

  private static void addBins(double scale, float[] re, float[] im, double[] slice) {
    for (int i = 0; i < slice.length / 2; i++) {
      slice[2 * i] += scale * re[i];
      slice[2 * i + 1] += scale * im[i];
    }
  }

  private float[][] upsampled(double[] envelopeSpectrum) {
    float[][] halves = Scratch.get().pair(Scratch.User.CALLER, half);
    RealFft.backward(fft, envelopeSpectrum, frames / 2, halves[0], halves[1]);
    return halves;
  }

  /** Multiplies the signal by a real one, and leaves the product's bins in the even arrays. */
  private void toBins(float[][] factors) {
    Lanes.scale(even[0], even[1], factors[0], half);
    Lanes.scale(odd[0], odd[1], factors[1], half);
    fft.forward(even[0], even[1]);
    fft.forward(odd[0], odd[1]);
    Lanes.multiply(odd[0], odd[1], fft.halfTurns()[0], fft.halfTurns()[1], filter.width());
    Lanes.add(even[0], odd[0], filter.width());
    Lanes.add(even[1], odd[1], filter.width());
  }
}
