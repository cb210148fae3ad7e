package org.texturelab.synthesis.internal.descent;

import org.jspecify.annotations.Nullable;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Chunks;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Lbfgs;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.StatisticClass;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.SolverBands;
import org.texturelab.statistics.internal.engine.StatisticsLoss;
import org.texturelab.statistics.internal.engine.WorkArea;
import org.texturelab.synthesis.internal.problem.FineSpectrum;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.Snrs;

/**
 * The loss as a function of the sound itself, through every imposed class and the fine spectrum.
 */
final class WaveformLoss {
  /** A gap of 1 dB in the fine spectrum weighs about as much as two classes at 30 dB. */
  private static final double FINE_WEIGHT = 0.04;

  /** More weight on a class with this share of the squared loss would only harm the rest. */
  private static final double DOMINANT = 0.9;

  private final Problem problem;
  private final Grid grid;
  private final Workers workers;
  private final SolverBands hilbert;
  private final WorkArea space;
  private final StatisticsLoss loss;
  private final @Nullable FineSpectrum fine;
  private final Chunks bins;
  private final double[] spectrum;
  private final double[] bySound;
  private final double[] binPowers;
  private final double[] byPower;
  private final double[][] bandGradients;

  WaveformLoss(Problem problem, SolverBands hilbert, Workers workers) {
    this.problem = problem;
    this.hilbert = hilbert;
    grid = problem.grid();
    this.workers = workers;
    spectrum = new double[Fft.halfLength(grid.length())];
    bySound = new double[spectrum.length];
    space = problem.workArea(spectrum);
    loss = problem.loss(problem.classes(), space);
    // The further classes weigh so much that the papers' would wait for them far past their aims.
    problem.classes().stream()
        .map(StatisticClass::definition)
        .filter(Definition::isOfWaveform)
        .forEach(
            each ->
                loss.tolerate(
                    each, 1 + Math.max(each.aim(problem.targetSnr()), problem.targetSnr() + 1)));
    fine = problem.fine().map(target -> new FineSpectrum(target, grid)).orElse(null);
    bins = new Chunks(spectrum.length / 2);
    binPowers = new double[bins.length()];
    byPower = new double[bins.length()];
    bandGradients = new double[grid.bands()][];
  }

  /** The loss as a function of some unknowns. */
  Lbfgs.Objective in(Coordinates coordinates) {
    return (point, gradient) -> {
      coordinates.toSpectrum(point, spectrum);
      double value = measure();
      differentiate();
      coordinates.toGradient(bySound, gradient);
      return value;
    };
  }

  /**
   * Gives each of the papers' classes as many dB more weight as it lags. Where they cannot all be
   * met, as when a recording is loudest at one end, that shares the error out.
   */
  void rebalance(Snrs snrs) {
    double wanted = Math.min(snrs.mean() + 4, problem.targetSnr() + 3);
    snrs.scored()
        .forEach(
            (each, snr) -> {
              if (snr < wanted && loss.share(each.definition()) < DOMINANT) {
                loss.emphasize(each.definition(), Decibels.toPower(wanted - snr));
              }
            });
  }

  /** Each class's SNR at the last evaluation. */
  Snrs snrs() {
    return problem.snrs(loss);
  }

  private double measure() {
    int bands = grid.bands();
    int tasks = bands + loss.waveformTasks();
    workers.forEach(
        tasks,
        task -> {
          if (task < bands) {
            space.setSubband(task);
            space.setEnvelope(task, hilbert.get(task));
          }
          loss.prepare(task);
        });
    double value = loss.value(workers);
    if (fine != null) {
      bins.forEach(
          workers, (chunk, from, to) -> FineSpectrum.powers(spectrum, binPowers, from, to));
      value += FINE_WEIGHT * fine.value(binPowers, workers);
    }
    return value;
  }

  private void differentiate() {
    int bands = grid.bands();
    workers.forEach(
        bands + loss.waveformTasks(),
        task -> {
          loss.differentiate(task);
          if (task < bands) {
            bandGradients[task] = space.subbandGradient(task, hilbert.get(task));
          }
        });
    bins.forEach(workers, (chunk, from, to) -> gather(from, to));
  }

  private void gather(int from, int to) {
    if (fine != null) {
      fine.differentiate(byPower, from, to);
    }
    for (int i = 2 * from; i < 2 * to; i++) {
      bySound[i] = FINE_WEIGHT * byPower[i >> 1] * spectrum[i];
    }
    for (int band = 0; band < bandGradients.length; band++) {
      grid.filter(band).addTo(bySound, bandGradients[band], from, to);
    }
    space.addSoundGradients(bySound, 2 * from, 2 * to);
  }
}
