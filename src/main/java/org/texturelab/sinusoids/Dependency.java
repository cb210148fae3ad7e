package org.texturelab.sinusoids;

/** A link between parameters that drawn atoms can keep. Without one, they are drawn apart. */
public enum Dependency {
  /** Each semitone keeps its own amplitudes, and so the sound keeps its spectrum. */
  AMPLITUDE_GIVEN_FREQUENCY,
  /** Each semitone keeps its own durations. */
  DURATION_GIVEN_FREQUENCY,
  /** Each pitch class keeps its own start times, and so melody and harmony keep their places. */
  TIME_GIVEN_CHROMA,
  /** Loud and soft atoms keep their own envelopes. */
  CENTROID_GIVEN_AMPLITUDE,
  /**
   * Each semitone keeps its own amplitudes in each quarter of a second; Jensen's model lacks this.
   * An atom can then start only when its semitone did, so this includes {@link
   * #AMPLITUDE_GIVEN_FREQUENCY} and {@link #TIME_GIVEN_CHROMA}.
   */
  AMPLITUDE_GIVEN_TIME_AND_FREQUENCY,
  /**
   * Within a semitone, loud and soft atoms keep their own durations, so that a held note stays both
   * loud and long. Jensen's model lacks this too. It includes {@link #AMPLITUDE_GIVEN_FREQUENCY}
   * and {@link #DURATION_GIVEN_FREQUENCY}.
   */
  DURATION_GIVEN_AMPLITUDE_AND_FREQUENCY
}
