package org.texturelab.statistics;

/**
 * A class that bands cannot tell, taken from the whole sound. Its meter is called once, as band 0,
 * beside the bands' work, and writes to a slope of its own from {@link Workspace#newSoundSlope}.
 */
interface OfWaveform extends Definition {
  @Override
  default boolean isByBand() {
    return false;
  }

  @Override
  default boolean isOfEnvelopes() {
    return false;
  }
}
