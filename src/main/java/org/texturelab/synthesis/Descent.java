package org.texturelab.synthesis;

import java.util.ArrayList;
import java.util.List;
import org.texturelab.dsp.Lbfgs;

/**
 * L-BFGS on the waveform, until every class is close enough, progress ends or the effort is spent.
 */
final class Descent {
  /** Steps remembered: more help where the loss is stiff, within a bound on the numbers kept. */
  private static final int MEMORY = 12;

  private static final int SPARSE_MEMORY = 30;
  private static final int MOST_REMEMBERED = 16_000_000;

  /** The small transforms flatter the sound a little, so descent aims this many dB higher. */
  private static final double MARGIN = 0.7;

  /** It gives up when this many steps take less than this share off the loss. */
  private static final int PATIENCE = 40;

  private static final double LEAST_GAIN = 0.03;

  /**
   * Past this many samples, measuring in full beside the descent would nearly double the memory.
   */
  private static final int LONGEST_CHECKED = 500_000;

  private final Job job;
  private final WaveformLoss loss;
  private final double[] spectrum;
  private final Coordinates coordinates;
  private final Lbfgs lbfgs;
  private final List<Double> values = new ArrayList<>();
  private double margin = MARGIN;

  private Descent(Job job, WaveformLoss loss, double[] spectrum) {
    this.job = job;
    this.loss = loss;
    this.spectrum = spectrum;
    boolean sparse = job.isSparse() || job.strikes().isPresent();
    coordinates = sparse ? new CellCoordinates(job, spectrum) : new BinCoordinates(job, spectrum);
    int memory =
        Math.max(
            6, Math.min(sparse ? SPARSE_MEMORY : MEMORY, MOST_REMEMBERED / coordinates.size()));
    lbfgs = new Lbfgs(loss.in(coordinates), new double[coordinates.size()], memory, job.workers);
  }

  /** Improves a spectrum in place. */
  static void run(Job job, WaveformLoss loss, double[] spectrum) {
    var descent = new Descent(job, loss, spectrum);
    boolean moving = true;
    while (moving && !descent.isDone()) {
      moving = descent.lbfgs.step();
    }
    descent.update();
  }

  private double[] update() {
    coordinates.toSpectrum(lbfgs.position(), spectrum);
    return spectrum;
  }

  private boolean hasStalled() {
    int last = values.size() - 1;
    return last >= PATIENCE && values.get(last) > (1 - LEAST_GAIN) * values.get(last - PATIENCE);
  }

  private boolean isDone() {
    int spent = lbfgs.evaluations();
    values.add(lbfgs.value());
    job.reached(spent, loss.snrs());
    if (job.options.snapshots && Integer.bitCount(values.size()) == 1) {
      job.snapshot("evaluation " + spent, update());
    }
    double estimate = job.shortfall(loss.snrs());
    if (job.grid.length() > LONGEST_CHECKED) {
      return estimate + 2 * MARGIN <= 0 || spent >= job.effort || hasStalled();
    }
    if (estimate + margin <= 0) {
      double measured = job.shortfall(job.measure(update()));
      margin = MARGIN + 2 * measured - estimate;
      if (measured <= 0) {
        return true;
      }
    }
    return spent >= job.effort || hasStalled();
  }
}
