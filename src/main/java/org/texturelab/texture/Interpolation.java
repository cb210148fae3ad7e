package org.texturelab.texture;

/** The ways to blend textures. Under both, the overall level is blended in dB. */
public enum Interpolation {
  /** Modulation rates and spectral peaks move to places in between, and levels blend in dB. */
  MOVING,

  /** Every statistic on a straight line (Saulnier, 2013). Two rates pile up instead of meeting. */
  LINEAR
}
