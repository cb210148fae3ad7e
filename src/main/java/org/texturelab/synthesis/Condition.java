package org.texturelab.synthesis;

/** The three kinds of sound that Kim and Smith's listeners rated (2016, section 6). */
public enum Condition {
  /** Noise with the sound's spectrum, and no statistics of envelopes. */
  SPECTRUM_MATCHED_NOISE,

  /** The envelopes' statistics on white noise, with no model of the residual. */
  ENVELOPES_ONLY,

  /** The envelopes' statistics on noise shaped by the residual model. */
  BOTH
}
