package org.texturelab.spectrum.internal.markov;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Erb;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.dsp.internal.fast.FloatPower;
import org.texturelab.dsp.internal.fast.FloatStft;
import org.texturelab.dsp.internal.fast.Lanes;

/** A spectrogram at one resolution, in triangular bands that are never narrower than a bin. */
public final class View {
  /** The exponent on power: that of the envelopes, whose amplitudes are raised to 0.3. */
  static final double COMPRESSION = 0.15;

  /** Gains are mixed as this power of the power, the fourth root of the amplitude. */
  static final double ROOT = 0.125;

  private static final FloatPower COMPRESS = new FloatPower(COMPRESSION);

  /** The samples in its window. */
  final int size;

  private final int rate;

  /** Where each bin lies among the bands. */
  private final double[] places;

  private View(int rate, double seconds, double bandsPerErb) {
    this.rate = rate;
    size = Fft.fastSize((int) Math.round(seconds * rate), 2);
    places = new double[size / 2 + 1];
    double binHertz = (double) rate / size;
    for (int bin = 1; bin < places.length; bin++) {
      places[bin] =
          places[bin - 1] + Math.min(1, bandsPerErb * binHertz / Erb.bandwidth(bin * binHertz));
    }
    Vectors.scale(places, Math.rint(places[size / 2]) / places[size / 2]);
  }

  /** Windows that part harmonics, follow a glide, and place a click. */
  public static List<View> at(int rate) {
    return List.of(
        new View(rate, 0.1024, 11), new View(rate, 0.0256, 3), new View(rate, 0.0064, 1));
  }

  public int bands() {
    return (int) Math.round(places[size / 2]) + 1;
  }

  /** The centre of each band. */
  List<Double> hertz() {
    return IntStream.range(0, bands())
        .map(band -> -1 - Arrays.binarySearch(places, band - 1e-6))
        .mapToObj(bin -> bin / seconds())
        .toList();
  }

  /** The value at each bin, from those of the bands. */
  private double[] byBin(double[] byBand) {
    return Arrays.stream(places).map(place -> Vectors.at(byBand, place)).toArray();
  }

  /** The value in each band, from those in the bands of another view. */
  double[] spread(View other, double[] values) {
    double[] byBin = other.byBin(values);
    return hertz().stream()
        .mapToDouble(hertz -> Vectors.at(byBin, hertz * other.seconds()))
        .toArray();
  }

  /** Levels in dB as powers, raised to an exponent. */
  static float[][] powers(double[][] decibels, double exponent) {
    float[][] powers = new float[decibels.length][decibels[0].length];
    for (int row = 0; row < powers.length; row++) {
      for (int band = 0; band < powers[row].length; band++) {
        powers[row][band] = (float) Decibels.toPower(exponent * decibels[row][band]);
      }
    }
    return powers;
  }

  /** The mean of the states' rows along a loop of states, under about the square of its window. */
  float[] blurred(float[][] rows, int[] path, double centre) {
    double reach = seconds() / States.STEP / 2;
    float[] sum = new float[rows[0].length];
    double total = 0;
    for (int step = (int) Math.ceil(centre - 0.5 - reach); step + 0.5 <= centre + reach; step++) {
      double x = (step + 0.5 - centre) / reach;
      double weight = (1 - x * x) * (1 - x * x) * (1 - x * x) * (1 - x * x) + 1e-12;
      Lanes.addScaled(
          sum, (float) weight, rows[path[Math.floorMod(step, path.length)]], sum.length);
      total += weight;
    }
    Lanes.scale(sum, (float) (1 / total), sum, sum.length);
    return sum;
  }

  /** A density from 0 Hz to Nyquist, at the resolution of these bands. */
  public double[] smoothed(double[] density) {
    double[] sums = new double[bands()];
    double[] weights = new double[bands()];
    for (int bin = 0; bin < places.length; bin++) {
      for (int band = below(bin); band <= below(bin) + 1; band++) {
        sums[band] +=
            weight(band, bin)
                * Vectors.at(density, bin * (density.length - 1.0) / (places.length - 1));
        weights[band] += weight(band, bin);
      }
    }
    Arrays.setAll(sums, band -> StrictMath.pow(sums[band] / weights[band], ROOT));
    return Arrays.stream(byBin(sums)).map(root -> StrictMath.pow(root, 1 / ROOT)).toArray();
  }

