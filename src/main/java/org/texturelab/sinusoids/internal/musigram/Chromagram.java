package org.texturelab.sinusoids.internal.musigram;

import java.util.Arrays;
import org.texturelab.sound.Sound;

/** A spectrum folded into the twelve pitch classes: Jensen's eq. 2, read as 12 log₂ f mod 12. */
public final class Chromagram {
  // Long enough to part semitones from about 130 Hz up. Lower ones spill into their neighbours.
  private static final double WINDOW_SECONDS = 0.25;
  private static final double HOP_SECONDS = 0.05;

  // MIDI keys. Whole octaves, from C2 to B7, so that each class has as many semitones.
  private static final int LOWEST_KEY = 36;
  private static final int HIGHEST_KEY = 107;

  private Chromagram() {}

  /** The amplitude of each class from C, around each time, smoothed over so many seconds. */
  public static double[][] of(Sound mono, double[] times, double smoothing) {
    var frames = new PowerFrames(mono, WINDOW_SECONDS, HOP_SECONDS);
    int[] keys = Arrays.stream(frames.frequencies()).mapToInt(Chromagram::nearestKey).toArray();
    return frames.smoothed(power -> fold(power, keys), times, smoothing);
  }

  private static int nearestKey(double hertz) {
    return hertz > 0
        ? (int) Math.round(69 + 12 * StrictMath.log(hertz / 440) / StrictMath.log(2))
        : 0;
  }

  private static double[] fold(double[] power, int[] keys) {
    double[] classes = new double[12];
    for (int bin = 0; bin < keys.length && keys[bin] <= HIGHEST_KEY; bin++) {
      if (keys[bin] >= LOWEST_KEY) {
        classes[keys[bin] % 12] += power[bin];
      }
    }
    return Arrays.stream(classes).map(Math::sqrt).toArray();
  }
}
