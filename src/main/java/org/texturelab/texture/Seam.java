package org.texturelab.texture;

import org.texturelab.dsp.Fft;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.synthesis.Target;

/**
 * Statistics are measured round a loop, so a recording's two ends meet in a click. Most sounds
 * cover it. Beside a pure tone or above a steep filter, it would be all that the bands hold.
 */
final class Seam {
  /**
   * A tone spreads over this many cells of a Welch spectrum, and may lie in one bin of the loop.
   */
  private static final double CELLS = 4;

  /** A click 50 dB below the whole sound is left. */
  private static final double FAINT = 1e-5;

  private Seam() {}

  /** The sound with no more in any bin than Welch's windows, which do not see the click, allow. */
  static Sound smoothed(Sound sound) {
    Spectrum fine = Spectrum.welch(sound, Target.FINE_SECONDS);
    double[] bins = Fft.spectrum(sound.samples());
    double removed = 0;
    for (int i = 2; i < bins.length; i += 2) {
      double power =
          2 * (bins[i] * bins[i] + bins[i + 1] * bins[i + 1]) / sound.length() / sound.length();
      double most = CELLS * fine.resolution() * fine.densityAt(i / 2.0 / sound.seconds());
      if (power > most) {
        bins[i] *= Math.sqrt(most / power);
        bins[i + 1] *= Math.sqrt(most / power);
        removed += power - most;
      }
    }
    return removed > FAINT * sound.rms() * sound.rms()
        ? Sound.of(Fft.signal(bins, sound.length()), sound.sampleRate()).named(sound.name())
        : sound;
  }
}
