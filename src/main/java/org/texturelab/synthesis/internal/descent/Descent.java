package org.texturelab.synthesis.internal.descent;

import java.util.Optional;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Lbfgs;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
import org.texturelab.statistics.internal.engine.SolverBands;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.RunLog;
import org.texturelab.synthesis.internal.problem.Snrs;
import org.texturelab.synthesis.internal.problem.Solution;

/**
 * L-BFGS on the waveform, until every class is close enough, progress ends or the effort is spent.
 * It goes in restarts, and each restart takes its coordinates and its weights afresh from the sound
 * so far.
 */
final class Descent {

  /** Steps remembered: more help where the loss is stiff, within a bound on the numbers kept. */
  private static final int MEMORY = 8;

  private static final int CELL_MEMORY = 14;
  private static final int LEAST_MEMORY = 5;

  private static final int MOST_REMEMBERED = 16_000_000;

  /** The fast estimate overstates the SNR, so descent aims this many dB higher. */
  private static final double MARGIN = 0.7;

  /** The evaluations in a restart. */
  private static final int RESTART = 50;

  /**
   * It gives up when a restart takes fewer dB than this off what the classes lack together, and
   * does not lift a worst class that lags.
   */
  private static final double LEAST_GAIN = 0.5;

  /** A class that changes by fewer dB than this in a restart has not moved. */
  private static final double UNMOVED = 0.1;

  private final boolean fromEvents;
  private final Workers workers;

  // Both change when the sound proves mismatched in a spare class.
  private Problem problem;
  private WaveformLoss loss;

  private double margin = MARGIN;

  /** For a problem whose start is made of events, or not. */
  Descent(Problem problem, SolverBands bands, boolean fromEvents, Workers workers) {
    this.problem = problem;
    this.workers = workers;
    this.fromEvents = fromEvents;
    loss = new WaveformLoss(problem, bands, workers);
  }

  /** A stretch of L-BFGS in one set of coordinates. */
  private final class Restart {
    final Coordinates coordinates;
    final Lbfgs lbfgs;

    Restart(double[] start, int number, boolean withGains, boolean downWeighted) {
      // Cells suit whatever is far quieter at some times or frequencies than at others nearby.
      boolean inCells =
          fromEvents
              || problem.isSparse()
              || problem.classes().contains(Statistic.TYPICAL_SPECTRUM);
      Coordinates free =
          inCells
              ? new CellCoordinates(problem, start, number, fromEvents, withGains, workers)
              : new BinCoordinates(problem.grid(), start, workers);
      coordinates =
          problem
              .fixed()
              .<Coordinates>map(fixed -> new FixedCoordinates(free, problem, fixed, start))
              .orElse(free);
      int wanted = inCells ? CELL_MEMORY : MEMORY;
      int memory = Math.max(LEAST_MEMORY, Math.min(wanted, MOST_REMEMBERED / coordinates.size()));
      if (downWeighted) {
        loss.downWeightStiff(coordinates);
      }
      lbfgs = new Lbfgs(loss.in(coordinates), new double[coordinates.size()], memory, workers);
    }

    double[] spectrum() {
      double[] spectrum = new double[Fft.halfLength(problem.grid().length())];
      coordinates.toSpectrum(lbfgs.position(), spectrum);
      return spectrum;
    }
  }

  /** The loss that is left after a few evaluations from a start. */
  double trial(double[] start, int evaluations) {
    Lbfgs lbfgs = new Restart(start, 0, false, false).lbfgs;
    boolean moving = true;
    while (moving && lbfgs.evaluations() < evaluations) {
      moving = lbfgs.step(evaluations);
    }
    return lbfgs.value();
  }

