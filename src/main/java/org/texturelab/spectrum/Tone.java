package org.texturelab.spectrum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Require;
import org.texturelab.sound.Sound;

/**
 * A steady sinusoid.
 *
 * @param hertz its frequency
 * @param power its mean square
 */
public record Tone(double hertz, double power) {
  /** Segments this long tell apart tones 8 Hz from each other, and still average out noise. */
  static final double SEGMENT_SECONDS = 0.5;

  private static final double ABOVE_FLOOR_DB = 12;
  private static final double ABOVE_VALLEYS_DB = 10;
  private static final double RANGE_DB = 60;
  private static final int MOST = 64;

  /** A Hann window's main lobe, in points to each side, with one to spare. */
  static final int LOBE = 3;

  /** Checks both. */
  public Tone {
    Require.positive("A tone's frequency in Hz", hertz);
    Require.positive("A tone's power", power);
  }

  /** The strongest 64 lines that stand clear of a sound's spectrum, by rising frequency. */
  public static List<Tone> find(Sound sound) {
    return find(Spectrum.welch(sound, SEGMENT_SECONDS), ABOVE_FLOOR_DB, ABOVE_VALLEYS_DB);
  }

  static List<Tone> find(Spectrum spectrum, double aboveFloorDb, double aboveValleysDb) {
    double[] levels = spectrum.decibels();
    double[] floor = spectrum.floor().decibels();
    double least = Decibels.ofPower(Vectors.peak(spectrum.density())) - RANGE_DB;
    var tones = new ArrayList<Tone>();
    for (int i = LOBE; i < levels.length - LOBE; i++) {
      if (levels[i] > Math.max(least, floor[i] + aboveFloorDb)
          && standsOut(levels, i, -1, aboveValleysDb)
          && standsOut(levels, i, 1, aboveValleysDb)) {
        double offset =
            (levels[i - 1] - levels[i + 1]) / (2 * (levels[i - 1] - 2 * levels[i] + levels[i + 1]));
        tones.add(at(spectrum, (i + offset) * spectrum.resolution()));
      }
    }
    return tones.stream()
        .sorted(Comparator.comparingDouble(Tone::power).reversed())
        .limit(MOST)
        .sorted(Comparator.comparingDouble(Tone::hertz))
        .toList();
  }

  /** Whether the level falls far enough on one side before it passes that of the peak. */
  private static boolean standsOut(double[] levels, int peak, int side, double decibels) {
    for (int i = peak + side;
        i >= 0
            && i < levels.length
            && (levels[i] < levels[peak] || (side > 0 && levels[i] == levels[peak]));
        i += side) {
      if (levels[i] < levels[peak] - decibels) {
        return true;
      }
    }
    return false;
  }

  /** The tone that holds a spectrum's power around a frequency. */
  static Tone at(Spectrum spectrum, double hertz) {
    double power = Double.MIN_NORMAL;
    for (int i = -LOBE; i <= LOBE; i++) {
      double near =
          Math.min(spectrum.sampleRate() / 2.0, Math.max(0, hertz + i * spectrum.resolution()));
      power += spectrum.densityAt(near) * spectrum.resolution();
    }
    return new Tone(hertz, power);
  }
}
