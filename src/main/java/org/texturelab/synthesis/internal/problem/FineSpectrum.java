package org.texturelab.synthesis.internal.problem;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Exponential;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Workers;
import org.texturelab.spectrum.Spectrum;

/**
 * A term of the loss that holds the spectrum within each band: the squared gap in log power from
 * the target's Welch spectrum, each point weighted by its loudness.
 *
 * <p>Averaged over all shifts of its segments, a Welch spectrum is the power in each bin smoothed
 * by the window's response, so no transform is needed.
 */
public final class FineSpectrum {
  /** The length of the Welch segments in seconds, which resolves 10 Hz. */
  public static final double SEGMENT_SECONDS = 0.1;

  /** The Hann window's response is followed this many Welch bins to each side. */
  private static final int REACH = 3;

  private static final int TABLE_STEPS = 64;
  private static final double LOUDNESS = 0.3;

  /** Detail more than 90 dB below the peak is ignored. */
  private static final double FLOOR = 1e-9;

  private static final int GROUPS = 8;

  private final double[] target;
  private final double[] weights;
  private final double floor;
  private final double binsPerPoint;
  private final int[] firstBins;
  private final double[][] kernels;
  private final double[] gaps;
  private final double[] terms;
  private final double[] derivatives;

  public FineSpectrum(Spectrum spectrum, Grid grid) {
    target = spectrum.density();
    floor = FLOOR * Vectors.peak(target);
    int points = target.length;
    binsPerPoint = spectrum.resolution() * grid.seconds();
    firstBins = new int[points];
    kernels = new double[points][];
    weights = new double[points];
    gaps = new double[points];
    terms = new double[points];
    derivatives = new double[points];
    double[] response =
        IntStream.rangeClosed(0, REACH * TABLE_STEPS)
            .mapToDouble(i -> hannPower((double) i / TABLE_STEPS))
            .toArray();
    for (int point = 0; point < points; point++) {
      double centre = point * binsPerPoint;
      int first = (int) Math.max(1, Math.ceil(centre - REACH * binsPerPoint));
      int last = Math.min((grid.length() - 1) / 2, (int) (centre + REACH * binsPerPoint));
      double[] kernel = new double[Math.max(0, last - first + 1)];
      Arrays.setAll(
          kernel,
          i -> Vectors.at(response, Math.abs(first + i - centre) / binsPerPoint * TABLE_STEPS));
      double sum = Vectors.sum(kernel);
      firstBins[point] = first;
      kernels[point] = Vectors.scale(kernel, sum > 0 ? 2 * grid.seconds() / sum : 0);
      // The lowest two points hold each segment's mean, and the last is half a bin.
      boolean counts = point >= 2 && point < points - 1 && sum > 0;
      weights[point] = counts ? StrictMath.pow(target[point] + floor, LOUDNESS) : 0;
    }
    Vectors.scale(weights, 1 / Math.max(Vectors.sum(weights), Double.MIN_NORMAL));
  }

  /** The Hann window's power response, this many bins from its centre. */
  private static double hannPower(double bins) {
    double amplitude =
        bins == 0
            ? 1
            : bins == 1
                ? 0.5
                : StrictMath.sin(Math.PI * bins) / (Math.PI * bins * (1 - bins * bins));
    return amplitude * amplitude;
  }

  /** The weighted mean of the squared gaps in natural log, given the power |X|² of each bin. */
  public double value(double[] binPowers, Workers workers) {
    workers.forEach(
        GROUPS,
        group -> {
          for (int point = group * target.length / GROUPS;
              point < (group + 1) * target.length / GROUPS;
              point++) {
            double[] kernel = kernels[point];
            double density =
                floor + Vectors.dot(kernel, 0, binPowers, firstBins[point], kernel.length);
            double gap = StrictMath.log(density / (target[point] + floor));
            gaps[point] = gap;
            // Whichever is louder sets the weight, or power could pile up unseen where the target
            // has none.
            double weight = weights[point] * Exponential.of(LOUDNESS * Math.max(0, gap));
            terms[point] = weight * gap * gap;
            derivatives[point] = weight * gap * (2 + LOUDNESS * Math.max(0, gap)) / density;
          }
        });
    return Vectors.sum(terms);
  }

  /** Writes |X|² for a range of bins. */
  public static void powers(double[] spectrum, double[] binPowers, int fromBin, int toBin) {
    for (int bin = fromBin; bin < toBin; bin++) {
      binPowers[bin] =
          spectrum[2 * bin] * spectrum[2 * bin] + spectrum[2 * bin + 1] * spectrum[2 * bin + 1];
    }
  }

  /**
   * In place: filters a spectrum towards the target, as far as a smoothing of densities tells them
   * apart. Returns the spectrum.
   */
  public double[] match(double[] spectrum, UnaryOperator<double[]> smoothing, Workers workers) {
    double[] binPowers = new double[spectrum.length / 2];
    powers(spectrum, binPowers, 0, binPowers.length);
    value(binPowers, workers);
    double[] wanted = Arrays.stream(target).map(density -> density + floor).toArray();
    double[] found = wanted.clone();
    Arrays.setAll(
        found, point -> wanted[point] * (weights[point] > 0 ? Exponential.of(gaps[point]) : 1));
    double[] gains = smoothing.apply(wanted);
    double[] present = smoothing.apply(found);
    Arrays.setAll(gains, i -> Math.sqrt(gains[i] / present[i]));
    double step = (gains.length - 1.0) / (target.length - 1) / binsPerPoint;
    Arrays.setAll(spectrum, i -> spectrum[i] * Vectors.at(gains, (i >> 1) * step));
    return spectrum;
  }

  /** After {@link #value}: writes its derivative by the power of each bin in a range. */
  public void differentiate(double[] byPower, int fromBin, int toBin) {
    Arrays.fill(byPower, fromBin, toBin, 0);
    int last = (int) Math.min(target.length - 1, toBin / binsPerPoint + REACH + 1);
    for (int point = (int) Math.max(0, fromBin / binsPerPoint - REACH - 1);
        point <= last;
        point++) {
      double[] kernel = kernels[point];
      double derivative = derivatives[point];
      int first = firstBins[point];
      int end = Math.min(toBin, first + kernel.length);
      for (int bin = Math.max(fromBin, first); bin < end; bin++) {
        byPower[bin] += derivative * kernel[bin - first];
      }
    }
  }
}
