package org.texturelab.texture;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.texturelab.cochlea.Decomposition;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelInput;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Decibels;
import org.texturelab.runtime.Numbers;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.ArModel;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.statistics.Statistics;
import org.texturelab.synthesis.Synthesis;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.synthesis.Target;

/**
 * What a sound is like, without the sound: the statistics of its envelopes, its spectrum and its
 * level. It holds neither the recording nor the course of its envelopes.
 */
public final class Texture {
  private static final int AR_ORDER = 200;

  private final Target target;

  Texture(Target target) {
    this.target = target;
  }

  /** Analyses a sound, which must last a second and not be silent, under the standard model. */
  public static Texture of(Sound sound) {
    return of(sound, ModelSettings.standard());
  }

  /** Analyses a sound, which must last a second and not be silent, under a given model. */
  public static Texture of(Sound sound, ModelSettings settings) {
    Sound input = ModelInput.forStatistics(sound, settings);
    Sound scaled = input.gain(Decibels.ofAmplitude(Grid.RMS / input.rms()));
    return new Texture(
        new Target(
            Statistics.of(input, settings),
            ArModel.fit(Decomposition.of(scaled, settings).residual(), AR_ORDER),
            Optional.of(Spectrum.welch(scaled, Target.FINE_SECONDS)),
            input.rms()));
  }

  /** The name of the sound. */
  public String name() {
    return statistics().name();
  }

  /** The same texture under another name. */
  public Texture named(String name) {
    return new Texture(new Target(statistics().named(name), residual(), fineSpectrum(), level()));
  }

  /** The settings of the model that measured it. */
  public ModelSettings settings() {
    return statistics().settings();
  }

  /** The sound's RMS, which synthesis restores. */
  public double level() {
    return target.level();
  }

  /** The statistics. */
  public Statistics statistics() {
    return target.statistics();
  }

  /** The model of the residual: AR(200), unless another was chosen. */
  public ResidualModel residual() {
    return target.residual();
  }

  /** The spectrum at a resolution of 10 Hz and an RMS of 0.01, unless a residual was chosen. */
  public Optional<Spectrum> fineSpectrum() {
    return target.fineSpectrum();
  }

  /**
   * The same texture with another residual: {@link ResidualModel#pink}, an {@link ArModel} or a
   * {@link Spectrum}. This turns the fine spectrum off, which would otherwise hide the choice.
   */
  public Texture withResidual(ResidualModel residual) {
    return new Texture(
        new Target(statistics(), Objects.requireNonNull(residual), Optional.empty(), level()));
  }

  /** New sound of this texture, of a duration in seconds. */
  public Synthesis synthesize(double seconds) {
    return synthesize(SynthesisOptions.seconds(seconds));
  }

  /** New sound of this texture. */
  public Synthesis synthesize(SynthesisOptions options) {
    return Synthesis.of(target, options);
  }

  /** Textures are equal when all that they hold is, whatever their names. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Texture texture && target.equals(texture.target);
  }

  @Override
  public int hashCode() {
    return target.hashCode();
  }

  @Override
  public String toString() {
    return "Texture of "
        + name()
        + " at "
        + Numbers.fixed(Decibels.ofAmplitude(level()), 1)
        + " dB, "
        + settings();
  }
}
