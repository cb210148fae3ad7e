package org.texturelab.listening;

import java.util.Arrays;
import java.util.List;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;

/** Cuts excerpts, and makes them alike in all but what is to be judged. */
final class Stimuli {
  private static final double SHORTEST_SECONDS = 0.02;

  private static final double RAMP_SECONDS = 0.01;
  private static final double RMS = 0.05;
  private static final double MAX_PEAK = 0.99;
  private static final double SILENT_RMS = 1e-9;
  private static final double LEAST_SHIFT = 0.25; // of an excerpt, between two from one original
  private static final int MIN_RATE = 8_000;
  private static final int MAX_RATE = 48_000;

  private Stimuli() {}

  /** A sound as it is, but at a rate that every browser plays. */
  static Sound playable(Sound sound) {
    Sound played = sound.resample(Math.max(MIN_RATE, Math.min(2 * MAX_RATE, sound.sampleRate())));
    if (sound.length() < (int) (SHORTEST_SECONDS * sound.sampleRate())
        || sound.channelCount() > 2
        || played.peak() > 1) {
      throw new TextureLabException(
          "A trial's sound must last 20 ms, in one or two channels, and peak at no more than 1. ("
              + sound
              + ") peaks at "
              + Numbers.brief(played.peak())
              + ".");
    }
    return played;
  }

  /** The middle of a sound, in mono. */
  static Sound middle(Sound sound, double seconds) {
    requireLength(sound, seconds, "an excerpt");
    return cut(sound, (sound.seconds() - seconds) / 2, seconds);
  }

  /** The excerpts before and after the middle of a sound. They overlap only if it is too short. */
  static List<Sound> twoExcerpts(Sound sound, double seconds) {
    requireLength(sound, (1 + LEAST_SHIFT) * seconds, "a reference and a different hidden excerpt");
    double span = Math.min(2 * seconds, sound.seconds());
    if (span < 2 * seconds) {
      Host.current()
          .note(
              "The reference and the hidden excerpt of "
                  + sound.name()
                  + " share "
                  + Numbers.brief(2 * seconds - span)
                  + " s. An original of "
                  + Numbers.brief(2 * seconds)
                  + " s keeps them apart.");
    }
    double start = (sound.seconds() - span) / 2;
    return List.of(cut(sound, start, seconds), cut(sound, start + span - seconds, seconds));
  }

  /**
   * The excerpts with ramps, at one rate, length and RMS. The rate is the lowest among them, or an
   * original would stand out by its bandwidth.
   */
  static List<Sound> matched(List<Sound> excerpts, double seconds) {
    int lowest = excerpts.stream().mapToInt(Sound::sampleRate).min().orElseThrow();
    int rate = Math.max(MIN_RATE, Math.min(MAX_RATE, lowest));
    double[] window =
        Windows.tapered((int) Math.round(seconds * rate), (int) Math.round(RAMP_SECONDS * rate));
    List<double[]> shaped =
        excerpts.stream().map(excerpt -> atUnitRms(excerpt.resample(rate), window)).toList();
    double peak = shaped.stream().mapToDouble(Vectors::peak).max().orElseThrow();
    double rms = Math.min(RMS, MAX_PEAK / peak);
    return shaped.stream().map(samples -> Sound.of(Vectors.scale(samples, rms), rate)).toList();
  }

  private static double[] atUnitRms(Sound excerpt, double[] window) {
    double[] samples = Arrays.copyOf(excerpt.samples(), window.length);
    Arrays.setAll(samples, i -> samples[i] * window[i]);
    return Vectors.scale(samples, 1 / Vectors.rms(samples));
  }

  private static Sound cut(Sound sound, double start, double seconds) {
    // An offset cannot be heard, so it must not count towards the level.
    double[] samples = Vectors.centre(sound.excerpt(Math.max(0, start), seconds).samples());
    if (!(Vectors.rms(samples) > SILENT_RMS)) {
      throw new TextureLabException(
          "\""
              + sound.name()
              + "\" is silent where the test cuts its excerpt, from "
              + Numbers.brief(start)
              + " s. Choose another part with excerpt(start, duration).");
    }
    return Sound.of(samples, sound.sampleRate()).named(sound.name());
  }

  private static void requireLength(Sound sound, double seconds, String purpose) {
    if (sound.length() < Math.round(seconds * sound.sampleRate())) {
      throw new TextureLabException(
          "\""
              + sound.name()
              + "\" lasts "
              + Numbers.brief(sound.seconds())
              + " s, but the test needs "
              + Numbers.brief(seconds)
              + " s for "
              + purpose
              + ". Use a longer sound, or shorten the excerpts with seconds(…) before add.");
    }
  }
}
