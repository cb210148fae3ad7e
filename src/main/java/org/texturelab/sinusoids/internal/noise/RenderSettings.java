package org.texturelab.sinusoids.internal.noise;

import java.util.OptionalInt;

/** The values behind {@code RenderOptions}. They are written only while new options are made. */
public final class RenderSettings {
  public static final int SHORTEST_FRAME = 32;

  public double stretch = 1;
  public double semitones;
  public double noiseDecibels;
  public double phaseCorrelation;
  public boolean partials = true;
  public boolean noise = true;
  public OptionalInt frameSize = OptionalInt.empty();
  public OptionalInt sampleRate = OptionalInt.empty();
  public long seed = 1;

  public RenderSettings copy() {
    var copy = new RenderSettings();
    copy.stretch = stretch;
    copy.semitones = semitones;
    copy.noiseDecibels = noiseDecibels;
    copy.phaseCorrelation = phaseCorrelation;
    copy.partials = partials;
    copy.noise = noise;
    copy.frameSize = frameSize;
    copy.sampleRate = sampleRate;
    copy.seed = seed;
    return copy;
  }
}
