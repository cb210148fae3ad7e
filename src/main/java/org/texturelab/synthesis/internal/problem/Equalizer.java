package org.texturelab.synthesis.internal.problem;

import java.util.Arrays;
import org.texturelab.cochlea.Filter;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.Statistic;

/** Brings each subband of a spectrum to its target power (Kim and Smith, section 5). */
public final class Equalizer {
  /** Neighbouring bands overlap, so one pass only comes close. */
  private static final int PASSES = 4;

  private Equalizer() {}

  /** In place: brings a spectrum to the model's RMS. Returns it. */
  public static double[] normalize(double[] spectrum) {
    return Vectors.scale(
        spectrum, Grid.RMS / Math.sqrt(2 * Vectors.dot(spectrum, spectrum) + Double.MIN_NORMAL));
  }

  /**
   * In place, and only for the overall level if subband power is left out. Returns the spectrum.
   */
  public static double[] apply(Problem problem, double[] spectrum, Workers workers) {
    if (!problem.classes().contains(Statistic.POWER)) {
      return normalize(spectrum);
    }
    double[] target = problem.statistics().values(Statistic.POWER);
    double[][] slices = new double[problem.grid().bands()][];
    Arrays.setAll(slices, band -> new double[2 * problem.grid().filter(band).width()]);
    for (int pass = 0; pass < PASSES; pass++) {
      workers.forEach(
          slices.length,
          band -> {
            Filter filter = problem.grid().filter(band);
            filter.slice(spectrum, slices[band]);
            double power = filter.power(slices[band]);
            Vectors.scale(slices[band], power > 0 ? Math.sqrt(target[band] / power) : 0);
          });
      recombine(problem.grid(), slices, spectrum);
    }
    return spectrum;
  }

  /** Filters the slices again and writes their sum, with nothing at 0 Hz or at Nyquist. */
  public static void recombine(Grid grid, double[][] slices, double[] spectrum) {
    Arrays.fill(spectrum, 0);
    for (int band = 0; band < slices.length; band++) {
      grid.filter(band).addTo(spectrum, slices[band]);
    }
    clearEnds(spectrum);
  }

  /** In place: empties the bins at 0 Hz and at Nyquist. */
  public static void clearEnds(double[] spectrum) {
    Arrays.fill(spectrum, 0, 2, 0);
    Arrays.fill(spectrum, spectrum.length - 2, spectrum.length, 0);
  }
}
