package org.texturelab.cochlea;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.texturelab.dsp.Exponential;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.PowerTable;

/**
 * One band's way from its slice of a spectrum to its Hilbert envelope, and back. No band needs the
 * full rate: its bins are shifted down to 0 Hz, which leaves the magnitude as it was, and go
 * through a small transform. It keeps its buffers, so it allocates nothing and serves one thread at
 * a time.
 *
 * @hidden internal
 */
public final class HilbertBand {
  /** Keeps the power of a silent band finite. */
  private static final double TINY = 1e-40;

  private final Filter filter;
  private final int frames;
  private final int size;
  private final double compression;
  private final PowerTable power;
  private final double[] analytic;
  private final double[] real;

  private HilbertBand(Grid grid, int band, int size, PowerTable power) {
    filter = grid.filter(band);
    frames = grid.frames();
    compression = grid.settings().compression();
    this.size = size;
    this.power = power;
    analytic = new double[2 * size];
    real = new double[Fft.halfLength(size)];
  }

  /**
   * Makes bands on request. Compression widens an envelope's spectrum, and what passes a band's own
   * rate folds back as error, so accuracy is bought with points.
   *
   * @param perBin the least number of points for each bin of a band's width
   * @param perFrame the least number of points for each envelope frame
   */
  public static IntFunction<HilbertBand> maker(Grid grid, double perBin, double perFrame) {
    var power = new PowerTable(grid.settings().compression() / 2 - 1);
    return band -> {
      double wanted = Math.max(perBin * grid.filter(band).width(), perFrame * grid.frames());
      int size = Math.min(grid.fullSize(), Fft.powerOfTwo((int) Math.ceil(wanted)));
      return new HilbertBand(grid, band, Math.max(size, grid.frames()), power);
    };
  }

  /** Makes bands whose envelopes agree with those taken at the full rate to well over 60 dB. */
  public static IntFunction<HilbertBand> exactMaker(Grid grid) {
    return maker(grid, 20, 20);
  }

  /** The number of points in this band's transforms. */
  public int size() {
    return size;
  }

  /** Fills in the spectrum of the compressed, downsampled envelope of a slice. */
  public void forward(double[] slice, double[] envelopeSpectrum) {
    toAnalytic(slice);
    for (int t = 0; t < size; t++) {
      double re = analytic[2 * t];
      double im = analytic[2 * t + 1];
      double squared = re * re + im * im + TINY;
      double factor = power.apply(squared); // |a|^(p − 2), which the gradient needs too
      real[t] = factor * squared;
      analytic[2 * t] = factor * re;
      analytic[2 * t + 1] = factor * im;
    }
    Fft.realForward(real, size);
    for (int i = 0; i < frames; i++) {
      envelopeSpectrum[i] = real[i] / size;
    }
    envelopeSpectrum[frames] = 0;
    envelopeSpectrum[frames + 1] = 0;
  }

  /** Once after {@link #forward}: turns the envelope's slope into the slice's, and adds that. */
  public void backward(double[] envelopeSlope, double[] sliceSlope) {
    upsample(envelopeSlope);
    for (int t = 0; t < size; t++) {
      analytic[2 * t] *= real[t];
      analytic[2 * t + 1] *= real[t];
    }
    Fft.complexForward(analytic, size);
    double scale = compression / size;
    for (int i = 0; i < sliceSlope.length; i++) {
      sliceSlope[i] += scale * analytic[i];
    }
  }

  /** In place: gives a slice a gain that varies in time, from the spectrum of the gain's log. */
  public void amplify(double[] slice, double[] logGainSpectrum) {
    toAnalytic(slice);
    upsample(logGainSpectrum);
    for (int t = 0; t < size; t++) {
      double gain = Exponential.of(real[t]);
      analytic[2 * t] *= gain;
      analytic[2 * t + 1] *= gain;
    }
    Fft.complexForward(analytic, size);
    for (int i = 0; i < slice.length; i++) {
      slice[i] = analytic[i] / size / filter.multiplicity(i / 2);
    }
  }

  private void toAnalytic(double[] slice) {
    for (int i = 0; i < filter.width(); i++) {
      analytic[2 * i] = filter.multiplicity(i) * slice[2 * i];
      analytic[2 * i + 1] = filter.multiplicity(i) * slice[2 * i + 1];
    }
    Arrays.fill(analytic, slice.length, analytic.length, 0);
    Fft.complexBackward(analytic, size);
  }

  private void upsample(double[] envelopeSpectrum) {
    System.arraycopy(envelopeSpectrum, 0, real, 0, frames);
    Arrays.fill(real, frames, real.length, 0);
    Fft.realBackward(real, size);
  }
}
