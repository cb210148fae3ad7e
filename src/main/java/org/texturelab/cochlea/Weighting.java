package org.texturelab.cochlea;

/** The window under which statistics are averaged over time. */
public enum Weighting {
  /** Raised-cosine ramps of 1 s, or a quarter of the sound, which hide where its ends meet. */
  TAPER,

  /** Every moment counts alike, which suits a sound that loops. */
  UNIFORM
}
