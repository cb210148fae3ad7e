package org.texturelab.sinusoids.internal.tracking;

/**
 * One sinusoid over consecutive frames: hertz, peak amplitude and phase in each. The arrays are
 * shared, and never written.
 */
@SuppressWarnings("ArrayRecordComponent") // tracks are never compared
public record Track(int firstFrame, double[] frequencies, double[] amplitudes, double[] phases) {
  /** The number of frames that it lasts. */
  public int frames() {
    return frequencies.length;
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
}
