package org.texturelab.sinusoids;

import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Numbers;

/**
 * One sinusoid, followed over consecutive frames. Frame i is centred at i × {@link
 * Partials#hopSeconds}. It fades in over the hop before its first frame, and out over the hop after
 * its last.
 */
public final class Partial {
  private final int firstFrame;
  private final double[] frequencies;
  private final double[] amplitudes;
  private final double[] phases;

  /** Keeps the arrays, without copying them. */
  Partial(int firstFrame, double[] frequencies, double[] amplitudes, double[] phases) {
    this.firstFrame = firstFrame;
    this.frequencies = frequencies;
    this.amplitudes = amplitudes;
    this.phases = phases;
  }

  /** The frame in which it begins. */
  public int firstFrame() {
    return firstFrame;
  }

  /** The number of frames that it lasts. */
  public int frames() {
    return frequencies.length;
  }

  /** Its frequency in each of its frames, in hertz. */
  public double[] frequencies() {
    return frequencies.clone();
  }

  /** Its peak amplitude in each of its frames, where full scale is 1. */
  public double[] amplitudes() {
    return amplitudes.clone();
  }

  /** The phase of its cosine at the centre of each of its frames, in radians from −π to π. */
  public double[] phases() {
    return phases.clone();
  }

  /** Its mean frequency in hertz, with each frame weighted by its power. */
  public double meanFrequency() {
    double sum = 0;
    for (int i = 0; i < frames(); i++) {
      sum += frequencies[i] * amplitudes[i] * amplitudes[i];
    }
    double power = Vectors.dot(amplitudes, amplitudes);
    return power > 0 ? sum / power : Vectors.mean(frequencies);
  }

  /** Its largest amplitude. */
  public double peakAmplitude() {
    return Vectors.peak(amplitudes);
  }

  double frequency(int index) {
    return frequencies[index];
  }

  double amplitude(int index) {
    return amplitudes[index];
  }

  double phase(int index) {
    return phases[index];
  }

  @Override
  public String toString() {
    return "Partial at "
        + Numbers.fixed(meanFrequency(), 1)
        + " Hz, frames "
        + firstFrame
        + " to "
        + (firstFrame + frames() - 1);
  }
}
