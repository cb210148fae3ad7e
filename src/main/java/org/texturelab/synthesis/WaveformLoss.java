package org.texturelab.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texturelab.cochlea.Filter;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.HilbertBand;
import org.texturelab.dsp.Chunks;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Lbfgs;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.Loss;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Workspace;

/**
 * The loss as a function of the sound itself. The unknowns are the bins of its spectrum, each
 * divided by a scale that makes the loss about equally steep in all of them.
 */
final class WaveformLoss implements Lbfgs.Objective {
  /** A gap of 1 dB in the fine spectrum weighs about as much as one class at 30 dB. */
  private static final double FINE_WEIGHT = 0.03;

  private final Grid grid;
  private final Workers workers;
  private final List<HilbertBand> hilbert;
  private final Workspace space;
  private final Loss loss;
  private final @Nullable FineSpectrum fine;
  private final Chunks bins;
  private final double[] scales;
  private final double[] spectrum;
  private final double[] binPowers;
  private final double[] byPower;
  private final double[][] slopes;

  WaveformLoss(Job job, List<HilbertBand> hilbert) {
    this.hilbert = hilbert;
    grid = job.grid;
    workers = job.workers;
    space = Workspace.forSolving(grid);
    loss = new Loss(job.statistics, job.classes, space);
    fine = job.fine;
    spectrum = new double[Fft.halfLength(grid.length())];
    bins = new Chunks(spectrum.length / 2);
    scales = scales(job.statistics.values(Statistic.POWER));
    binPowers = new double[bins.length()];
    byPower = new double[bins.length()];
    slopes = new double[grid.bands()][];
  }

  /** √(Σ H² · band power / √bandwidth), and 0 at 0 Hz and Nyquist, which stay empty. */
  private double[] scales(double[] powers) {
    double[] squares = new double[bins.length()];
    for (int band = 0; band < grid.bands(); band++) {
      Filter filter = grid.filter(band);
      double weight = powers[band] / Math.sqrt(filter.width());
      for (int i = 0; i < filter.width(); i++) {
        squares[filter.first() + i] += filter.gain(i) * filter.gain(i) * weight;
      }
    }
    squares[0] = 0;
    squares[squares.length - 1] = 0;
    return Arrays.stream(squares).map(Math::sqrt).toArray();
  }

  double[] unknowns(double[] sound) {
    double[] unknowns = new double[sound.length];
    Arrays.setAll(unknowns, i -> scales[i / 2] > 0 ? sound[i] / scales[i / 2] : 0);
    return unknowns;
  }

  double[] spectrum(double[] unknowns) {
    double[] sound = new double[unknowns.length];
    Arrays.setAll(sound, i -> unknowns[i] * scales[i / 2]);
    return sound;
  }

  /** Each class's SNR at the last evaluation. */
  Map<Statistic, Double> snrs() {
    return loss.snrs();
  }

  @Override
  public double evaluate(double[] unknowns, double[] gradient) {
    bins.forEach(workers, (chunk, from, to) -> load(unknowns, from, to));
    workers.forEach(
        grid.bands(),
        band -> {
          space.setSubband(band, spectrum);
          space.setEnvelope(band, hilbert.get(band));
          loss.prepare(band);
        });
    double value = loss.value(workers);
    if (fine != null) {
      value += FINE_WEIGHT * fine.value(binPowers, workers);
    }
    workers.forEach(
        grid.bands(),
        band -> {
          loss.differentiate(band);
          slopes[band] = space.subbandSlope(band, hilbert.get(band));
        });
    bins.forEach(workers, (chunk, from, to) -> gather(gradient, from, to));
    return value;
  }

  private void load(double[] unknowns, int from, int to) {
    for (int bin = from; bin < to; bin++) {
      double re = scales[bin] * unknowns[2 * bin];
      double im = scales[bin] * unknowns[2 * bin + 1];
      spectrum[2 * bin] = re;
      spectrum[2 * bin + 1] = im;
      binPowers[bin] = re * re + im * im;
    }
  }

  private void gather(double[] gradient, int from, int to) {
    Arrays.fill(gradient, 2 * from, 2 * to, 0);
    for (int band = 0; band < slopes.length; band++) {
      grid.filter(band).addTo(gradient, slopes[band], from, to);
    }
    if (fine != null) {
      fine.differentiate(byPower, from, to);
    }
    for (int bin = from; bin < to; bin++) {
      // Twice the slope, because each bin stands for its mirror image too.
      double scale = 2 * scales[bin];
      double radial = FINE_WEIGHT * byPower[bin];
      gradient[2 * bin] = scale * (gradient[2 * bin] + radial * spectrum[2 * bin]);
      gradient[2 * bin + 1] = scale * (gradient[2 * bin + 1] + radial * spectrum[2 * bin + 1]);
    }
  }
}
