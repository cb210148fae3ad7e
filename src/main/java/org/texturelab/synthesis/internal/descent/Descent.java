package org.texturelab.synthesis.internal.descent;

import java.util.Optional;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Lbfgs;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.internal.engine.SolverBands;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.RunLog;
import org.texturelab.synthesis.internal.problem.Snrs;
import org.texturelab.synthesis.internal.problem.Solution;

/**
 * L-BFGS on the waveform, until every class is close enough, progress ends or the effort is spent.
 * It goes in legs, and each leg takes its coordinates and its weights afresh from the sound so far.
 */
final class Descent {

  /** Steps remembered: more help where the loss is stiff, within a bound on the numbers kept. */
  private static final int MEMORY = 5;

  private static final int CELL_MEMORY = 14;

  private static final int MOST_REMEMBERED = 16_000_000;

  /** The small transforms flatter the sound a little, so descent aims this many dB higher. */
  private static final double MARGIN = 0.7;

  /** The evaluations in a leg. */
  private static final int LEG = 50;

  /** It gives up when a leg takes fewer dB than this off what the classes lack together. */
  private static final double LEAST_GAIN = 0.5;

  private final Problem problem;
  private final boolean fromEvents;
  private final boolean inCells;
  private final Workers workers;
  private final WaveformLoss loss;
  private double margin = MARGIN;

  /** For a problem whose start is made of events, or not. */
  Descent(Problem problem, SolverBands bands, boolean fromEvents, Workers workers) {
    this.problem = problem;
    this.workers = workers;
    this.fromEvents = fromEvents;
    loss = new WaveformLoss(problem, bands, workers);
    // Cells suit whatever is far quieter at some times or frequencies than at others nearby.
    inCells =
        fromEvents || problem.isSparse() || problem.classes().contains(Statistic.TYPICAL_SPECTRUM);
  }

  /** A stretch of L-BFGS in one set of coordinates. */
  private final class Leg {
    final Coordinates coordinates;
    final Lbfgs lbfgs;

    Leg(double[] start, int number) {
      Coordinates free =
          inCells
              ? new CellCoordinates(problem, start, number, fromEvents, workers)
              : new BinCoordinates(problem.grid(), start, workers);
      coordinates =
          problem
              .held()
              .<Coordinates>map(held -> new HeldCoordinates(free, problem, held, start))
              .orElse(free);
      int wanted = inCells ? CELL_MEMORY : MEMORY;
      int memory = Math.max(MEMORY, Math.min(wanted, MOST_REMEMBERED / coordinates.size()));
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
    Lbfgs lbfgs = new Leg(start, 0).lbfgs;
    boolean moving = true;
    while (moving && lbfgs.evaluations() < evaluations) {
      moving = lbfgs.step(evaluations);
    }
    return lbfgs.value();
  }

  /** Goes on from a start, with the effort that the log has not used up. */
  Solution run(double[] start, RunLog log) {
    double[] spectrum = start;
    double before = Double.POSITIVE_INFINITY;
    while (true) {
      int spent = log.evaluations();
      int left = problem.effort() - spent;
      int limit = left < LEG * 3 / 2 ? left : LEG;
      var leg = new Leg(spectrum, (spent + LEG / 2) / LEG);
      Snrs estimate = loss.snrs();
      for (boolean moving = true; moving; ) {
        log.reached(spent + leg.lbfgs.evaluations(), estimate);
        if (Integer.bitCount(log.history().size()) == 1) {
          log.snapshot("evaluation " + log.evaluations(), leg::spectrum);
        }
        Optional<Solution> done = check(leg, estimate);
        if (done.isPresent()) {
          return done.get();
        }
        moving = leg.lbfgs.evaluations() < limit && leg.lbfgs.step(left);
        estimate = moving ? loss.snrs() : estimate;
      }
      if (log.evaluations() < spent + leg.lbfgs.evaluations()) {
        log.reached(spent + leg.lbfgs.evaluations(), estimate);
      }
      spectrum = leg.spectrum();
      double shortfall = problem.totalShortfall(estimate);
      if (log.evaluations() >= problem.effort() || shortfall > before - LEAST_GAIN) {
        return new Solution(
            spectrum, problem.held().isPresent() ? Optional.of(estimate) : Optional.empty());
      }
      before = shortfall;
      loss.rebalance(estimate);
    }
  }

  /**
   * The solution, if the estimate says that it is there and a full measurement agrees. That would
   * add a third to the time of each block of a long sound, so those go by the estimate.
   */
  private Optional<Solution> check(Leg leg, Snrs estimate) {
    double shortfall = problem.shortfall(estimate);
    if (shortfall + margin > 0) {
      return Optional.empty();
    }
    if (problem.held().isPresent()) {
      return Optional.of(new Solution(leg.spectrum(), Optional.of(estimate)));
    }
    double[] spectrum = leg.spectrum();
    Snrs measured = problem.measure(spectrum, workers);
    margin = MARGIN + 2 * problem.shortfall(measured) - shortfall;
    return Optional.of(new Solution(spectrum, Optional.of(measured)))
        .filter(solution -> problem.shortfall(measured) <= 0);
  }
}