  /**
   * Descends from a start. At the end it takes in any spare classes in which the sound is
   * mismatched, and goes on. If SPECTROTEMPORAL is not imposed, it checks after 50 evaluations
   * whether it should be.
   */
  Solution run(double[] start, RunLog log) {
    double[] spectrum = start;
    Snrs before = null;
    for (boolean first = true; ; first = false) {
      Solution reached = runRestart(spectrum, log);
      spectrum = reached.spectrum();
      Snrs estimate = log.latest();
      boolean met = reached.measured().isPresent();
      boolean spent = log.evaluations() >= problem.effort();
      boolean over = met || spent || (before != null && isStuck(before, estimate));
      before = estimate;
      if (!met) {
        loss.rebalance(estimate);
      }
      if (over || (first && !problem.classes().contains(Statistic.SPECTROTEMPORAL))) {
        Snrs result = reached.measured().orElseGet(() -> measure(reached.spectrum(), estimate));
        Optional<Problem> wider = spent ? Optional.empty() : problem.widened(result);
        if (wider.isPresent()) {
          problem = wider.get();
          loss = loss.widened(problem);
        } else if (over) {
          return new Solution(spectrum, Optional.of(result));
        }
      }
    }
  }

  private boolean isStuck(Snrs before, Snrs after) {
    double moved = after.worst() - before.worst();
    if (before.worst() < problem.targetSnr()) {
      if (moved > UNMOVED) {
        return false;
      }
      // One class may be at a bound, as slow swells are in a short loop, while the rest are met.
      StatisticClass worst = after.worstClass();
      if (moved > -UNMOVED
          && loss.isDominant(worst)
          && problem.shortfall(after.meeting(worst)) <= 0) {
        return true;
      }
    }
    boolean sameClasses = before.byClass().size() == after.byClass().size();
    return sameClasses
        && problem.totalShortfall(after) >= problem.totalShortfall(before) - LEAST_GAIN;
  }

  /** One restart. Its end has been measured only if it meets the target. */
  private Solution runRestart(double[] start, RunLog log) {
    int spent = log.evaluations();
    int left = problem.effort() - spent;
    int limit = left < RESTART * 3 / 2 ? left : RESTART;
    // Gains slow down the classes of the spectrogram, so they wait for two restarts to fall short.
    boolean lagging = spent >= 2 * RESTART && log.latest().worst() < problem.targetSnr();
    int number = (spent + RESTART / 2) / RESTART;
    var restart = new Restart(start, number, lagging, number == 0);
    Snrs estimate = loss.snrs();
    for (boolean moving = true; moving; ) {
      log.reached(spent + restart.lbfgs.evaluations(), estimate);
      if (Integer.bitCount(log.history().size()) == 1) {
        log.snapshot("evaluation " + log.evaluations(), restart::spectrum);
      }
      Optional<Solution> done = check(restart, estimate);
      if (done.isPresent()) {
        return done.get();
      }
      moving = restart.lbfgs.evaluations() < limit && restart.lbfgs.step(left);
      estimate = moving ? loss.snrs() : estimate;
    }
    if (log.evaluations() < spent + restart.lbfgs.evaluations()) {
      log.reached(spent + restart.lbfgs.evaluations(), estimate);
    }
    return new Solution(restart.spectrum());
  }

  /** The solution, if the estimate says that it is there and a measurement agrees. */
  private Optional<Solution> check(Restart restart, Snrs estimate) {
    double shortfall = problem.shortfall(estimate);
    if (shortfall + margin > 0) {
      return Optional.empty();
    }
    double[] spectrum = restart.spectrum();
    Snrs measured = measure(spectrum, estimate);
    margin = MARGIN + 2 * problem.shortfall(measured) - shortfall;
    return Optional.of(new Solution(spectrum, Optional.of(measured)))
        .filter(solution -> problem.shortfall(measured) <= 0);
  }

  /**
   * A full measurement would add a third to the time of each block of a long sound, so those go by
   * the estimate.
   */
  private Snrs measure(double[] spectrum, Snrs estimate) {
    return problem.fixed().isPresent() ? estimate : problem.measure(spectrum, workers);
  }
}
