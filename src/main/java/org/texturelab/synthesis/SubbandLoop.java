package org.texturelab.synthesis;

import java.util.Arrays;
import java.util.Optional;
import org.texturelab.cochlea.Detector;
import org.texturelab.dsp.Vectors;

/**
 * The papers' round: take a sound's envelopes, change them, give each subband the change as a gain,
 * filter again and add. Filtering again undoes part of the change, which is why rounds repeat.
 */
final class SubbandLoop {
  /** Envelopes are held above this share of their mean, so that they have a logarithm. */
  private static final double FLOOR = 0.05;

  private final Job job;
  private final Detector detector;
  final EnvelopeFit fit;

  SubbandLoop(Job job, Detector detector) {
    this.job = job;
    this.detector = detector;
    fit = new EnvelopeFit(job);
  }

  double[][] envelopes(double[] spectrum) {
    double[][] envelopes = new double[job.grid.bands()][];
    job.workers.forEach(
        envelopes.length,
        band -> envelopes[band] = detector.envelope(band, job.grid.filter(band).slice(spectrum)));
    return envelopes;
  }

  /**
   * One round, in place.
   *
   * @param start the envelopes to descend from, or nothing for the sound's own
   * @param stop says when the envelopes are good enough
   */
  void round(double[] spectrum, Optional<double[][]> start, EnvelopeFit.Stop stop) {
    int bands = job.grid.bands();
    double[][] slices = new double[bands][];
    double[][] present = new double[bands][];
    double[][] first = new double[bands][];
    job.workers.forEach(
        bands,
        band -> {
          slices[band] = job.grid.filter(band).slice(spectrum);
          present[band] = logarithm(detector.envelope(band, slices[band]));
          first[band] = start.map(envelopes -> logarithm(envelopes[band])).orElse(present[band]);
        });
    double[][] wanted = fit.improve(first, stop);
    job.workers.forEach(
        bands,
        band -> {
          double[] logGain = wanted[band];
          Vectors.addScaled(logGain, -1, present[band]);
          detector.amplify(
              band, slices[band], Vectors.scale(logGain, 1 / job.grid.settings().compression()));
        });
    Equalizer.recombine(job, slices, spectrum);
  }

  private static double[] logarithm(double[] envelope) {
    double floor = Math.max(FLOOR * Vectors.mean(envelope), 1e-12);
    double[] logs = new double[envelope.length];
    Arrays.setAll(logs, t -> StrictMath.log(Math.max(envelope[t], floor)));
    return logs;
  }
}
