package org.texturelab.sinusoids;

import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Require;

/**
 * A short sinusoid of fixed frequency, which swells from zero and dies away.
 *
 * @param start in seconds
 * @param duration in seconds
 * @param frequency in hertz
 * @param amplitude at the envelope's peak, where 1 is full scale
 * @param centroid the envelope's centre of gravity, from 0 (the start) to 1 (the end): below one
 *     half it is percussive, and above it a crescendo
 */
public record Atom(
    double start, double duration, double frequency, double amplitude, double centroid) {
  /** Refuses values that no atom can have. */
  public Atom {
    Require.between("An atom's start in seconds", start, 0, Limits.MAX_SAMPLES);
    Require.positive("An atom's duration", duration);
    Require.positive("An atom's frequency", frequency);
    Require.positive("An atom's amplitude", amplitude);
    Require.between("An atom's centroid", centroid, 0, 1);
  }

  /** The pitch class in semitones above C, from 0 up to 12. A is 9. */
  public double chroma() {
    double pitch = AtomParameter.pitch(frequency);
    return pitch - 12 * Math.floor(pitch / 12);
  }
}
