package org.texturelab.texture.internal.gaps;

import java.util.List;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.internal.filters.LinearPrediction;
import org.texturelab.dsp.internal.filters.TransferFunction;

/** Bridges a gap of a few milliseconds by an AR model of each side. */
public final class Click {

  private static final int ORDER = 128;

  private Click() {}

  /**
   * What the two sides predict is alike, and fades in amplitude. Their noises are unrelated, and
   * fade in power.
   */
  public static double[] bridge(Side before, Side after, int length, SeededRandom random) {
    double[] sum = new double[length];
    for (Side side : List.of(before, after)) {
      double[] known = side.edge(length).samples();
      int order = Math.min(ORDER, known.length / 4);
      double[] predicted = LinearPrediction.continued(known, order, length);
      double[] reflections = LinearPrediction.burg(Vectors.centre(known), order);
      double[] gain = {Vectors.rms(known) * Math.sqrt(LinearPrediction.unpredicted(reflections))};
      double[] noise =
          new TransferFunction(gain, LinearPrediction.polynomial(reflections))
              .apply(random.gaussians(length));
      boolean isAlone = before.isEmpty() || after.isEmpty();
      for (int t = 0; t < length; t++) {
        double weight = isAlone ? 1 : 1 - (t + 0.5) / length;
        sum[side.equals(before) ? t : length - 1 - t] +=
            weight * predicted[t] + Math.sqrt(weight) * noise[t];
      }
    }
    return sum;
  }
}
