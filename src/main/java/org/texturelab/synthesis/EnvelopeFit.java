package org.texturelab.synthesis;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;
import org.texturelab.dsp.Exponential;
import org.texturelab.dsp.Lbfgs;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.Loss;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Workspace;

/**
 * Imposes statistics on envelopes alone, by descent on their logarithms, which keeps them positive.
 * The other classes do not depend on an envelope's scale, so means are set afterwards (Kim and
 * Smith, section 4).
 */
final class EnvelopeFit implements Lbfgs.Objective {
  /** Says when a fit is done. */
  @FunctionalInterface
  interface Stop {
    boolean test(int evaluations, Map<Statistic, Double> snrs);
  }

  private static final int MEMORY = 8;

  private final Job job;
  private final int frames;
  private final Workspace space;
  private final Loss loss;
  private final double[][] envelopes;

  EnvelopeFit(Job job) {
    this.job = job;
    frames = job.grid.frames();
    space = Workspace.forSolving(job.grid, new double[0]);
    var classes = EnumSet.noneOf(Statistic.class);
    job.classes.stream().filter(Statistic::isOfEnvelopes).forEach(classes::add);
    if (!classes.contains(Statistic.HISTOGRAM)) {
      classes.remove(Statistic.MEAN);
    }
    loss = new Loss(job.statistics, classes, space);
    envelopes = new double[job.grid.bands()][frames];
  }

  static Stop after(int count) {
    return (evaluations, snrs) -> evaluations >= count;
  }

  /** How far envelopes lie from the target as they are. */
  double loss(double[][] given) {
    job.workers.forEach(
        given.length,
        band -> {
          space.setEnvelope(band, given[band]);
          loss.prepare(band);
        });
    return loss.value(job.workers);
  }

  /** The log envelopes that descent leads to. */
  double[][] improve(double[][] logs, Stop stop) {
    var descent = new Lbfgs(this, Vectors.join(logs), MEMORY, job.workers);
    boolean moving = !loss.snrs().isEmpty();
    while (moving && !stop.test(descent.evaluations(), loss.snrs())) {
      moving = descent.step();
    }
    double[] means = job.statistics.values(Statistic.MEAN);
    double[][] improved = new double[logs.length][];
    for (int band = 0; band < logs.length; band++) {
      double[] row = Arrays.copyOfRange(descent.position(), band * frames, (band + 1) * frames);
      double wanted =
          job.classes.contains(Statistic.MEAN) ? means[band] : meanOfExponential(logs[band]);
      double shift = StrictMath.log(Math.max(wanted, Double.MIN_NORMAL) / meanOfExponential(row));
      Arrays.setAll(row, t -> row[t] + shift);
      improved[band] = row;
    }
    return improved;
  }

  private static double meanOfExponential(double[] logs) {
    double sum = 0;
    for (double log : logs) {
      sum += Exponential.of(log);
    }
    return sum / logs.length;
  }

  @Override
  public double evaluate(double[] logs, double[] gradient) {
    job.workers.forEach(
        envelopes.length,
        band -> {
          double[] envelope = envelopes[band];
          for (int t = 0; t < frames; t++) {
            envelope[t] = Exponential.of(logs[band * frames + t]);
          }
          space.setEnvelope(band, envelope);
          loss.prepare(band);
        });
    double value = loss.value(job.workers);
    job.workers.forEach(
        envelopes.length,
        band -> {
          loss.differentiate(band);
          double[] slope = space.envelopeSlope(band);
          double scale = 1.0 / frames;
          for (int t = 0; t < frames; t++) {
            gradient[band * frames + t] = scale * slope[t] * envelopes[band][t];
          }
        });
    return value;
  }
}
