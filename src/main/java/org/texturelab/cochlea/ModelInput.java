package org.texturelab.cochlea;

import java.util.Arrays;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;

/**
 * Brings a sound to the model: one channel, at the model's rate.
 *
 * @hidden internal
 */
public final class ModelInput {
  private static final double SHORTEST_SECONDS = 1;

  /** An RMS this far below the peak is a constant's rounding error. */
  static final double FLAT = 1e-9;

  private ModelInput() {}

  /** The rate nearest to a recording's that a model can have. */
  public static int nearestRate(int hertz) {
    return Math.max(ModelSettings.LOWEST_RATE, Math.min(ModelSettings.HIGHEST_RATE, hertz));
  }

  /** The samples of a sound, which must fill at least two envelope frames. */
  static double[] samples(Sound sound, ModelSettings settings) {
    requireSeconds(sound, 2.0 * settings.hop() / settings.sampleRate(), "envelopes need");
    return sound.mono().resample(settings.sampleRate()).samples();
  }

  /**
   * The part of a sound that statistics are measured on: without its mean, and cut to a whole
   * number of frames. Refuses silence, and anything under a second.
   */
  public static Sound forStatistics(Sound sound, ModelSettings settings) {
    requireSeconds(sound, SHORTEST_SECONDS, "a texture's statistics need");
    // The mean goes first, or resampling would turn an offset into a click at each end.
    double[] mono = sound.samples();
    double peak = Vectors.peak(mono);
    var centred = Sound.of(Vectors.centre(mono), sound.sampleRate());
    double[] samples = centred.resample(settings.sampleRate()).samples();
    samples = Arrays.copyOf(samples, Grid.trimmed(settings, samples.length));
    if (!(Vectors.rms(Vectors.centre(samples)) > FLAT * peak)) {
      throw silent(sound.name());
    }
    return Sound.of(samples, settings.sampleRate()).named(sound.name());
  }

  static TextureLabException silent(String name) {
    return new TextureLabException(
        name + " is silent, so it has no texture. Choose a recording with sound in it.");
  }

  private static void requireSeconds(Sound sound, double least, String need) {
    if (sound.seconds() < least) {
      throw new TextureLabException(
          sound.name()
              + " is too short: it lasts "
              + Numbers.brief(sound.seconds())
              + " s, and "
              + need
              + " at least "
              + Numbers.brief(least)
              + " s. Choose a longer recording.");
    }
  }
}
