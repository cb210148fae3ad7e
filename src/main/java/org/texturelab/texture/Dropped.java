package org.texturelab.texture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import org.texturelab.cochlea.ModelInput;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.internal.remedies.Remedy;
import org.texturelab.sound.SoundStream;
import org.texturelab.spectrum.Spectrum;

/** One note on what a recording has and its texture does not: its treble, its width, or both. */
final class Dropped {

  /** Treble counts within 30 dB of the whole, as bands do. */
  private static final double LEAST_SHARE = 1e-3;

  /** A lossy file of one microphone differs between its channels by less than this share. */
  private static final double LEAST_WIDTH = 0.01;

  private Dropped() {}

  /** For a recording, its spectrum if the model's rate is lower, and whether it was mixed. */
  static void note(
      SoundStream stream, Optional<Spectrum> original, boolean mixed, ModelSettings settings) {
    var losses = new ArrayList<String>();
    var remedy = new StringBuilder(Remedy.of(" ModelSettings.standard()", ""));
    double share = original.map(spectrum -> trebleShare(spectrum, settings)).orElse(0.0);
    if (share > LEAST_SHARE) {
      losses.add(
          Numbers.significant(100 * share, 2)
              + "% of the power of "
              + stream.name()
              + " lies above "
              + Numbers.brief(settings.sampleRate() / 2000.0)
              + " kHz, which this model drops.");
      int rate = ModelInput.nearestRate(stream.sampleRate());
      remedy.append(Remedy.of(".withSampleRate(" + rate + ")", " --rate source"));
    }
    if (mixed && stream.width() > LEAST_WIDTH) {
      losses.add(
          (losses.isEmpty() ? "The two channels of " + stream.name() : "Its two channels")
              + " differ, and are mixed.");
      remedy.append(Remedy.of(".withStereo(true)", " --stereo"));
    }
    if (!losses.isEmpty()) {
      Host.current()
          .note(
              String.join(" ", losses)
                  + " To keep "
                  + (losses.size() == 2 ? "both" : share > LEAST_SHARE ? "it" : "them")
                  + ", use"
                  + remedy
                  + ".");
    }
  }

  private static double trebleShare(Spectrum spectrum, ModelSettings settings) {
    double[] density = spectrum.density();
    int edge = (int) Math.ceil(settings.sampleRate() / 2.0 / spectrum.resolution());
    return Vectors.sum(Arrays.copyOfRange(density, edge, density.length)) / Vectors.sum(density);
  }
}
