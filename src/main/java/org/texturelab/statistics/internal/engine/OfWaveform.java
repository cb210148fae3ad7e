package org.texturelab.statistics.internal.engine;

/**
 * A statistic of the waveform, not of the band envelopes. Its meter is called once, as band 0,
 * beside the bands' work, and writes to a slope of its own from {@link WorkArea#newSoundSlope}.
 */
public interface OfWaveform extends Definition {
  @Override
  default boolean isByBand() {
    return false;
  }

  @Override
  default boolean isOfEnvelopes() {
    return false;
  }
}
