package org.texturelab.statistics.internal.papers;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.cochlea.ModulationBank;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.internal.engine.WorkArea;

/**
 * Modulation power on a fine grid of log rate, where it can be moved. The filters are broad, and
 * moving their outputs directly would blur a steady beat a little more each time.
 */
final class RateSpectra {
  private static final double SLOWEST_HZ = 0.3;
  private static final int POINTS_PER_OCTAVE = 24;
  private static final int ITERATIONS = 400;

  private final int points;

  /** Each filter's squared gain at each point. */
  private final double[][] responses;

  private final double[] coverage;

  RateSpectra(ModelSettings settings) {
    var bank = ModulationBank.of(settings);
    points = (int) point(settings.envelopeRate() / 2.0) + 1;
    responses = new double[bank.size()][points];
    coverage = new double[points];
    for (int i = 0; i < bank.size(); i++) {
      for (int point = 0; point < points; point++) {
        double gain = bank.response(i, hertz(point));
        responses[i][point] = gain * gain;
        coverage[point] += gain * gain;
      }
    }
  }

  static double hertz(double point) {
    return SLOWEST_HZ * StrictMath.pow(2, point / POINTS_PER_OCTAVE);
  }

  private static double point(double hertz) {
    return POINTS_PER_OCTAVE * StrictMath.log(hertz / SLOWEST_HZ) / StrictMath.log(2);
  }

  /** The powers, none negative, that explain a band's row (Richardson, 1972; Lucy, 1974). */
  double[] unfold(double[] row) {
    double[] powers = new double[points];
    Arrays.fill(powers, 1);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] correction = new double[points];
      for (int i = 0; i < row.length; i++) {
        Vectors.addScaled(
            correction, row[i] / (Vectors.dot(responses[i], powers) + WorkArea.TINY), responses[i]);
      }
      for (int point = 0; point < points; point++) {
        double next = powers[point] * correction[point] / (coverage[point] + WorkArea.TINY);
        powers[point] = next > WorkArea.TINY ? next : WorkArea.TINY;
      }
    }
    return powers;
  }

  /** The row that these powers give. */
  double[] fold(double[] powers) {
    return Arrays.stream(responses)
        .mapToDouble(response -> Vectors.dot(response, powers))
        .toArray();
  }

  /** The powers, each moved from its rate to another, both in hertz. */
  double[] move(double[] powers, DoubleUnaryOperator rate) {
    double[] moved = new double[points];
    for (int point = 0; point < points; point++) {
      deposit(moved, point(rate.applyAsDouble(hertz(point))), powers[point]);
    }
    return moved;
  }

  /** The optimal-transport blend: each quantile of power lies at that share of the way. */
  double[] between(double[] first, double[] second, double amount) {
    double[] a = Vectors.scale(first.clone(), 1 / Vectors.sum(first));
    double[] b = Vectors.scale(second.clone(), 1 / Vectors.sum(second));
    double[] blend = new double[points];
    for (int i = 0, j = 0; i < points && j < points; ) {
      double mass = Math.min(a[i], b[j]);
      deposit(blend, i + amount * (j - i), mass);
      a[i] -= mass;
      b[j] -= mass;
      i += a[i] > 0 ? 0 : 1;
      j += b[j] > 0 ? 0 : 1;
    }
    return Vectors.scale(blend, (1 - amount) * Vectors.sum(first) + amount * Vectors.sum(second));
  }

  private void deposit(double[] powers, double place, double mass) {
    double held = Math.min(points - 1, Math.max(0, place));
    int below = Math.min(points - 2, (int) held);
    powers[below] += mass * (below + 1 - held);
    powers[below + 1] += mass * (held - below);
  }
}
