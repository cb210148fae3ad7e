package org.texturelab.sinusoids;

import java.util.OptionalInt;
import java.util.function.Consumer;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.sinusoids.internal.noise.RenderSettings;

/**
 * How to turn sines plus noise back into sound: {@code
 * RenderOptions.standard().stretch(2).pitchShift(-5)}. Each change returns new options.
 */
public final class RenderOptions {
  final RenderSettings values;

  private RenderOptions(RenderSettings values) {
    this.values = values;
  }

  /** The sound as it was analysed: the same duration, pitch, balance and sample rate. */
  public static RenderOptions standard() {
    return new RenderOptions(new RenderSettings());
  }

  /** Makes the sound this many times as long, at the same pitch: from 0.01 to 100. */
  public RenderOptions stretch(double factor) {
    Require.between("The time stretch", factor, 0.01, 100);
    return with(v -> v.stretch = factor);
  }

  /** Moves the partials up by semitones, or down if negative. The noise stays where it is. */
  public RenderOptions pitchShift(double semitones) {
    Require.between("The pitch shift in semitones", semitones, -60, 60);
    return with(v -> v.semitones = semitones);
  }

  /** Raises the noise by decibels, or lowers it if negative. */
  public RenderOptions noiseGain(double decibels) {
    Require.between("The noise gain in decibels", decibels, -200, 100);
    return with(v -> v.noiseDecibels = decibels);
  }

  /** Leaves the noise out. */
  public RenderOptions withoutNoise() {
    return with(v -> v.noise = false);
  }

  /** Leaves the partials out. */
  public RenderOptions withoutPartials() {
    return with(v -> v.partials = false);
  }

  /**
   * How far the noise keeps its phases from frame to frame. At 0, the default, each frame is drawn
   * afresh. At 1 every bin is a steady sinusoid, and the noise repeats once a frame size.
   */
  public RenderOptions phaseCorrelation(double correlation) {
    Require.between("The phase correlation", correlation, 0, 1);
    return with(v -> v.phaseCorrelation = correlation);
  }

  /**
   * The size of the inverse FFT in samples; frames are a quarter of it apart. The default is the
   * first power of two to last 20 ms: 1,024 at 44.1 kHz.
   */
  public RenderOptions frameSize(int samples) {
    Require.between("The frame size in samples", samples, RenderSettings.SHORTEST_FRAME, 1 << 16);
    return with(v -> v.frameSize = OptionalInt.of(samples));
  }

  /** The sample rate of the result in hertz. Whatever lies above half of it is left out. */
  public RenderOptions sampleRate(int hertz) {
    Require.between("The sample rate", hertz, Limits.MIN_SAMPLE_RATE, Limits.MAX_SAMPLE_RATE);
    return with(v -> v.sampleRate = OptionalInt.of(hertz));
  }

  /** Chooses the noise. The default is 1. One seed gives the same samples. */
  public RenderOptions seed(long seed) {
    return with(v -> v.seed = seed);
  }

  private RenderOptions with(Consumer<RenderSettings> change) {
    RenderSettings copy = values.copy();
    change.accept(copy);
    return new RenderOptions(copy);
  }

  @Override
  public String toString() {
    return "Render options: stretch "
        + Numbers.brief(values.stretch)
        + (values.partials
            ? ", pitch shift " + Numbers.brief(values.semitones) + " semitones"
            : ", no partials")
        + (values.noise
            ? ", noise gain " + Numbers.brief(values.noiseDecibels) + " dB"
            : ", no noise")
        + ", phase correlation "
        + Numbers.brief(values.phaseCorrelation)
        + (values.frameSize.isPresent() ? ", frames of " + values.frameSize.getAsInt() : "")
        + (values.sampleRate.isPresent() ? ", " + values.sampleRate.getAsInt() + " Hz" : "")
        + ", seed "
        + values.seed;
  }
}
