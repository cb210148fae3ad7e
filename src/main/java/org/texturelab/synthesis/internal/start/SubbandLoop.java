package org.texturelab.synthesis.internal.start;

import java.util.Arrays;
import java.util.Optional;
import org.texturelab.cochlea.Detector;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Workers;
import org.texturelab.synthesis.internal.problem.Equalizer;
import org.texturelab.synthesis.internal.problem.Problem;

/**
 * The papers' round: take a sound's envelopes, change them, give each subband the change as a gain,
 * filter again and add. Filtering again undoes part of the change, which is why rounds repeat.
 */
public final class SubbandLoop {
  /** Envelopes are held above this share of their mean, so that they have a logarithm. */
  private static final double FLOOR = 0.05;

  private final Problem problem;
  private final Workers workers;
  private final Detector detector;
  private final EnvelopeFit fit;

  public SubbandLoop(Problem problem, Detector detector, EnvelopeFit fit, Workers workers) {
    this.problem = problem;
    this.workers = workers;
    this.detector = detector;
    this.fit = fit;
  }

  /** A spectrum's envelope in each band. */
  public double[][] envelopes(double[] spectrum) {
    return detector.envelopes(problem.grid(), spectrum, workers);
  }

  /**
   * The spectrum after one round.
   *
   * @param start the envelopes to descend from, or nothing for the sound's own
   * @param stop says when the envelopes are good enough
   */
  public double[] round(double[] spectrum, Optional<double[][]> start, EnvelopeFit.Stop stop) {
    int bands = problem.grid().bands();
    double[][] slices = new double[bands][];
    double[][] present = new double[bands][];
    double[][] first = new double[bands][];
    workers.forEach(
        bands,
        band -> {
          slices[band] = problem.grid().filter(band).slice(spectrum);
          present[band] = logarithm(detector.envelope(band, slices[band]));
          first[band] = start.map(envelopes -> logarithm(envelopes[band])).orElse(present[band]);
        });
    double[][] wanted = fit.improve(first, stop);
    workers.forEach(
        bands,
        band -> {
          double[] logGain = wanted[band];
          Vectors.addScaled(logGain, -1, present[band]);
          detector.amplify(
              band,
              slices[band],
              Vectors.scale(logGain, 1 / problem.grid().settings().compression()));
        });
    double[] result = new double[spectrum.length];
    Equalizer.recombine(problem.grid(), slices, result);
    return result;
  }

  private static double[] logarithm(double[] envelope) {
    double floor = Math.max(FLOOR * Vectors.mean(envelope), 1e-12);
    double[] logs = new double[envelope.length];
    Arrays.setAll(logs, t -> StrictMath.log(Math.max(envelope[t], floor)));
    return logs;
  }
}
