package org.texturelab.testing;

import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.sound.Sound;

/** Calls of a known shape, on faint noise, at 20 kHz. */
public final class Calls {

  private static final int RATE = 20_000;

  private Calls() {}

  /**
   * Calls at uneven times, each a little higher or lower than the last.
   *
   * @param length of one call in seconds
   * @param octaves how far a call glides from its start to its end
   */
  public static Sound of(
      double seconds, int count, double length, double hertz, double octaves, int harmonics) {
    var random = new SeededRandom(3);
    double[] samples = Vectors.scale(random.gaussians((int) (seconds * RATE)), 0.001);
    for (int call = 0; call < count; call++) {
      int first = (int) ((call + random.uniform(0.1, 0.9)) * (seconds - length) / count * RATE);
      double pitch = hertz * StrictMath.pow(2, random.uniform(-0.1, 0.1));
      double phase = 0;
      for (int t = 0; t < length * RATE; t++) {
        double done = t / length / RATE;
        phase += 2 * Math.PI * pitch * StrictMath.pow(2, octaves * (done - 0.5)) / RATE;
        for (int k = 1; k <= harmonics; k++) {
          samples[first + t] +=
              0.1 / k * StrictMath.sin(Math.PI * done) * StrictMath.sin(k * phase);
        }
      }
    }
    return Sound.of(samples, RATE).named("calls");
  }
}
