package org.texturelab.dsp;

import java.util.Arrays;
import org.texturelab.runtime.Workers;

/**
 * Minimizes a smooth function by limited-memory BFGS (Nocedal and Wright, 2006, chapter 7), one
 * step at a time, so that the caller decides when to stop.
 *
 * <p>The two-loop recursion runs on inner products that are kept from step to step. The long
 * vectors are then read only twice a step, in parallel, and in single precision.
 *
 * @hidden internal
 */
public final class Lbfgs {
  /** A function with its gradient. */
  @FunctionalInterface
  public interface Objective {
    /** Returns the value at x, and overwrites the gradient. */
    double evaluate(double[] x, double[] gradient);
  }

  private static final double SUFFICIENT_DECREASE = 1e-4;
  private static final int MAX_TRIALS = 12;

  /** With no curvature known, a step aims to remove this share of the value. */
  private static final double FIRST_DECREASE = 0.5;

  private final Objective objective;
  private final Workers workers;
  private final Chunks chunks;
  private final int memory;
  private final float[][] steps;
  private final float[][] changes;
  private final float[] direction;
  private final float[] roughGradient;

  // Inner products, by slot: s for steps, y for changes of gradient, g for the present gradient.
  private final double[][] sy;
  private final double[][] yy;
  private final double[] sg;
  private final double[] yg;
  private final double[][] partialSums;
  private double gg;

  private double[] position;
  private double[] gradient;
  private double[] trial;
  private double[] trialGradient;
  private double value;
  private int newest;
  private int stored;
  private int evaluations;

  /** Evaluates the objective, which must not be negative, at a start that it takes as its own. */
  public Lbfgs(Objective objective, double[] start, int memory, Workers workers) {
    this.objective = objective;
    this.workers = workers;
    this.memory = memory;
    int n = start.length;
    chunks = new Chunks(n);
    steps = new float[memory][n];
    changes = new float[memory][n];
    direction = new float[n];
    roughGradient = new float[n];
    sy = new double[memory][memory];
    yy = new double[memory][memory];
    sg = new double[memory];
    yg = new double[memory];
    partialSums = new double[chunks.count()][2 * memory + 3];
    position = start;
    gradient = new double[n];
    trial = new double[n];
    trialGradient = new double[n];
    value = evaluate(position, gradient);
    gg = Vectors.dot(gradient, gradient);
    for (int i = 0; i < n; i++) {
      roughGradient[i] = (float) gradient[i];
    }
  }

  /** The best point so far. The array is reused: read it before the next step. */
  public double[] position() {
    return position;
  }

  /** The value there. */
  public double value() {
    return value;
  }

  /** How often the objective has been evaluated. */
  public int evaluations() {
    return evaluations;
  }

  /**
   * Moves downhill, and returns whether it could. After a step that could, the objective's last
   * evaluation was at the new position.
   */
  public boolean step() {
    return step(Integer.MAX_VALUE);
  }

  /** The same, but gives up rather than pass this many {@link #evaluations} in all. */
  public boolean step(int mostEvaluations) {
    if (gg > 0 && search(chooseDirection(), mostEvaluations)) {
      return true;
    }
    boolean hadHistory = stored > 0;
    stored = 0;
    return hadHistory && step(mostEvaluations);
  }

  /** Fills in the direction, and returns the slope along it. */
  private double chooseDirection() {
    double scale =
        stored == 0 ? FIRST_DECREASE * value / gg : sy[newest][newest] / yy[newest][newest];
    double[] alpha = new double[memory];
    double[] ofStep = new double[memory];
    for (int age = 0; age < stored; age++) {
      int i = slot(age);
      double product = sg[i];
      for (int newer = 0; newer < age; newer++) {
        product -= alpha[slot(newer)] * sy[i][slot(newer)];
      }
      alpha[i] = product / sy[i][i];
    }
    double slope = -scale * gg;
    for (int age = stored - 1; age >= 0; age--) {
      int i = slot(age);
      double product = scale * yg[i];
      for (int other = 0; other < stored; other++) {
        int j = slot(other);
        product += (other > age ? ofStep[j] * sy[j][i] : 0) - scale * alpha[j] * yy[i][j];
      }
      ofStep[i] = alpha[i] - product / sy[i][i];
      slope += scale * alpha[i] * yg[i] - ofStep[i] * sg[i];
    }
    chunks.forEach(
        workers,
        (chunk, from, to) -> {
          Arrays.fill(direction, from, to, 0);
          addScaled(direction, (float) -scale, roughGradient, from, to);
          for (int age = 0; age < stored; age++) {
            int i = slot(age);
            addScaled(direction, (float) (scale * alpha[i]), changes[i], from, to);
            addScaled(direction, (float) -ofStep[i], steps[i], from, to);
          }
        });
    return slope;
  }

