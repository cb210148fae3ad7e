package org.texturelab.synthesis.internal.finders;

import java.util.OptionalDouble;
import org.texturelab.dsp.Vectors;
import org.texturelab.sound.Sound;

/**
 * Tells a recording of one thing that happens from a texture, by how unevenly all that rises above
 * its background is spread over time.
 */
public final class LoneEvent {

  private static final double WINDOW_SECONDS = 0.05;

  /** Noise passes this many times its mean power in one cell of 20,000. */
  private static final double ABOVE = 10;

  /** A lone event has this share of it all in one stretch, of the second share of the time. */
  private static final double MOST = 0.9;

  private static final double STRETCH = 0.35;

  /** It also has this share of the whole sound's loudness, or it is a blemish on a texture. */
  private static final double LEAST_LOUDNESS = 0.01;

  private LoneEvent() {}

  /** The time in seconds around which a sound's only event lies, if it has just one. */
  public static OptionalDouble find(Sound sound) {
    var cells = new Cells(sound, WINDOW_SECONDS);
    double[] excess = new double[cells.frames];
    double loudness = 0;
    for (int bin = 0; bin < cells.powers.length; bin++) {
      double floor = Math.sqrt(ABOVE * cells.background[bin]);
      for (int frame = 0; frame < cells.frames; frame++) {
        double amplitude = Math.sqrt(cells.powers[bin][frame]);
        excess[frame] += Math.max(0, amplitude - floor);
        loudness += amplitude;
      }
    }
    int stretch = (int) (STRETCH * cells.frames);
    double sum = 0;
    double best = 0;
    double moment = 0;
    for (int frame = 0; frame < cells.frames; frame++) {
      sum += excess[frame] - (frame >= stretch ? excess[frame - stretch] : 0);
      best = Math.max(best, sum);
      moment += frame * excess[frame];
    }
    double all = Vectors.sum(excess);
    return best > MOST * all && all > LEAST_LOUDNESS * loudness
        ? OptionalDouble.of(moment / all * cells.frameSeconds + WINDOW_SECONDS / 2)
        : OptionalDouble.empty();
  }
}
