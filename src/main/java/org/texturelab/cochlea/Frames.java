package org.texturelab.cochlea;

import java.util.Arrays;

/** Half-overlapped frames under a sine window, which wrap at the end (Kim and Smith, section 3). */
final class Frames {
  private final int count;
  private final int points;

  /**
   * At each point, the squared window of the frame that began last; the one before has the rest.
   */
  private final double[] rising;

  Frames(int count, int points) {
    this.count = count;
    this.points = points;
    rising = new double[points];
    int period = points % count == 0 ? points / count : points;
    for (int t = 0; t < points; t++) {
      if (t < period) {
        double sine = StrictMath.sin(Math.PI / 2 * ((long) t * count % points) / points);
        rising[t] = sine * sine;
      } else {
        rising[t] = rising[t - period];
      }
    }
  }

  /** Each frame's RMS over that of the window (eq. 5). */
  double[] rms(double[] signal) {
    double[] energy = new double[count];
    for (int frame = 0; frame < count; frame++) {
      double own = 0;
      double earlier = 0;
      for (int t = start(frame), end = start(frame + 1); t < end; t++) {
        double squared = signal[t] * signal[t];
        own += rising[t] * squared;
        earlier += (1 - rising[t]) * squared;
      }
      energy[frame] += own;
      energy[before(frame)] += earlier;
    }
    Arrays.setAll(energy, frame -> Math.sqrt(energy[frame] * count / points));
    return energy;
  }

  /** A value for each point from one for each frame, by overlap-adding the squared windows. */
  double[] spread(double[] values) {
    double[] spread = new double[points];
    for (int frame = 0; frame < count; frame++) {
      for (int t = start(frame), end = start(frame + 1); t < end; t++) {
        spread[t] = rising[t] * values[frame] + (1 - rising[t]) * values[before(frame)];
      }
    }
    return spread;
  }

  private int start(int frame) {
    return (int) (((long) frame * points + count - 1) / count);
  }

  private int before(int frame) {
    return (frame + count - 1) % count;
  }
}