  /** Backtracks from the full step, each time to the minimum of a fitted parabola. */
  private boolean search(double slope, int mostEvaluations) {
    double length = 1;
    for (int attempt = 0;
        attempt < MAX_TRIALS && slope < 0 && evaluations < mostEvaluations;
        attempt++) {
      placeTrial(length);
      double found = evaluate(trial, trialGradient);
      if (found <= value + SUFFICIENT_DECREASE * length * slope) {
        value = found;
        accept((float) length);
        return true;
      }
      double shrink = -slope * length / (2 * (found - value - slope * length));
      length *= shrink > 0.1 ? Math.min(shrink, 0.5) : 0.1; // NaN shrinks the most
    }
    return false;
  }

  private void placeTrial(double length) {
    chunks.forEach(
        workers,
        (chunk, from, to) -> {
          for (int i = from; i < to; i++) {
            trial[i] = position[i] + length * direction[i];
          }
        });
  }

  private void accept(float length) {
    newest = (newest + 1) % memory;
    stored = Math.min(memory, stored + 1);
    chunks.forEach(workers, (chunk, from, to) -> remember(length, from, to, partialSums[chunk]));
    double[] sums = new double[2 * memory + 3];
    for (double[] partial : partialSums) {
      Vectors.addScaled(sums, 1, partial);
    }
    for (int age = 0; age < stored; age++) {
      int i = slot(age);
      // The new y is the new gradient less the old, so its products are differences too.
      sy[i][newest] = age == 0 ? sums[2 * memory] : sums[i] - sg[i];
      yy[i][newest] = age == 0 ? sums[2 * memory + 1] : sums[memory + i] - yg[i];
      yy[newest][i] = yy[i][newest];
      sg[i] = sums[i];
      yg[i] = sums[memory + i];
    }
    gg = sums[2 * memory + 2];
    if (!(sy[newest][newest] > 0 && yy[newest][newest] > 0)) {
      stored = 0; // the surface curves the wrong way here, so what was learnt no longer holds
    }
    double[] spare = position;
    position = trial;
    trial = spare;
    spare = gradient;
    gradient = trialGradient;
    trialGradient = spare;
  }

  private void remember(float length, int from, int to, double[] sums) {
    float[] step = steps[newest];
    float[] change = changes[newest];
    for (int i = from; i < to; i++) {
      step[i] = length * direction[i];
      change[i] = (float) (trialGradient[i] - gradient[i]);
      roughGradient[i] = (float) trialGradient[i];
    }
    for (int age = 0; age < stored; age++) {
      int i = slot(age);
      sums[i] = dot(steps[i], roughGradient, from, to);
      sums[memory + i] = dot(changes[i], roughGradient, from, to);
    }
    sums[2 * memory] = dot(step, change, from, to);
    sums[2 * memory + 1] = dot(change, change, from, to);
    sums[2 * memory + 2] = Vectors.dot(trialGradient, from, trialGradient, from, to - from);
  }

  private int slot(int age) {
    return (newest - age + memory) % memory;
  }

  private double evaluate(double[] x, double[] slopes) {
    evaluations++;
    return objective.evaluate(x, slopes);
  }

  private static void addScaled(float[] sum, float factor, float[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] += factor * x[i];
    }
  }

  private static double dot(float[] a, float[] b, int from, int to) {
    float s0 = 0;
    float s1 = 0;
    float s2 = 0;
    float s3 = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < to; i++) {
      s0 += a[i] * b[i];
    }
    return (double) s0 + s1 + s2 + s3;
  }
}
