package org.texturelab.synthesis.internal.start;

import java.util.Arrays;
import java.util.List;
import org.texturelab.cochlea.Filter;
import org.texturelab.cochlea.ModulationBank;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.Statistic;
import org.texturelab.synthesis.internal.problem.Problem;

/** Each band's modulation power, as a filter for its envelope and as the shape of one event. */
final class ModulationShapes {
  private final int frames;
  private final List<Filter> filters;
  private final double[][] shares;

  ModulationShapes(Problem problem) {
    frames = problem.grid().frames();
    filters = ModulationBank.of(problem.grid().settings()).filters(problem.grid());
    shares = problem.statistics().byBand(Statistic.MODULATION);
  }

  /** In place: gives each modulation band of a spectrum its share of the power. */
  void impose(int band, double[] spectrum) {
    double[] gains = new double[spectrum.length / 2];
    double[] weights = new double[gains.length];
    for (int rate = 0; rate < filters.size(); rate++) {
      Filter filter = filters.get(rate);
      double power = filter.power(filter.slice(spectrum));
      double gain = power > 0 ? Math.sqrt(shares[band][rate] / power) : 0;
      for (int i = 0; i < filter.width(); i++) {
        gains[filter.first() + i] += filter.gain(i) * filter.gain(i) * gain;
        weights[filter.first() + i] += filter.gain(i) * filter.gain(i);
      }
    }
    Arrays.setAll(
        spectrum, i -> weights[i / 2] > 0 ? spectrum[i] * gains[i / 2] / weights[i / 2] : 0);
  }

  /**
   * The complex logarithm of the spectrum of one event that starts at once and decays: of all
   * shapes with the band's modulation spectrum, that of minimum phase.
   */
  double[] logEvent(int band) {
    double[] log = new double[frames + 2];
    Arrays.setAll(log, i -> 1 - i % 2);
    impose(band, log);
    // A pulse's spectrum falls from 0 Hz on. Gaps below a beat's rate belong to the train.
    double level = 1e-3 * Vectors.peak(log) + Double.MIN_NORMAL;
    for (int i = frames; i >= 0; i -= 2) {
      level = Math.max(level, log[i]);
      log[i] = StrictMath.log(level);
    }
    double[] cepstrum = Fft.signal(log, frames);
    Arrays.setAll(
        cepstrum, t -> cepstrum[t] * (t % (frames / 2) == 0 ? 1 : t < frames / 2 ? 2 : 0));
    return Fft.spectrum(cepstrum);
  }
}