  double seconds() {
    return (double) size / rate;
  }

  private int below(int bin) {
    return Math.min(bands() - 2, (int) places[bin]);
  }

  private float weight(int band, int bin) {
    return bin < 0 || bin >= places.length
        ? 0
        : (float) Math.max(0, 1 - Math.abs(places[bin] - band));
  }

  /** The compressed power by band, at the middle of each of some steps of a signal. */
  float[][] levels(double[] signal, int steps) {
    int frames = Math.min(steps, 4 * signal.length / size) + 1;
    var stft = new FloatStft(signal.length, Windows.hann(size), frames, false);
    stft.analyze(signal);
    // Digital silence lies 110 dB below white noise of the signal's power.
    float floor =
        (float) (1e-11 * size * Vectors.dot(signal, signal) / signal.length) + Float.MIN_NORMAL;
    float[][] powers = new float[bands()][frames];
    float[] row = new float[frames];
    for (int bin = 0; bin < places.length; bin++) {
      Lanes.square(stft.re[bin], stft.im[bin], floor, row, frames);
      for (int band = below(bin); band <= below(bin) + 1; band++) {
        Lanes.addScaled(powers[band], weight(band, bin), row, frames);
      }
    }
    float[][] levels = new float[bands()][steps];
    for (int band = 0; band < levels.length; band++) {
      COMPRESS.apply(powers[band], row, frames);
      resample(row, levels[band], (float) size / signal.length);
    }
    return levels;
  }

  /** A window is a share of the signal. None passes its ends, where the cut would be a click. */
  private static void resample(float[] row, float[] into, float window) {
    for (int t = 0; t < into.length; t++) {
      float share = ((t + 0.5f) / into.length - window / 2) / (1 - window);
      float place = Math.max(0, Math.min(1, share)) * (row.length - 1);
      int before = Math.min(row.length - 2, (int) place);
      into[t] = row[before] + (place - before) * (row[before + 1] - row[before]);
    }
  }

  /** The σ²/μ² of each band's level in steady noise, whose power has a gamma distribution. */
  double[] chance() {
    double[] sums = new double[bands()];
    double[] squares = new double[bands()];
    for (int bin = 0; bin < places.length; bin++) {
      for (int band = below(bin); band <= below(bin) + 1; band++) {
        sums[band] += weight(band, bin);
        // Under a Hann window, the powers of neighbouring bins correlate by 4/9.
        squares[band] += weight(band, bin) * (weight(band, bin) + 8 / 9.0 * weight(band, bin + 1));
      }
    }
    return IntStream.range(0, sums.length)
        .mapToDouble(band -> sums[band] * sums[band] / squares[band])
        .map(
            k ->
                Gamma.logGamma(k + 2 * COMPRESSION)
                    + Gamma.logGamma(k)
                    - 2 * Gamma.logGamma(k + COMPRESSION))
        .map(StrictMath::expm1)
        .toArray();
  }

  /** How many frames {@link #filter} has in a loop of a length. */
  int frames(int length) {
    return (int) Math.max(4, Math.ceil(4.0 * length / size));
  }

  /** In place: gives a loop gains by band and frame, each given as its fourth root. */
  void filter(double[] loop, float[][] roots) {
    int frames = roots[0].length;
    var stft = new FloatStft(loop.length, Windows.hann(size), frames, true);
    stft.analyze(loop);
    float[] gains = new float[frames];
    for (int bin = 0; bin < places.length; bin++) {
      int band = below(bin);
      Lanes.scale(roots[band], weight(band, bin), gains, frames);
      Lanes.addScaled(gains, weight(band + 1, bin), roots[band + 1], frames);
      Lanes.square(gains, new float[frames], 0, gains, frames);
      Lanes.scale(stft.re[bin], stft.im[bin], gains, frames);
      Lanes.scale(stft.re[bin], stft.im[bin], gains, frames);
    }
    stft.overlapAdd(loop);
    Vectors.scale(loop, 1 / (Vectors.rms(loop) + Double.MIN_NORMAL));
  }
}
