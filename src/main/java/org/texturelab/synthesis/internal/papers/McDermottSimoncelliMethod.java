package org.texturelab.synthesis.internal.papers;

import java.util.Optional;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.internal.engine.SolverBands;
import org.texturelab.synthesis.internal.problem.Equalizer;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.RunLog;
import org.texturelab.synthesis.internal.problem.Snrs;
import org.texturelab.synthesis.internal.problem.Solution;
import org.texturelab.synthesis.internal.start.Carrier;
import org.texturelab.synthesis.internal.start.EnvelopeFit;
import org.texturelab.synthesis.internal.start.SubbandLoop;

/** McDermott and Simoncelli (2011): rounds on white noise, until every class is close enough. */
public final class McDermottSimoncelliMethod {
  private static final double POINTS_PER_BIN = 4;
  private static final double POINTS_PER_FRAME = 4;
  private static final int STEPS = 12;

  private McDermottSimoncelliMethod() {}

  /** Solves a problem, with its effort counted in rounds. */
  public static Solution solve(Problem problem, RunLog log, Workers workers) {
    var detector =
        new SolverBands(
            problem.grid(), problem.precision(), POINTS_PER_BIN, POINTS_PER_FRAME, workers);
    var loop = new SubbandLoop(problem, detector, new EnvelopeFit(problem, workers), workers);
    double[] noise = Carrier.white(problem);
    log.snapshot("start", () -> noise);
    double[] sound = noise;
    for (int round = 1; ; round++) {
      double[] spectrum =
          Equalizer.apply(
              problem, loop.round(sound, Optional.empty(), EnvelopeFit.after(STEPS)), workers);
      Snrs estimate = problem.measure(spectrum, detector, workers);
      log.reached(round, estimate);
      if (Integer.bitCount(round) == 1) {
        log.snapshot("round " + round, () -> spectrum);
      }
      if (estimate.lowest() >= problem.targetSnr() || round == problem.effort()) {
        Snrs measured = problem.measure(spectrum, workers);
        if (measured.lowest() >= problem.targetSnr() || round == problem.effort()) {
          return new Solution(spectrum, measured);
        }
      }
      sound = spectrum;
    }
  }
}
