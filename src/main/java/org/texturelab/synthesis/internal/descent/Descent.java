package org.texturelab.synthesis.internal.descent;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Lbfgs;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.internal.engine.SolverBands;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.RunLog;
import org.texturelab.synthesis.internal.problem.Snrs;
import org.texturelab.synthesis.internal.problem.Solution;

/**
 * L-BFGS on the waveform. It restarts now and then, with its scales and its weights taken afresh
 * from the sound so far.
 */
final class Descent {
  /** A bound on the numbers that L-BFGS keeps, for a long loop. */
  private static final int MOST_REMEMBERED = 16_000_000;

  /** The fast estimate overstates the SNR, so descent aims this many dB higher. */
  private static final double MARGIN = 1.5;

  private final Problem problem;
  private final WaveformLoss loss;
  private final RunLog log;
  private final Workers workers;

  Descent(Problem problem, SolverBands bands, RunLog log, Workers workers) {
    this.problem = problem;
    this.log = log;
    this.workers = workers;
    loss = new WaveformLoss(problem, bands, workers);
  }

  /**
   * The one rule for stopping: the worst of the papers' classes has reached the target, or at its
   * present pace will not with the evaluations that are left. The further classes only keep a
   * restart going to its end.
   */
  Solution run(double[] start) {
    double[] spectrum = start;
    double margin = MARGIN;
    var worsts = new ArrayList<>(List.of(Double.NEGATIVE_INFINITY));
    while (true) {
      spectrum = restart(spectrum, margin);
      Snrs estimate = log.latest();
      double lack = problem.targetSnr() + margin - estimate.worst();
      worsts.add(estimate.worst());
      int left = problem.effort() - log.evaluations();
      boolean hopeless = left <= 0 || lack > pace(worsts) * left;
      if (lack <= 0 || hopeless) {
        // A full measurement would add a third to the time of each block of a long sound.
        boolean measures = problem.tuning().measures() && problem.fixed().isEmpty();
        Snrs result = measures ? problem.measure(spectrum, workers) : estimate;
        if (result.worst() >= problem.targetSnr() || hopeless) {
          return new Solution(spectrum, result);
        }
        margin = MARGIN + estimate.worst() - result.worst();
      } else {
        loss.rebalance(estimate);
      }
    }
  }

  /** The dB gained by an evaluation, over the later half of the restarts. One alone can stall. */
  private double pace(List<Double> worsts) {
    int last = worsts.size() - 1;
    return (worsts.get(last) - worsts.get(last / 2))
        / (last - last / 2)
        / problem.tuning().restart();
  }

  private double[] restart(double[] start, double margin) {
    var cells = new CellCoordinates(problem, start, workers);
    Coordinates coordinates =
        problem
            .fixed()
            .<Coordinates>map(fixed -> new FixedCoordinates(cells, problem, fixed, start))
            .orElse(cells);
    int memory =
        Math.max(3, Math.min(problem.tuning().memory(), MOST_REMEMBERED / coordinates.size()));
    var lbfgs = new Lbfgs(loss.in(coordinates), new double[coordinates.size()], memory, workers);
    Supplier<double[]> reached =
        () -> {
          double[] spectrum = new double[Fft.halfLength(problem.grid().length())];
          coordinates.toSpectrum(lbfgs.position(), spectrum);
          return spectrum;
        };
    int spent = log.evaluations();
    Snrs estimate;
    do {
      estimate = loss.snrs();
      log.reached(spent + lbfgs.evaluations(), estimate);
      if (Integer.bitCount(log.history().size()) == 1) {
        log.snapshot("evaluation " + log.evaluations(), reached);
      }
    } while (!isMet(estimate, margin)
        && lbfgs.evaluations() < problem.tuning().restart()
        && lbfgs.step(problem.effort() - spent));
    if (log.evaluations() < spent + lbfgs.evaluations()) {
      log.reached(spent + lbfgs.evaluations(), estimate);
    }
    return reached.get();
  }

  private boolean isMet(Snrs snrs, double margin) {
    return snrs.worst() >= problem.targetSnr() + margin
        && snrs.byClass().entrySet().stream()
            .allMatch(snr -> snr.getValue() >= snr.getKey().definition().aim(problem.targetSnr()));
  }
}
