package org.texturelab.texture.internal.gaps;

import java.util.Arrays;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;

/**
 * Moves a fill evenly from the level and the spectrum at one edge of its gap to those at the other.
 */
public final class Edges {
  /** No octave is changed by more than this many dB against the others. */
  private static final double MOST_TILT = 20;

  /** A stretch that is quiet by chance is raised by no more than this factor. */
  private static final double MOST_GAIN = 2;

  /** Beside sound, silence counts as 60 dB below it. */
  private static final double SILENCE = 1e-3;

  private Edges() {}

  /**
   * A fill with the spectra of two edges.
   *
   * @param context the sound whose spectrum the fill has now
   */
  public static double[] coloured(double[] fill, Side context, Side before, Side after) {
    double[] first = filtered(fill, context, before, 1);
    double[] last = filtered(fill, context, after, 1);
    Arrays.setAll(first, t -> first[t] + (last[t] - first[t]) * t / first.length);
    return first;
  }

  /**
   * A side whose spectrum has gone halfway to another's, so that the two can be measured as one
   * texture.
   */
  public static Side halfway(Side side, Side other) {
    return new Side(filtered(side.samples(), side, other, 0.5), side.rate());
  }

  /** Some samples, moved by a share of the difference in shape between two spectra. */
  private static double[] filtered(double[] samples, Side from, Side to, double share) {
    if (from.rms() == 0 || to.rms() == 0) {
      return samples.clone();
    }
    double[] gains = to.octaves();
    double[] own = from.octaves();
    double level = Decibels.ofAmplitude(to.rms() / from.rms());
    Arrays.setAll(
        gains, k -> Math.max(-MOST_TILT, Math.min(MOST_TILT, share * (gains[k] - own[k] - level))));
    int size = Fft.fastSize(samples.length + from.rate() / 10, 2);
    double[] bins = Fft.spectrum(Arrays.copyOf(samples, size));
    Arrays.setAll(
        bins,
        i -> bins[i] * Decibels.toAmplitude(Vectors.at(gains, Side.octave(i / 2, size / 2) - 0.5)));
    return Arrays.copyOf(Fft.signal(bins, size), samples.length);
  }

  /**
   * In place: a fill of about unit RMS takes a level that moves evenly in dB across its gap.
   *
   * @param margin the samples at each end that lie outside the gap
   * @param exact whether to take out its own chance level too
   */
  public static void level(double[] fill, int margin, double before, double after, boolean exact) {
    int length = fill.length - 2 * margin;
    double from = Math.max(before, SILENCE * after);
    double to = Math.max(after, SILENCE * before);
    double[] levels = new double[fill.length];
    Arrays.setAll(
        levels,
        t ->
            from == 0
                ? 0
                : from
                    * StrictMath.pow(
                        to / from, Math.max(0, Math.min(1, (double) (t - margin) / length))));
    Arrays.setAll(fill, t -> fill[t] * levels[t]);
    double found = Vectors.dot(fill, margin, fill, margin, length);
    if (exact && found > 0) {
      Vectors.scale(
          fill,
          Math.min(
              MOST_GAIN, Math.sqrt(Vectors.dot(levels, margin, levels, margin, length) / found)));
    }
  }
}
