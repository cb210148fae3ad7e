package org.texturelab.synthesis.internal.start;

import java.util.Arrays;
import java.util.HashSet;
import java.util.function.BiPredicate;
import org.texturelab.dsp.Exponential;
import org.texturelab.dsp.Lbfgs;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.CustomStatistic;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
import org.texturelab.statistics.internal.engine.StatisticsLoss;
import org.texturelab.statistics.internal.engine.WorkArea;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.Snrs;

/**
 * Imposes statistics on envelopes alone, by descent on their logarithms, which keeps them positive.
 * The other classes do not depend on an envelope's scale, so means are set afterwards (Kim and
 * Smith, section 4).
 */
public final class EnvelopeFit implements Lbfgs.Objective {
  /**
   * Says when a fit is done.
   *
   * @param most the evaluations that it may not pass
   * @param done is asked after each step, with the evaluations so far
   */
  public record Stop(int most, BiPredicate<Integer, Snrs> done) {}

  private static final int MEMORY = 8;
  private static final int ROUGH_MEMORY = 3;

  private final Problem problem;
  private final Workers workers;
  private final int memory;
  private final int frames;
  private final WorkArea space;
  private final StatisticsLoss loss;
  private final double[][] envelopes;

  public EnvelopeFit(Problem problem, Workers workers) {
    this(problem, WorkArea.Purpose.SOLVING, MEMORY, workers);
  }

  /** A cheaper fit, for a warm-up. Filtering again would undo anything finer. */
  public static EnvelopeFit rough(Problem problem, Workers workers) {
    return new EnvelopeFit(problem, WorkArea.Purpose.WARMING_UP, ROUGH_MEMORY, workers);
  }

  private EnvelopeFit(Problem problem, WorkArea.Purpose purpose, int memory, Workers workers) {
    this.problem = problem;
    this.memory = memory;
    this.workers = workers;
    frames = problem.grid().frames();
    space = problem.workArea(new double[0], purpose);
    var classes = new HashSet<StatisticClass>();
    problem.classes().stream()
        .filter(each -> each.definition().isOfEnvelopes())
        .forEach(classes::add);
    // These two may depend on an envelope's scale, which the means must then hold.
    if (classes.stream()
        .noneMatch(each -> each == Statistic.HISTOGRAM || each instanceof CustomStatistic)) {
      classes.remove(Statistic.MEAN);
    }

    loss = problem.loss(classes, space);
    envelopes = new double[problem.grid().bands()][frames];
  }

  /** Stops with the step that brings the evaluations to this count. */
  public static Stop after(int count) {
    return new Stop(Integer.MAX_VALUE, (evaluations, snrs) -> evaluations >= count);
  }

  /** How far envelopes lie from the target as they are. */
  double loss(double[][] given) {
    workers.forEach(
        given.length,
        band -> {
          space.setEnvelope(band, given[band]);
          loss.prepare(band);
        });
    return loss.value(workers);
  }

  /** The log envelopes that descent leads to. */
  double[][] improve(double[][] logs, Stop stop) {
    var descent = new Lbfgs(this, Vectors.join(logs), memory, workers);
    boolean moving = !loss.snrs().isEmpty();
    while (moving && !stop.done().test(descent.evaluations(), problem.snrs(loss))) {
      moving = descent.step(stop.most());
    }
    double[] means = problem.statistics().values(Statistic.MEAN);
    double[][] improved = new double[logs.length][];
    workers.forEach(
        logs.length,
        band -> {
          double[] row = Arrays.copyOfRange(descent.position(), band * frames, (band + 1) * frames);
          double wanted =
              problem.classes().contains(Statistic.MEAN)
                  ? means[band]
                  : meanOfExponential(logs[band]);
          double shift =
              StrictMath.log(Math.max(wanted, Double.MIN_NORMAL) / meanOfExponential(row));
          Arrays.setAll(row, t -> row[t] + shift);
          improved[band] = row;
        });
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
    workers.forEach(
        envelopes.length,
        band -> {
          double[] envelope = envelopes[band];
          for (int t = 0; t < frames; t++) {
            envelope[t] = Exponential.of(logs[band * frames + t]);
          }
          space.setEnvelope(band, envelope);
          loss.prepare(band);
        });
    double value = loss.value(workers);
    workers.forEach(
        envelopes.length,
        band -> {
          loss.differentiate(band);
          double[] byEnvelope = space.envelopeGradient(band);
          double scale = 1.0 / frames;
          for (int t = 0; t < frames; t++) {
            gradient[band * frames + t] = scale * byEnvelope[t] * envelopes[band][t];
          }
        });
    return value;
  }
}
