package org.texturelab.synthesis.internal.descent;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Chunks;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Lbfgs;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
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
  /** A gap of 1 dB in the fine spectrum weighs about as much as one class at 30 dB. */
  private static final double FINE_WEIGHT = 0.02;

  /** More weight on a class with this share of the squared loss would only harm the rest. */
  private static final double DOMINANT = 0.9;

  /** The size of the step that finds the stiff classes, over that of the sound. */
  private static final double NUDGE = 0.01;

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

  /** How many times its usual weight each class has by now. */
  private final Map<StatisticClass, Double> emphasis = new LinkedHashMap<>();

  WaveformLoss(Problem problem, SolverBands hilbert, Workers workers) {
    this.problem = problem;
    this.hilbert = hilbert;
    grid = problem.grid();
    this.workers = workers;
    spectrum = new double[Fft.halfLength(grid.length())];
    bySound = new double[spectrum.length];
    space = problem.workArea(spectrum);
    loss = problem.loss(problem.classes(), space);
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
   * Gives a class as many dB more weight as it lags. Where they cannot all be met, as when a
   * recording is loudest at one end, that shares the error out. The papers' classes come first.
   */
  void rebalance(Snrs snrs) {
    loss.restoreWeights();
    boolean papersAreMet = snrs.worst() >= problem.targetSnr() + 1;
    snrs.byClass()
        .forEach(
            (each, snr) -> {
              double wanted =
                  Statistic.ofThePapers().contains(each)
                      ? Math.min(snrs.mean() + 1, problem.targetSnr() + 3)
                      : papersAreMet ? each.definition().aim(problem.targetSnr()) + 1 : snr;
              if (!isDominant(each)) {
                emphasize(each, Decibels.toPower(Math.max(0, wanted - snr)));
              }
            });
  }

  /** Down-weights the classes that are stiff at the origin, until the next {@link #rebalance}. */
  void downWeightStiff(Coordinates coordinates) {
    double[] point = new double[coordinates.size()];
    coordinates.toSpectrum(point, spectrum);
    double[] origin = spectrum.clone();
    SeededRandom random = problem.random("nudge");
    Arrays.setAll(point, i -> random.uniform() - 0.5);
    coordinates.toSpectrum(point, spectrum);
    Vectors.addScaled(spectrum, -1, origin);
    Vectors.scale(spectrum, NUDGE * Vectors.rms(origin) / (Vectors.rms(spectrum) + WorkArea.TINY));
    Vectors.addScaled(spectrum, 1, origin);
    measure();
    List<double[]> nudged = loss.values();
    System.arraycopy(origin, 0, spectrum, 0, origin.length);
    measure();
    loss.downWeightStiff(nudged);
  }

  /** Whether a class made up nearly all of the loss at the last evaluation. */
  boolean isDominant(StatisticClass each) {
    return loss.share(each.definition()) > DOMINANT;
  }

  /** The loss of a problem with more classes, in which those of this one keep their weights. */
  WaveformLoss widened(Problem wider) {
    var result = new WaveformLoss(wider, hilbert, workers);
    emphasis.forEach(result::emphasize);
    return result;
  }

  private void emphasize(StatisticClass each, double factor) {
    emphasis.merge(each, factor, (old, more) -> old * more);
    loss.emphasize(each.definition(), factor);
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
