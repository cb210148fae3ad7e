package org.texturelab.synthesis;

import org.texturelab.dsp.Lbfgs;

/**
 * L-BFGS on the waveform, until every class is close enough, progress ends or the effort is spent.
 */
final class Descent {
  private static final int MEMORY = 12;

  /** The small transforms flatter the sound a little, so descent aims this many dB higher. */
  private static final double MARGIN = 0.7;

  /** Steady sounds are done within this many steps, in coordinates that cost nothing. */
  private static final int STEADY_STEPS = 100;

  /** After those, the coordinates are fitted to the sound anew at this interval. */
  private static final int STAGE_STEPS = 50;

  /** It gives up when a stage takes less than this share off the loss. */
  private static final double LEAST_GAIN = 0.05;

  private final Job job;
  private final WaveformLoss loss;
  private final double[] spectrum;
  private double margin = MARGIN;
  private int evaluations;
  private int steps;

  private Descent(Job job, WaveformLoss loss, double[] spectrum) {
    this.job = job;
    this.loss = loss;
    this.spectrum = spectrum;
  }

  /** Improves a spectrum in place. */
  static void run(Job job, WaveformLoss loss, double[] spectrum) {
    var descent = new Descent(job, loss, spectrum);
    boolean done =
        STEADY_STEPS > 0 && descent.stage(new BinCoordinates(job, spectrum), STEADY_STEPS, 0);
    while (!done) {
      done = descent.stage(new CellCoordinates(job, spectrum), STAGE_STEPS, LEAST_GAIN);
    }
  }

  /** Returns whether the whole descent is over. */
  private boolean stage(Coordinates coordinates, int length, double leastGain) {
    var lbfgs =
        new Lbfgs(loss.in(coordinates), new double[coordinates.size()], MEMORY, job.workers);
    Runnable update = () -> coordinates.toSpectrum(lbfgs.position(), spectrum);
    double first = lbfgs.value();
    boolean done;
    do {
      done = isDone(evaluations + lbfgs.evaluations(), update);
    } while (!done && lbfgs.evaluations() < length && lbfgs.step());
    update.run();
    evaluations += lbfgs.evaluations();
    return done || evaluations >= job.effort || lbfgs.value() > (1 - leastGain) * first;
  }

  private boolean isDone(int spent, Runnable update) {
    job.reached(spent, loss.snrs());
    if (job.options.snapshots && Integer.bitCount(++steps) == 1) {
      update.run();
      job.snapshot("evaluation " + spent, spectrum);
    }
    double estimate = job.shortfall(loss.snrs());
    if (estimate + margin <= 0) {
      update.run();
      double measured = job.shortfall(job.measure(spectrum));
      margin = MARGIN + 2 * measured - estimate;
      if (measured <= 0) {
        return true;
      }
    }
    return spent >= job.effort;
  }
}
