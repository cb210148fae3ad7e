package org.texturelab.sinusoids;

import org.texturelab.dsp.Vectors;
import org.texturelab.sinusoids.internal.noise.InverseFftSynthesizer;
import org.texturelab.sound.Sound;

/**
 * A sound as partials, plus the energy in each ERB of what they leave over (Goodwin 1996). It works
 * at the sound's own sample rate, on its mono mix. Silence gives a model with neither.
 */
public final class SinesPlusNoise {
  private final Partials partials;
  private final ErbNoise noise;

  private SinesPlusNoise(Partials partials, ErbNoise noise) {
    this.partials = partials;
    this.noise = noise;
  }

  /**
   * A sound as its partials, plus a noise that is kept as the energy of each frame in bands of one
   * ERB (Goodwin, 1996).
   *
   * <pre>{@code
   * Sound slow = SinesPlusNoise.of(flute).synthesize(RenderOptions.standard().stretch(2));
   * }</pre>
   */
  public static SinesPlusNoise of(Sound sound) {
    return of(Partials.of(sound));
  }

  /** These partials, and their residual in bands about one ERB wide. */
  public static SinesPlusNoise of(Partials partials) {
    return of(partials, ErbNoise.of(partials.residual()));
  }

  /** These partials with any noise, even another sound's. The partials set duration and rate. */
  public static SinesPlusNoise of(Partials partials, ErbNoise noise) {
    return new SinesPlusNoise(partials, noise);
  }

  /** The same partials, with the noise measured in this many bands. */
  public SinesPlusNoise withBands(int bands) {
    return new SinesPlusNoise(partials, noise.withBands(bands));
  }

  /** The name of the sound that was analysed. */
  public String name() {
    return partials.name();
  }

  /** The sinusoidal part. */
  public Partials partials() {
    return partials;
  }

  /** The noisy part. */
  public ErbNoise noise() {
    return noise;
  }

  /** Whether there is nothing to hear: no partial, and no noise. */
  public boolean isEmpty() {
    return partials.list().isEmpty() && Vectors.sum(noise.meanPowers()) == 0;
  }

  /** The sound again, from the model alone. */
  public Sound synthesize() {
    return synthesize(RenderOptions.standard());
  }

  /** The sound stretched, shifted, rebalanced or at another sample rate. */
  public Sound synthesize(RenderOptions options) {
    var synthesizer =
        new InverseFftSynthesizer(options.values, partials.sampleRate(), partials.seconds());
    synthesizer.add(partials.tracks(), partials.hopSeconds(), partials.frames());
    synthesizer.add(noise.edges(), noise::powersAround);
    return synthesizer.render().named(name() + ", sines plus noise");
  }

  @Override
  public String toString() {
    int count = partials.list().size();
    return "Sines plus noise of "
        + name()
        + ": "
        + count
        + (count == 1 ? " partial, and " : " partials, and ")
        + noise.summary();
  }
}
