package org.texturelab.synthesis;

import java.util.Locale;
import org.texturelab.cochlea.EnvelopeKind;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.internal.remedies.Remedy;
import org.texturelab.statistics.Statistics;

/** The ways to get from statistics to sound. */
public enum SynthesisMethod {
  /** Our own, and the default: descent on the waveform through every statistic at once. */
  JOINT(ModelSettings.standard(), 300),

  /** The 2016 paper's: envelopes are fitted alone, and put once on noise shaped by the residual. */
  KIM_SMITH(ModelSettings.kimSmith(), 300),

  /** The 2011 paper's: from white noise, rounds of fitting envelopes and filtering again. */
  MCDERMOTT_SIMONCELLI(ModelSettings.mcDermottSimoncelli(), 60);

  @SuppressWarnings("ImmutableEnumChecker") // settings never change once made
  private final ModelSettings settings;

  final int defaultEffort;

  SynthesisMethod(ModelSettings settings, int defaultEffort) {
    this.settings = settings;
    this.defaultEffort = defaultEffort;
  }

  /** The name on the command line, such as "kim-smith". */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * The settings to analyse a sound with for this method. Only their kind of envelope is a must.
   */
  public ModelSettings settings() {
    return settings;
  }

  /** Refuses the wrong kind of envelope, and stereo for the papers' methods. */
  void requireFit(Target target) {
    Statistics statistics = target.statistics();
    if (this != JOINT && target.stereo().isPresent()) {
      throw new TextureLabException(
          "The "
              + key()
              + " method is its paper's, which is mono, but "
              + statistics.name()
              + " is a stereo texture. "
              + Remedy.of(
                  "Use the joint method, or one channel: texture.channel(0).",
                  "Use --method joint, or save it again with analyze and no --stereo."));
    }
    EnvelopeKind found = statistics.settings().envelope();
    if (found != settings.envelope()) {
      throw new TextureLabException(
          "The "
              + key()
              + " method needs the setting envelope = "
              + settings.envelope()
              + ", but "
              + statistics.name()
              + " has "
              + found
              + ". Analyse the sound again with SynthesisMethod."
              + name()
              + ".settings(), or choose another method.");
    }
  }
}
