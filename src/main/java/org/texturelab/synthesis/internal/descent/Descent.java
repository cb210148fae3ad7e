package org.texturelab.synthesis.internal.descent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Lbfgs;
import org.texturelab.runtime.Workers;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.RunLog;
import org.texturelab.synthesis.internal.problem.Snrs;
import org.texturelab.synthesis.internal.problem.Solution;

/**
 * L-BFGS on the waveform, until every class is close enough, progress ends or the effort is spent.
 */
final class Descent {
  /** Steps remembered: more help where the loss is stiff, within a bound on the numbers kept. */
  private static final int MEMORY = 5;

  private static final int CELL_MEMORY = 14;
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

  private final Problem problem;
  private final RunLog log;
  private final Workers workers;
  private final WaveformLoss loss;
  private final Coordinates coordinates;
  private final Lbfgs lbfgs;
  private final List<Double> values = new ArrayList<>();
  private double margin = MARGIN;

  /** Sets out from the origin of some coordinates. */
  Descent(
      Problem problem, WaveformLoss loss, Coordinates coordinates, RunLog log, Workers workers) {
    this.problem = problem;
    this.loss = loss;
    this.coordinates = coordinates;
    this.log = log;
    this.workers = workers;
    int wanted = coordinates instanceof CellCoordinates ? CELL_MEMORY : MEMORY;
    int memory = Math.max(MEMORY, Math.min(wanted, MOST_REMEMBERED / coordinates.size()));
    lbfgs = new Lbfgs(loss.in(coordinates), new double[coordinates.size()], memory, workers);
  }

  Solution run() {
    Snrs estimate = loss.snrs();
    while (true) {
      record(estimate);
      double shortfall = problem.shortfall(estimate);
      if (problem.grid().length() > LONGEST_CHECKED) {
        if (shortfall + 2 * MARGIN <= 0) {
          return new Solution(spectrum());
        }
      } else if (shortfall + margin <= 0) {
        double[] spectrum = spectrum();
        Snrs measured = problem.measure(spectrum, workers);
        if (problem.shortfall(measured) <= 0) {
          return new Solution(spectrum, Optional.of(measured));
        }
        margin = MARGIN + 2 * problem.shortfall(measured) - shortfall;
      }
      if (lbfgs.evaluations() >= problem.effort() || hasStalled()) {
        return new Solution(spectrum());
      }
      if (!lbfgs.step(problem.effort())) {
        log.reached(lbfgs.evaluations(), estimate);
        return new Solution(spectrum());
      }
      estimate = loss.snrs();
    }
  }

  private void record(Snrs estimate) {
    values.add(lbfgs.value());
    log.reached(lbfgs.evaluations(), estimate);
    if (Integer.bitCount(values.size()) == 1) {
      log.snapshot("evaluation " + lbfgs.evaluations(), this::spectrum);
    }
  }

  private double[] spectrum() {
    double[] spectrum = new double[Fft.halfLength(problem.grid().length())];
    coordinates.toSpectrum(lbfgs.position(), spectrum);
    return spectrum;
  }

  private boolean hasStalled() {
    int last = values.size() - 1;
    return last >= PATIENCE && values.get(last) > (1 - LEAST_GAIN) * values.get(last - PATIENCE);
  }
}
